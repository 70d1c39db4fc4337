#include "source/footprint.h"

#include "gis/projection.h"

// Metres, ring by ring: a site's origin may lie that far from its outline, since parts can stick
// out; its rules look that far for neighbours; theirs look that far in turn; and those need their
// parts.
static const double REACHES[] = {30, OCCLUDER_REACH + 2 * MASS_OVERREACH, DISTRICT_REACH + 10, 1};

static Boxes bounds_of(Arena *arena, const FeatureSet *set, Indices *numbers) {
    Boxes bounds = {0};
    for (uint32_t i = 0; i < set->features.count; i++) {
        const Points corners = feature_corners(arena, &set->features.items[i]);
        if (corners.count) {
            PUSH(
                arena, bounds,
                box_around(vec3_from_map(corners.items[0], 0), vec3_from_map(corners.items[2], 0)));
            PUSH(arena, *numbers, i);
        }
    }
    return bounds;
}

// Those that cannot be placed are wanted too, so that they are reported.
static void find_wanted(Arena *scratch, const FeatureSet *set, Region region, bool *unwanted) {
    Indices numbers = {0};
    Indices found = {0};
    const Boxes bounds = bounds_of(scratch, set, &numbers);
    const BoxTree tree = box_tree_build(scratch, bounds.items, bounds.count);
    const Boxes chosen = region.choose(region.context, scratch, &bounds);
    for (size_t i = 0; i < numbers.count; i++) {
        unwanted[numbers.items[i]] = true;
    }
    for (size_t c = 0; c < chosen.count; c++) {
        Box box = chosen.items[c];
        for (size_t ring = 0; ring < COUNT_OF(REACHES); ring++) {
            district_find(scratch, &tree, box, REACHES[ring], &found);
            for (size_t i = 0; i < found.count; i++) {
                box = box_union(box, bounds.items[found.items[i]]);
                unwanted[numbers.items[found.items[i]]] = false;
            }
        }
    }
}

bool region_scan(Arena *arena, const SourceOptions *source, Indices *wanted,
                 Diagnostics *diagnostics) {
    Arena scratch = {0};
    Diagnostics problems = {.arena = &scratch};
    FeatureSource outlines = source->footprints;
    outlines.path = source->paths.items[0];
    outlines.wanted = &(Indices){0};
    FeatureSet set = {0};
    Origin plane;
    const bool scanned =
        features_read(&scratch, &outlines, &set, &problems) &&
        features_project(&scratch, &set, outlines.path, source->crs, &plane, &problems);
    if (scanned) {
        bool *unwanted = NEW_ARRAY(&scratch, bool, set.features.count);
        find_wanted(&scratch, &set, source->region, unwanted);
        for (uint32_t i = 0; i < set.features.count; i++) {
            if (!unwanted[i]) {
                PUSH(arena, *wanted, i);
            }
        }
    } else {
        // Otherwise the second reading says it all again.
        diagnostics_append(diagnostics, &problems);
    }
    arena_free(&scratch);
    return scanned;
}
