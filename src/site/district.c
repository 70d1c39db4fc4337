#include "site/district.h"

District district_index(Arena *arena, const Site *sites, size_t site_count,
                        const StreetSegment *streets, size_t street_count) {
    Box *site_boxes = NEW_UNSET(arena, Box, site_count);
    for (size_t i = 0; i < site_count; i++) {
        site_boxes[i] = site_map_bounds(&sites[i]);
    }
    Box *street_boxes = NEW_UNSET(arena, Box, street_count);
    for (size_t i = 0; i < street_count; i++) {
        street_boxes[i] =
            box_around(vec3_from_map(streets[i].from, 0), vec3_from_map(streets[i].to, 0));
    }
    return (District){sites,   site_count,   box_tree_build(arena, site_boxes, site_count),
                      streets, street_count, box_tree_build(arena, street_boxes, street_count)};
}

void district_find(Arena *arena, const BoxTree *tree, Box box, double reach, Indices *found) {
    box.min.y = box.max.y = 0;
    box = box_grown(box, reach);
    box_tree_find(arena, tree, &box, found);
    SORT(*found, compare_indices);
}
