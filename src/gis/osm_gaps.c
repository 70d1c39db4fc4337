#include "gis/osm_gaps.h"

#include "base/names.h"

#include <readosm.h>

static const char REASON[] = "its outline is cut off: the file lacks some of its nodes";

static const char ABSORBED[] =
    "GDAL reads its way only as the border of a relation that is no building; give the relation "
    "the building's tags, or a way of its own";

typedef struct {
    long long way, relation;
} Membership;

typedef struct {
    Arena arena;
    Map nodes;
    Map whole_ways;            // 1 for a building, else 0
    ARRAY(Membership) borders; // buildings' ways in relations that are no buildings
    Names is_expected; // "osm_way_id 12" or "osm_id 34", after the field in which GDAL has the id
} Scan;

static bool is_building(const readosm_tag *tags, int count) {
    for (int i = 0; i < count; i++) {
        const bool building =
            text_equal(tags[i].key, "building") || text_equal(tags[i].key, "building:part");
        if (building && !text_equal(tags[i].value, "no")) {
            return true;
        }
    }
    return false;
}

static void note_cut_off(Scan *scan, const char *field, long long id) {
    names_intern(&scan->arena, &scan->is_expected, text_format(&scan->arena, "%s %lld", field, id));
}

static int on_node(const void *context, const readosm_node *node) {
    Scan *scan = (Scan *)context;
    map_put(&scan->arena, &scan->nodes, (uint64_t)node->id, 0);
    return READOSM_OK;
}

static int on_way(const void *context, const readosm_way *way) {
    Scan *scan = (Scan *)context;
    bool whole = true;
    for (int i = 0; i < way->node_ref_count; i++) {
        whole &= map_get(&scan->nodes, (uint64_t)way->node_refs[i]) != NO_INDEX;
    }
    if (whole) {
        map_put(&scan->arena, &scan->whole_ways, (uint64_t)way->id,
                is_building(way->tags, way->tag_count));
    } else if (is_building(way->tags, way->tag_count)) {
        note_cut_off(scan, "osm_way_id", way->id);
    }
    return READOSM_OK;
}

static int on_relation(const void *context, const readosm_relation *relation) {
    Scan *scan = (Scan *)context;
    const bool building = is_building(relation->tags, relation->tag_count);
    for (int i = 0; i < relation->member_count; i++) {
        const readosm_member *member = &relation->members[i];
        const uint32_t way = member->member_type == READOSM_MEMBER_WAY
                                 ? map_get(&scan->whole_ways, (uint64_t)member->id)
                                 : 0;
        if (building && way == NO_INDEX) {
            note_cut_off(scan, "osm_id", relation->id);
        } else if (!building && way == 1 && text_equal(member->role, "outer")) {
            PUSH(&scan->arena, scan->borders, (Membership){member->id, relation->id});
        }
    }
    return READOSM_OK;
}

// As in `is_expected`.
static const char *key_of(Scan *scan, const Feature *feature) {
    const char *field = field_value(&feature->fields, "osm_id") ? "osm_id" : "osm_way_id";
    const char *id = field_value(&feature->fields, field);
    return text_format(&scan->arena, "%s %s", field, id ? id : "");
}

static void add_absorbed(Arena *arena, Scan *scan, FeatureSet *set) {
    Names present = {0};
    for (size_t i = 0; scan->borders.count && i < set->features.count; i++) {
        names_intern(&scan->arena, &present, key_of(scan, &set->features.items[i]));
    }
    for (size_t i = 0; i < scan->borders.count; i++) {
        const Membership border = scan->borders.items[i];
        const char *way = text_format(&scan->arena, "osm_way_id %lld", border.way);
        const char *relation = text_format(&scan->arena, "osm_id %lld", border.relation);
        if (names_find(&present, way) == NO_INDEX && names_find(&present, relation) == NO_INDEX) {
            names_intern(&scan->arena, &present, way);
            PUSH(arena, set->features,
                 (Feature){.id = text_format(arena, "%lld", border.way), .problem = ABSORBED});
        }
    }
}

static void mark(Arena *arena, Scan *scan, FeatureSet *set, bool add_missing) {
    bool *found = NEW_ARRAY(&scan->arena, bool, scan->is_expected.list.count);
    for (size_t i = 0; i < set->features.count; i++) {
        Feature *feature = &set->features.items[i];
        const uint32_t index = names_find(&scan->is_expected, key_of(scan, feature));
        if (index != NO_INDEX) {
            found[index] = true;
            feature->polygons.count = 0;
            feature->problem = REASON;
            feature->is_expected = true;
        }
    }
    for (size_t i = 0; add_missing && i < scan->is_expected.list.count; i++) {
        if (!found[i]) {
            const Strings key = text_words(arena, scan->is_expected.list.items[i]);
            PUSH(arena, set->features,
                 (Feature){.id = key.items[1], .problem = REASON, .is_expected = true});
        }
    }
}

bool osm_mark_cut_off(Arena *arena, const char *path, FeatureSet *set, bool add_missing) {
    Scan scan = {0};
    const void *file = NULL;
    const bool read = readosm_open(path, &file) == READOSM_OK &&
                      readosm_parse(file, &scan, on_node, on_way, on_relation) == READOSM_OK;
    if (read) {
        mark(arena, &scan, set, add_missing);
    }
    if (read && add_missing) {
        add_absorbed(arena, &scan, set);
    }
    readosm_close(file);
    arena_free(&scan.arena);
    return read;
}
