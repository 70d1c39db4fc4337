#include "osm/copies.h"

#include "base/hash.h"

#include <string.h>

size_t sort_unique(void *items, size_t count, size_t size, int (*order)(const void *, const void *),
                   int (*same)(const void *, const void *)) {
    char *bytes = items;
    size_t kept = 0;
    array_sort(items, count, size, order);
    for (size_t i = 0; i < count; i++) {
        if (!kept || same(bytes + (kept - 1) * size, bytes + i * size) != 0) {
            memmove(bytes + kept++ * size, bytes + i * size, size);
        }
    }
    return kept;
}

static uint64_t hash_tags(const Fields *tags) {
    uint64_t hash = 0;
    for (size_t i = 0; i < tags->count; i++) {
        hash = hash_pair(hash_pair(hash, hash_text(tags->items[i].name)),
                         hash_text(tags->items[i].value));
    }
    return hash;
}

// By id. Of an element's copies the newest comes first, and then the one with the most tags.
static int compare_heads(const void *left, const void *right) {
    const OsmHead *a = left;
    const OsmHead *b = right;
    if (a->id != b->id || a->version != b->version) {
        return a->id != b->id ? compare_osm_ids(a, b) : compare_osm_ids(&b->version, &a->version);
    }
    const uint64_t hashes[] = {hash_tags(&a->tags), hash_tags(&b->tags)};
    return a->tags.count != b->tags.count ? (a->tags.count < b->tags.count ? 1 : -1)
                                          : compare_keys(&hashes[0], &hashes[1]);
}

static int compare_nodes(const void *left, const void *right) {
    const int order = compare_heads(left, right);
    return order ? order
                 : compare_locations(&((const OsmNode *)left)->at, &((const OsmNode *)right)->at);
}

static int compare_relations(const void *left, const void *right) {
    const size_t counts[] = {((const OsmRelation *)left)->members.count,
                             ((const OsmRelation *)right)->members.count};
    const int order = compare_heads(left, right);
    return order ? order : (counts[0] < counts[1]) - (counts[0] > counts[1]);
}

void merge_node_copies(OsmExtract *extract) {
    SORT_UNIQUE(extract->nodes, compare_nodes, compare_osm_ids);
}

void merge_relation_copies(OsmExtract *extract) {
    SORT_UNIQUE(extract->relations, compare_relations, compare_osm_ids);
}

// One copy of a way may have its tags, and another its nodes or their locations.
void merge_way_copies(OsmExtract *extract) {
    size_t kept = 0;
    SORT(extract->ways, compare_heads);
    for (size_t i = 0; i < extract->ways.count; i++) {
        const OsmWay copy = extract->ways.items[i];
        if (!kept || extract->ways.items[kept - 1].head.id != copy.head.id) {
            extract->ways.items[kept++] = copy;
            continue;
        }
        OsmWay *way = &extract->ways.items[kept - 1];
        way->count = way->count ? way->count : copy.count;
        if (way->count == copy.count) {
            way->nodes = way->nodes ? way->nodes : copy.nodes;
            if (count_known(copy.locations, copy.count) > count_known(way->locations, way->count)) {
                way->locations = copy.locations;
            }
        }
    }
    extract->ways.count = kept;
}
