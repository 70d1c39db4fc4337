// Relations of type=building, which tie parts to an outline wherever they lie.
#include "osm/building_finder.h"
#include "osm/tags.h"
#include "site/site.h"

typedef struct {
    Drafts *drafts;
    bool *is_visited; // for each relation
    BuildingFinder finder;
    DraftList parts;
    ARRAY(const OsmRelation *) groups; // nested relations that only gather parts
} Linking;

static const OsmHead *head_of(const OsmExtract *extract, const OsmMember *member) {
    if (member->type == OSM_WAY) {
        const OsmWay *way = extract_way(extract, member->id);
        return way ? &way->head : NULL;
    }
    const OsmRelation *relation =
        member->type == OSM_RELATION ? extract_relation(extract, member->id) : NULL;
    return relation ? &relation->head : NULL;
}

// NULL unless the member is a relation of type=building.
static const OsmRelation *nested_relation(const OsmExtract *extract, const OsmMember *member) {
    const OsmRelation *relation =
        member->type == OSM_RELATION ? extract_relation(extract, member->id) : NULL;
    return relation && tag_is(&relation->head.tags, "type", "building") ? relation : NULL;
}

// That of a way or a multipolygon, or NULL. With `is_needed`, one that lacks the tags gets it now.
static Draft *member_draft(Drafts *drafts, const OsmMember *member, bool is_needed) {
    const OsmExtract *extract = drafts->assembly->extract;
    if (!head_of(extract, member) || nested_relation(extract, member)) {
        return NULL;
    }
    if (member->type == OSM_WAY) {
        const OsmWay *way = extract_way(extract, member->id);
        return is_needed && way_is_closed(way) ? draft_of_way(drafts, way)
                                               : drafts->of_way[way - extract->ways.items];
    }
    const OsmRelation *relation = extract_relation(extract, member->id);
    Draft **draft = &drafts->of_relation[relation - extract->relations.items];
    if (!*draft && is_needed) {
        outline_of_members(drafts->assembly, &relation->members, false,
                           &draft_of_relation(drafts, relation)->feature);
    }
    return *draft;
}

static bool is_outline_role(const char *role) {
    return text_equal(role, "outline") || text_equal(role, "outer") || text_equal(role, "inner");
}

// The members that are buildings and have the role of an outline, or else have no role. Gives their
// number, and one of them.
static size_t find_outlines(Drafts *drafts, const OsmRelation *relation, Draft **outline) {
    size_t count = 0;
    *outline = NULL;
    for (int by_role = 1; by_role >= 0 && !count; by_role--) {
        for (size_t i = 0; i < relation->members.count; i++) {
            const OsmMember *member = &relation->members.items[i];
            const bool fits =
                by_role ? text_equal(member->role, "outline") || text_equal(member->role, "outer")
                        : !*member->role;
            Draft *draft = fits ? member_draft(drafts, member, false) : NULL;
            if (draft && draft != *outline && tag_is_set(&draft->feature.fields, "building")) {
                *outline = draft;
                count++;
            }
        }
    }
    return count;
}

// A nested relation that has a building for its outline stays a building of its own.
static bool is_group(Drafts *drafts, const OsmRelation *relation) {
    Draft *outline = NULL;
    return !find_outlines(drafts, relation, &outline);
}

static void collect_part(Linking *linking, const OsmMember *member) {
    const OsmHead *head = head_of(linking->drafts->assembly->extract, member);
    const bool by_role =
        head && text_equal(member->role, "part") && !tag_is(&head->tags, "building:part", "no");
    // A part that is not tagged as one must at least have a height.
    const bool is_needed =
        by_role && !tag_is(&head->tags, "building", "no") &&
        (tag_value(&head->tags, "height") || tag_value(&head->tags, "building:levels"));
    Draft *draft = member_draft(linking->drafts, member, is_needed);
    if (draft && (by_role || !tag_is_set(&draft->feature.fields, "building"))) {
        draft->is_gathered = true;
        PUSH(linking->drafts->assembly->work, linking->parts, draft);
    }
}

// Each nested relation is visited once, so neither circles nor depth do harm.
static void collect_parts(Linking *linking, const OsmRelation *root) {
    const Assembly *assembly = linking->drafts->assembly;
    linking->parts.count = linking->groups.count = 0;
    for (size_t next = 0; next <= linking->groups.count; next++) {
        const OsmRelation *relation = next ? linking->groups.items[next - 1] : root;
        for (size_t i = 0; i < relation->members.count; i++) {
            const OsmMember *member = &relation->members.items[i];
            const OsmRelation *nested = nested_relation(assembly->extract, member);
            const size_t index = nested ? (size_t)(nested - assembly->extract->relations.items) : 0;
            if (!nested) {
                collect_part(linking, member);
            } else if (!linking->is_visited[index]) {
                linking->is_visited[index] = true;
                PUSH(assembly->work, linking->groups, nested);
            }
        }
    }
}

// The ways of the members that have an outline's role. Their tags go to the relation.
static OsmMembers outline_ways(Drafts *drafts, const OsmRelation *relation, Fields *tags) {
    const Assembly *assembly = drafts->assembly;
    OsmMembers ways = {0};
    for (size_t i = 0; i < relation->members.count && ways.count <= OSM_MOST_ITEMS; i++) {
        const OsmMember *member = &relation->members.items[i];
        if (!is_outline_role(member->role) || member->type == OSM_NODE ||
            nested_relation(assembly->extract, member)) {
            continue;
        }
        const OsmHead *head = head_of(assembly->extract, member);
        if (head && !tags_are_footprint(&head->tags) && !text_equal(member->role, "inner")) {
            tags_inherit(assembly->work, tags, &head->tags);
        }
        if (member->type == OSM_WAY) {
            PUSH(assembly->work, ways, *member);
        }
        const OsmRelation *area = member->type == OSM_RELATION && head
                                      ? extract_relation(assembly->extract, member->id)
                                      : NULL;
        for (size_t m = 0; area && m < area->members.count; m++) {
            PUSH(assembly->work, ways, area->members.items[m]);
        }
    }
    return ways;
}

static void outline_from_parts(const Linking *linking, Feature *feature) {
    Arena *arena = linking->drafts->assembly->arena;
    size_t vertices = 0;
    for (size_t i = 0; i < linking->parts.count && vertices <= MOST_FOOTPRINT_VERTICES; i++) {
        const Polygons own = polygons_cloned(arena, &linking->parts.items[i]->feature.polygons);
        for (size_t p = 0; p < own.count; p++) {
            PUSH(arena, feature->polygons, own.items[p]);
            vertices += own.items[p].points.count;
        }
    }
    if (!feature->polygons.count) {
        feature->problem = "the file holds neither an outline nor parts among its members";
        feature->is_expected = true;
    }
}

static void list_if_tagged(Drafts *drafts, const OsmRelation *relation, const Draft *building) {
    if (!tags_are_footprint(&relation->head.tags)) {
        return;
    }
    Draft *draft = draft_of_relation(drafts, relation);
    if (building) {
        draft_give_way(drafts, draft, building);
    } else {
        draft->feature.problem = "it only groups its members, which are built one by one";
        draft->feature.is_expected = true;
    }
}

// Where no member is a building, the relation is one, unless another stands there already. NULL if
// it has neither the tags nor an outline; then its parts find their building by where they lie.
static Draft *relation_as_building(Linking *linking, const OsmRelation *relation) {
    Drafts *drafts = linking->drafts;
    Feature own = {.fields = relation->head.tags, .elevation = NAN};
    const OsmMembers ways = outline_ways(drafts, relation, &own.fields);
    const bool is_tagged = tags_are_footprint(&relation->head.tags);
    if (!is_tagged && tag_is(&own.fields, "building", "no")) {
        return NULL;
    }
    if (ways.count) {
        outline_of_members(drafts->assembly, &ways, false, &own);
    } else if (is_tagged) {
        outline_from_parts(linking, &own);
    }
    Draft *mapped = find_building_at(&linking->finder, &own.polygons);
    if (mapped || (!is_tagged && !own.polygons.count)) {
        list_if_tagged(drafts, relation, mapped);
        return mapped;
    }
    if (!is_tagged) {
        PUSH(drafts->assembly->work, own.fields, (Field){"building", "yes"});
    }
    Draft *draft = draft_of_relation(drafts, relation);
    draft->feature = own;
    return draft;
}

static void apply_relation(Linking *linking, const OsmRelation *relation) {
    Drafts *drafts = linking->drafts;
    Draft *building = NULL;
    const size_t outlines = find_outlines(drafts, relation, &building);
    collect_parts(linking, relation);
    if (outlines) {
        building = outlines == 1 ? building : NULL;
        list_if_tagged(drafts, relation, building);
    } else {
        building = relation_as_building(linking, relation);
    }
    if (outlines == 1) {
        tags_inherit(drafts->assembly->work, &building->feature.fields, &relation->head.tags);
    }
    for (size_t i = 0; i < linking->groups.count; i++) {
        list_if_tagged(drafts, linking->groups.items[i], building);
    }
    for (size_t i = 0; i < linking->parts.count; i++) {
        Draft *part = linking->parts.items[i];
        if (building && building->feature.polygons.count && part != building && !part->whole) {
            part->whole = building;
        }
        part->feature.is_part |= !tags_are_footprint(&part->feature.fields);
    }
}

static bool *find_nested(const Assembly *assembly) {
    const OsmExtract *extract = assembly->extract;
    bool *is_nested = NEW_ARRAY(assembly->work, bool, extract->relations.count);
    for (size_t r = 0; r < extract->relations.count; r++) {
        const OsmRelation *relation = &extract->relations.items[r];
        for (size_t i = 0;
             i < relation->members.count && tag_is(&relation->head.tags, "type", "building"); i++) {
            const OsmRelation *nested = nested_relation(extract, &relation->members.items[i]);
            if (nested) {
                is_nested[nested - extract->relations.items] = true;
            }
        }
    }
    return is_nested;
}

bool drafts_apply_building_relations(Drafts *drafts) {
    const Assembly *assembly = drafts->assembly;
    const size_t count = assembly->extract->relations.count;
    const OsmRelation *relations = assembly->extract->relations.items;
    const bool *is_nested = find_nested(assembly);
    Linking linking = {drafts, NEW_ARRAY(assembly->work, bool, count), {drafts}};
    Indices roots = {0};
    for (uint32_t i = 0; i < count; i++) {
        const bool is_building = tag_is(&relations[i].head.tags, "type", "building");
        const bool is_root = is_building && !(is_nested[i] && is_group(drafts, &relations[i]));
        linking.is_visited[i] = is_root || !is_building;
        if (is_root) {
            PUSH(assembly->work, roots, i);
        }
    }
    for (size_t i = 0; i < roots.count && !progress_is_cancelled(assembly->progress); i++) {
        apply_relation(&linking, &relations[roots.items[i]]);
    }
    // Only relations that hold each other in a circle are left.
    for (size_t i = 0; i < count && !progress_is_cancelled(assembly->progress); i++) {
        if (!linking.is_visited[i]) {
            linking.is_visited[i] = true;
            apply_relation(&linking, &relations[i]);
        }
    }
    return !progress_is_cancelled(assembly->progress);
}
