#include "gis/osm_gaps.h"

#include "base/names.h"

#include <readosm.h>

static const char REASON[] = "its outline is cut off: the file lacks some of its nodes";

typedef struct {
    Arena arena;
    Map nodes, whole_ways;
    Names cut_off; // "osm_way_id 12" or "osm_id 34", after the field in which GDAL has the id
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
    names_intern(&scan->arena, &scan->cut_off, text_format(&scan->arena, "%s %lld", field, id));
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
        map_put(&scan->arena, &scan->whole_ways, (uint64_t)way->id, 0);
    } else if (is_building(way->tags, way->tag_count)) {
        note_cut_off(scan, "osm_way_id", way->id);
    }
    return READOSM_OK;
}

static int on_relation(const void *context, const readosm_relation *relation) {
    Scan *scan = (Scan *)context;
    for (int i = 0; is_building(relation->tags, relation->tag_count) && i < relation->member_count;
         i++) {
        const readosm_member *member = &relation->members[i];
        if (member->member_type == READOSM_MEMBER_WAY &&
            map_get(&scan->whole_ways, (uint64_t)member->id) == NO_INDEX) {
            note_cut_off(scan, "osm_id", relation->id);
        }
    }
    return READOSM_OK;
}

static void mark(Arena *arena, Scan *scan, FeatureSet *set, bool add_missing) {
    bool *found = NEW_ARRAY(&scan->arena, bool, scan->cut_off.list.count);
    for (size_t i = 0; i < set->features.count; i++) {
        Feature *feature = &set->features.items[i];
        const char *field = field_value(&feature->fields, "osm_id") ? "osm_id" : "osm_way_id";
        const char *id = field_value(&feature->fields, field);
        const uint32_t index =
            id ? names_find(&scan->cut_off, text_format(&scan->arena, "%s %s", field, id))
               : NO_INDEX;
        if (index != NO_INDEX) {
            found[index] = true;
            feature->polygons.count = 0;
            feature->problem = REASON;
            feature->cut_off = true;
        }
    }
    for (size_t i = 0; add_missing && i < scan->cut_off.list.count; i++) {
        if (!found[i]) {
            const Strings key = text_words(arena, scan->cut_off.list.items[i]);
            PUSH(arena, set->features,
                 (Feature){.id = key.items[1], .problem = REASON, .cut_off = true});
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
    readosm_close(file);
    arena_free(&scan.arena);
    return read;
}
