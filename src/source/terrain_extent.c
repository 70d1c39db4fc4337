#include "source/terrain_extent.h"

#include "base/number.h"
#include "ground/ground.h"
#include "terrain/cell_surface.h"

// In metres. The graded height of a place depends on the natural ones this far along a way.
static const double GRADING_REACH = 80;
// Buildings ask for heights this far from their outlines, at their streets.
static const double BUILDING_REACH = 60;
// The ground fills open land up to this far from a building, as long as it lies between others.
static const double OPEN_LAND_REACH = 500;
// Ways that are longer than this are no bridges, and areas that are longer are not made level.
static const double LONGEST_WHOLE = 20000, LONGEST_LEVEL_AREA = 400;

Box town_bounds(const District *district) {
    Box bounds = box_empty();
    for (size_t i = 0; i < district->site_count; i++) {
        bounds = box_union(bounds, site_map_bounds(&district->sites[i]));
    }
    return bounds;
}

static void add_sites(PatchSet *set, const District *district, bool with_ground) {
    const double reach =
        (with_ground ? GROUND_REACH + CELL_METRES : BUILDING_REACH) + GRADING_REACH;
    const Box town = box_grown(town_bounds(district), reach);
    for (size_t i = 0; i < district->site_count; i++) {
        const Box near =
            box_grown(site_map_bounds(&district->sites[i]),
                      with_ground ? OPEN_LAND_REACH + CELL_METRES + GRADING_REACH : reach);
        patch_set_add(set, (Box){box_nearest(town, near.min), box_nearest(town, near.max)});
    }
}

static const Points *points_of(const GroundFeature *feature) {
    return feature->line.count ? &feature->line : &feature->outline.points;
}

// Every height of a bridge or a level area depends on the ground under all of it.
static bool is_one_whole(const GroundFeature *feature) {
    return feature_is_bridge(feature) ? feature->frame.length < LONGEST_WHOLE
                                      : !feature->line.count && feature->sizes[SIZE_LEVEL] > 0 &&
                                            feature->frame.length < LONGEST_LEVEL_AREA;
}

// Points are tried half a patch apart. One that only clips a patch's corner stays within the
// margin.
static bool meets(const PatchSet *set, const Points *points) {
    for (size_t i = 0; i < points->count; i++) {
        const Vec2 next = points->items[(i + 1) % points->count];
        const int count = 1 + (int)(2 * vec2_distance(points->items[i], next) / CELL_METRES);
        for (int k = 0; k < count; k++) {
            if (patch_set_has(set, vec2_mix(points->items[i], next, (double)k / count))) {
                return true;
            }
        }
    }
    return false;
}

// One bridge may lead to the next.
static void add_wholes(PatchSet *set, const GroundMap *map) {
    Indices waiting = {0};
    for (uint32_t i = 0; i < map->features.count; i++) {
        if (is_one_whole(&map->features.items[i])) {
            PUSH(set->arena, waiting, i);
        }
    }
    for (size_t before = 0; before < set->keys.count;) {
        before = set->keys.count;
        for (size_t i = waiting.count; i-- > 0;) {
            const GroundFeature *feature = &map->features.items[waiting.items[i]];
            if (meets(set, points_of(feature))) {
                patch_set_add(set, box_grown(feature->bounds, GRADING_REACH));
                waiting.items[i] = waiting.items[--waiting.count];
            }
        }
    }
}

static PatchSet wanted_patches(Arena *arena, const City *city, bool with_ground, double step) {
    PatchSet set = {arena, step};
    add_sites(&set, &city->district, with_ground);
    if (city->ground) {
        add_wholes(&set, city->ground);
    }
    return set;
}

bool city_heights_fill(Arena *arena, const SourceOptions *options, const City *city, double step,
                       double background, const HeightSource *source, HeightGrids *grids,
                       Diagnostics *diagnostics) {
    PatchSet set = wanted_patches(arena, city, !options->without_ground, step);
    while (set.keys.count > MOST_PATCHES) {
        set = wanted_patches(arena, city, !options->without_ground, 2 * set.step);
    }
    if (set.step > step) {
        report_warning(diagnostics, NOWHERE,
                       "the terrain is sampled every %s m in place of %s, to stay within 1 GiB; "
                       "build less at a time, such as in shards",
                       number_text(arena, set.step), number_text(arena, step));
    }
    const bool is_pictured = !options->without_ground && !city->is_partial;
    return height_grids_fill(arena, grids, &set, source) &&
           (!is_pictured || height_grids_add_background(arena, grids, town_bounds(&city->district),
                                                        background, source));
}
