#include "site/district.h"

#include "base/hash.h"
#include "geom/edge_tree.h"

#include <string.h>

// Of the lots of one site that have about the same bounds, only so many are seen by a survey.
enum { MOST_PILED_LOTS = 16 };

typedef struct {
    uint64_t spot;
    const char *name; // decides who is on top, and then `index` does
    uint32_t index;
} Piled;

static int compare_piled(const void *left, const void *right) {
    const Piled *a = left;
    const Piled *b = right;
    if (a->spot != b->spot) {
        return compare_keys(&a->spot, &b->spot);
    }
    const int by_name = strcmp(a->name, b->name);
    return by_name ? by_name : compare_indices(&a->index, &b->index);
}

// Empties the boxes of all but the first few on each spot. Else the cost of a pile would grow with
// the square of its depth, since each in it has all others for neighbours.
static void bury(Piled *piled, size_t count, size_t most, Box *boxes) {
    array_sort(piled, count, sizeof *piled, compare_piled);
    for (size_t i = most; i < count; i++) {
        if (piled[i].spot == piled[i - most].spot) {
            boxes[piled[i].index] = box_empty();
        }
    }
}

// The same for boxes of about one width and depth whose centres lie in one cell. Its sides are
// between a quarter and a half of theirs.
static uint64_t spot_of(Box box) {
    uint64_t spot = 0;
    for (int axis = 0; axis < 3; axis += 2) {
        const double cell = exp2(logb(greater(box_size(box).at[axis], TINY)) - 1);
        spot = hash_number(hash_number(spot, cell), floor(box_centre(box).at[axis] / cell));
    }
    return spot;
}

// Stricter than spot_of, since the parts of a real tower do lie on one spot.
static uint64_t rounded_bounds(Box box) {
    const double sides[] = {box.min.x, box.max.x, box.min.z, box.max.z};
    uint64_t key = 0;
    for (size_t i = 0; i < COUNT_OF(sides); i++) {
        key = hash_number(key, floor(sides[i] / 0.25));
    }
    return key;
}

static BoxTree index_lots(Arena *arena, const Site *site) {
    const size_t count = site->lots.count;
    if (count == 1) {
        return box_tree_unindexed(count);
    }
    Box *boxes = NEW_UNSET(arena, Box, count);
    Piled *piled = NEW_UNSET(arena, Piled, count);
    for (uint32_t i = 0; i < count; i++) {
        boxes[i] = polygon_bounds(&site->lots.items[i].outline);
        piled[i] = (Piled){rounded_bounds(boxes[i]), "", i};
    }
    bury(piled, count, MOST_PILED_LOTS, boxes);
    return box_tree_build(arena, boxes, count);
}

static SiteIndex index_site(Arena *arena, const Site *site, bool is_buried) {
    BoxTree *edges = NEW_UNSET(arena, BoxTree, site->lots.count);
    for (size_t i = 0; i < site->lots.count; i++) {
        edges[i] = edge_tree_build(arena, &site->lots.items[i].outline);
    }
    return (SiteIndex){index_lots(arena, site), edges, is_buried};
}

District district_index(Arena *arena, const Site *sites, size_t site_count,
                        const StreetSegment *streets, size_t street_count) {
    Box *site_boxes = NEW_UNSET(arena, Box, site_count);
    Piled *piled = NEW_UNSET(arena, Piled, site_count);
    for (uint32_t i = 0; i < site_count; i++) {
        site_boxes[i] = site_map_bounds(&sites[i]);
        piled[i] = (Piled){spot_of(site_boxes[i]), sites[i].id, i};
    }
    bury(piled, site_count, MOST_PILED_SITES, site_boxes);
    SiteIndex *indexes = NEW_UNSET(arena, SiteIndex, site_count);
    for (size_t i = 0; i < site_count; i++) {
        indexes[i] = index_site(arena, &sites[i], box_is_empty(site_boxes[i]));
    }
    Box *street_boxes = NEW_UNSET(arena, Box, street_count);
    for (size_t i = 0; i < street_count; i++) {
        street_boxes[i] =
            box_around(vec3_from_map(streets[i].from, 0), vec3_from_map(streets[i].to, 0));
    }
    return (District){sites,   site_count,   box_tree_build(arena, site_boxes, site_count),
                      streets, street_count, box_tree_build(arena, street_boxes, street_count),
                      indexes};
}

void district_find(Arena *arena, const BoxTree *tree, Box box, double reach, Indices *found) {
    box.min.y = box.max.y = 0;
    box = box_grown(box, reach);
    box_tree_find(arena, tree, &box, found);
    SORT(*found, compare_indices);
}

bool district_buries(const District *district, const Site *site) {
    const size_t index = ((uintptr_t)site - (uintptr_t)district->sites) / sizeof *site;
    return index < district->site_count && district->site_indexes[index].is_buried;
}
