#include "osm/drafts.h"

#include "base/hash.h"
#include "osm/tags.h"

#include <inttypes.h>

static Draft *add_draft(Drafts *drafts, OsmType type, const OsmHead *head) {
    PUSH(drafts->assembly->work, drafts->list,
         (Draft){type, head->id, {.fields = head->tags, .elevation = NAN}});
    return &LAST(drafts->list);
}

Draft *draft_of_way(Drafts *drafts, const OsmWay *way) {
    Draft **draft = &drafts->of_way[way - drafts->assembly->extract->ways.items];
    if (!*draft) {
        *draft = add_draft(drafts, OSM_WAY, &way->head);
        if (tag_is(&way->head.tags, "area", "no")) {
            (*draft)->feature.problem = "it is tagged area=no, so it is a line";
        } else {
            outline_of_way(drafts->assembly, way, false, &(*draft)->feature);
        }
    }
    return *draft;
}

Draft *draft_of_relation(Drafts *drafts, const OsmRelation *relation) {
    Draft **draft = &drafts->of_relation[relation - drafts->assembly->extract->relations.items];
    *draft = *draft ? *draft : add_draft(drafts, OSM_RELATION, &relation->head);
    return *draft;
}

void draft_give_way(const Drafts *drafts, Draft *draft, const Draft *other) {
    draft->feature.problem =
        text_format(drafts->assembly->arena, "%s %" PRId64 " stands for the same building",
                    osm_type_name(other->type), other->id);
    draft->feature.is_expected = true;
    draft->feature.polygons.count = 0;
}

static int compare_drafts(const void *left, const void *right) {
    return compare_osm_ids(&(*(Draft *const *)left)->id, &(*(Draft *const *)right)->id);
}

// The drafts of its outer ways that are tagged `key`, by id.
static DraftList tagged_outers(Drafts *drafts, const OsmRelation *relation, const char *key) {
    DraftList outers = {0};
    for (size_t i = 0; i < relation->members.count; i++) {
        const OsmMember *member = &relation->members.items[i];
        const OsmWay *way = member->type == OSM_WAY && !text_equal(member->role, "inner")
                                ? extract_way(drafts->assembly->extract, member->id)
                                : NULL;
        // A way's draft may have become that of another relation.
        if (way && tag_is_set(&way->head.tags, key) && draft_of_way(drafts, way)->type == OSM_WAY) {
            PUSH(drafts->assembly->work, outers, draft_of_way(drafts, way));
        }
    }
    SORT(outers, compare_drafts);
    return outers;
}

static uint64_t corners_key(const Polygon *polygon) {
    const Box box = polygon_bounds(polygon);
    return hash_number(hash_number(hash_number(hash_number(0, box.min.x), box.min.z), box.max.x),
                       box.max.z);
}

// Gives each outer way the polygon of the relation that has its bounds, and so its holes. False
// if some way has none.
static bool share_out_holes(const Drafts *drafts, const Polygons *polygons,
                            const DraftList *outers) {
    Map by_corners = {0};
    bool all = true;
    for (uint32_t i = 0; i < polygons->count; i++) {
        map_put(drafts->assembly->work, &by_corners, corners_key(&polygons->items[i]), i);
    }
    for (size_t i = 0; i < outers->count; i++) {
        Polygons *own = &outers->items[i]->feature.polygons;
        const uint32_t index =
            own->count ? map_get(&by_corners, corners_key(own->items)) : NO_INDEX;
        all &= index != NO_INDEX;
        if (index != NO_INDEX) {
            Arena *arena = drafts->assembly->arena;
            *own = polygons_cloned(arena, &(Polygons){&polygons->items[index], 1});
        }
    }
    return all;
}

static void absorb_outer(const Drafts *drafts, Draft *relation, Draft *way) {
    tags_inherit(drafts->assembly->work, &relation->feature.fields, &way->feature.fields);
    draft_give_way(drafts, way, relation);
}

// A building's outer way that is tagged as a building too repeats it. But several such rings are
// its parts, each with its own height.
static void add_tagged_multipolygon(Drafts *drafts, const OsmRelation *relation) {
    Draft *draft = draft_of_relation(drafts, relation);
    const Polygons *polygons = &draft->feature.polygons;
    outline_of_members(drafts->assembly, &relation->members, false, &draft->feature);
    if (!polygons->count || !tag_is_set(&relation->head.tags, "building")) {
        return;
    }
    const DraftList outers = tagged_outers(drafts, relation, "building");
    (void)share_out_holes(drafts, polygons, &outers);
    for (size_t i = 0; i < outers.count; i++) {
        Draft *way = outers.items[i];
        if (way->feature.polygons.count && (polygons->count > 1 || outers.count > 1)) {
            way->whole = draft;
        } else {
            absorb_outer(drafts, draft, way);
        }
    }
}

static bool have_same_tags(const DraftList *drafts) {
    const Fields *first = &drafts->items[0]->feature.fields;
    for (size_t d = 1; d < drafts->count; d++) {
        const Fields *other = &drafts->items[d]->feature.fields;
        for (size_t i = 0; i < first->count; i++) {
            // Both are sorted, and equal texts are one text.
            if (other->count != first->count || other->items[i].name != first->items[i].name ||
                other->items[i].value != first->items[i].value) {
                return false;
            }
        }
    }
    return true;
}

// The first outer way's draft becomes the relation's. Outer rings with differing tags stay
// buildings of their own.
static void add_bare_multipolygon(Drafts *drafts, const OsmRelation *relation) {
    DraftList outers = tagged_outers(drafts, relation, "building");
    outers = outers.count ? outers : tagged_outers(drafts, relation, "building:part");
    Feature outline = {0};
    if (outers.count) {
        outline_of_members(drafts->assembly, &relation->members, false, &outline);
    }
    if (!outline.polygons.count ||
        (!have_same_tags(&outers) && share_out_holes(drafts, &outline.polygons, &outers))) {
        return;
    }
    Draft *draft = outers.items[0];
    outline.fields = draft->feature.fields;
    outline.elevation = NAN;
    tags_inherit(drafts->assembly->work, &outline.fields, &relation->head.tags);
    *draft = (Draft){OSM_RELATION, relation->head.id, outline};
    drafts->of_relation[relation - drafts->assembly->extract->relations.items] = draft;
    for (size_t i = 1; i < outers.count; i++) {
        if (outers.items[i] != draft) {
            absorb_outer(drafts, draft, outers.items[i]);
        }
    }
}

static void add_relation(Drafts *drafts, const OsmRelation *relation) {
    const Fields *tags = &relation->head.tags;
    const char *type = tag_value(tags, "type");
    if (multipolygon_is_bare(tags)) {
        add_bare_multipolygon(drafts, relation);
    } else if (!tags_are_footprint(tags) || tag_is(tags, "type", "building")) {
        return;
    } else if (!type || tag_is(tags, "type", "multipolygon") || tag_is(tags, "type", "boundary")) {
        add_tagged_multipolygon(drafts, relation);
    } else {
        Feature *feature = &draft_of_relation(drafts, relation)->feature;
        feature->problem =
            text_format(drafts->assembly->arena,
                        "it is a relation of type '%.60s', which has no outline", type);
        feature->is_expected = true;
    }
}

bool drafts_make(const Assembly *assembly, Drafts *drafts) {
    const OsmExtract *extract = assembly->extract;
    *drafts = (Drafts){assembly, .of_way = NEW_ARRAY(assembly->work, Draft *, extract->ways.count),
                       .of_relation = NEW_ARRAY(assembly->work, Draft *, extract->relations.count)};
    RESERVE(assembly->work, drafts->list,
            extract->ways.count + extract->relations.count + extract->nodes.count);
    for (size_t i = 0; i < extract->ways.count && !progress_is_cancelled(assembly->progress); i++) {
        if (tags_are_footprint(&extract->ways.items[i].head.tags)) {
            draft_of_way(drafts, &extract->ways.items[i]);
        }
    }
    for (size_t i = 0; i < extract->relations.count && !progress_is_cancelled(assembly->progress);
         i++) {
        add_relation(drafts, &extract->relations.items[i]);
    }
    for (size_t i = 0; i < extract->nodes.count; i++) {
        if (tags_are_footprint(&extract->nodes.items[i].head.tags)) {
            Feature *feature = &add_draft(drafts, OSM_NODE, &extract->nodes.items[i].head)->feature;
            feature->problem = "it is mapped as a point, without an outline";
            feature->is_expected = true;
        }
    }
    return !progress_is_cancelled(assembly->progress);
}
