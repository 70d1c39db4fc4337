#include "source/z_terrain.h"

#include "gis/release.h"
#include "source/terrain_extent.h"
#include "source/z_outlines.h"

// In metres. Heights are taken this far apart along walls and streets, but only so often on each.
static const double SPOT_SPACING = 2, FINEST_CELL = 3;
enum { MOST_SPOTS_ON_EDGE = 500 };
// A shard leaves out the finest levels for what lies this far from it, where they have no say.
static const double DETAIL_REACH = 2000;
enum { DETAIL_LEVELS = 6 };
static const double BACKGROUND_REACH = 1000;

typedef struct {
    Spot ends[2]; // in the order of compare_spots
} Edge;

typedef struct {
    Arena *arena;
    const FeatureSet *set;
    const City *city;
    HeightGrids *grids;
    Numbers *floors;
    Diagnostics *diagnostics;
    Arena scratch;
    ZOutlines outlines;
    ARRAY(Edge) edges;
} Loading;

// An end without a height is left out.
static void add_edge(Loading *it, Spot from, Spot to) {
    from = isfinite(from.height) ? from : to;
    to = isfinite(to.height) ? to : from;
    if (isfinite(from.height) &&
        vec2_length(from.at) + vec2_length(to.at) < 2 * FARTHEST_FOOTPRINT) {
        PUSH(&it->scratch, it->edges,
             compare_spots(&from, &to) < 0 ? (Edge){{from, to}} : (Edge){{to, from}});
    }
}

static void add_outline(Loading *it, const ZOutline *outline) {
    const double *heights = outline->heights.items;
    for (size_t p = 0; p < outline->feature->polygons.count; p++) {
        const Polygon *polygon = &outline->feature->polygons.items[p];
        for (uint32_t i = 0; i < polygon->points.count; i++) {
            if (vec2_length(polygon_edge(polygon, i)) > 0) {
                add_edge(it, (Spot){polygon->points.items[i], heights[i]},
                         (Spot){polygon_edge_end(polygon, i), heights[polygon_next(polygon, i)]});
            }
        }
        heights += polygon->points.count;
    }
}

static Spot street_spot(const Loading *it, const LineFeature *street, size_t i) {
    const Spot spot = {street->points.items[i], street->heights.items[i]};
    const bool is_ground =
        vec2_length(spot.at) < FARTHEST_FOOTPRINT && z_outlines_allow(&it->outlines, spot);
    return (Spot){spot.at, is_ground ? spot.height : NAN};
}

static void add_street(Loading *it, const LineFeature *street) {
    if (!street->heights.count || field_is_set(&street->fields, "bridge") ||
        field_is_set(&street->fields, "tunnel")) {
        return;
    }
    Spot from = street_spot(it, street, 0);
    for (size_t i = 1; i < street->points.count; i++) {
        const Spot to = street_spot(it, street, i);
        if (!(fabs(to.height - from.height) > STEEPEST_GROUND * vec2_distance(from.at, to.at))) {
            add_edge(it, from, to);
        }
        from = to;
    }
}

static int by_ends(const void *left, const void *right) {
    const int order = compare_spots(left, right);
    return order ? order
                 : compare_spots(&((const Edge *)left)->ends[1], &((const Edge *)right)->ends[1]);
}

// Sorted, so that the sums do not depend on the order of the file.
static const SpotHeights *surface_of_edges(Loading *it, Box detailed) {
    SpotHeights *spots = CLONE(it->arena, SpotHeights, &(SpotHeights){FINEST_CELL}, 1);
    SORT(it->edges, by_ends);
    for (size_t i = 0; i < it->edges.count && !progress_is_cancelled(it->set->progress); i++) {
        const Spot *ends = it->edges.items[i].ends;
        const Box bounds = box_of_places(ends[0].at, ends[1].at);
        const int count = (int)clamped(ceil(vec2_distance(ends[0].at, ends[1].at) / SPOT_SPACING),
                                       1, MOST_SPOTS_ON_EDGE);
        for (int k = 0; k < count; k++) {
            const double share = (k + 0.5) / count;
            spot_heights_add(it->arena, spots, vec2_mix(ends[0].at, ends[1].at, share),
                             ends[0].height + share * (ends[1].height - ends[0].height),
                             it->city->is_partial && !boxes_meet(&bounds, &detailed) ? DETAIL_LEVELS
                                                                                     : 0);
        }
    }
    return spots;
}

// A site stands on its outline's lowest Z so far. Of the outlines with that, its own fits it best.
static const ZOutline *outline_of_site(Loading *it, const Site *site, Indices *found) {
    const Box bounds = site_map_bounds(site);
    const ZOutline *best = NULL;
    double least = INFINITY;
    district_find(&it->scratch, &it->outlines.tree, bounds, 0, found);
    for (size_t i = 0; i < found->count; i++) {
        const ZOutline *outline = &it->outlines.list.items[found->items[i]];
        const double misfit = vec3_distance(outline->bounds.min, bounds.min) +
                              vec3_distance(outline->bounds.max, bounds.max);
        if (outline->feature->elevation == site->origin.y && misfit < least) {
            best = outline;
            least = misfit;
        }
    }
    return best;
}

static void find_floors(Loading *it) {
    const District *district = &it->city->district;
    Indices found = {0};
    Strings ids[Z_ALOFT + 1] = {0};
    for (size_t i = 0; i < district->site_count; i++) {
        const ZOutline *outline = outline_of_site(it, &district->sites[i], &found);
        const bool has_floor = outline && outline->is_level && outline->verdict != Z_MISSING;
        PUSH(it->arena, *it->floors, has_floor ? outline->middle.height : NAN);
        PUSH(&it->scratch, ids[outline ? outline->verdict : Z_GROUND], district->sites[i].id);
    }
    if (ids[Z_MISSING].count) {
        report_warning(it->diagnostics, NOWHERE,
                       "the Z of %zu of the buildings, such as %s, is 0 and far from that of their "
                       "neighbours, so it is taken as missing and they stand on the ground",
                       ids[Z_MISSING].count, ids[Z_MISSING].items[0]);
    }
    if (ids[Z_ALOFT].count) {
        report_note(
            it->diagnostics, NOWHERE,
            "the Z of %zu of the buildings, such as %s, is far from that of their neighbours, "
            "as a roof's would be, so it does not shape the ground",
            ids[Z_ALOFT].count, ids[Z_ALOFT].items[0]);
    }
}

static bool load(void *context) {
    Loading *it = context;
    if (!z_outlines_judge(&it->scratch, it->set, &it->outlines)) {
        return false;
    }
    for (size_t i = 0; i < it->outlines.list.count; i++) {
        if (it->outlines.list.items[i].verdict == Z_GROUND) {
            add_outline(it, &it->outlines.list.items[i]);
        }
    }
    for (size_t i = 0; i < it->set->streets.count && !progress_is_cancelled(it->set->progress);
         i++) {
        add_street(it, &it->set->streets.items[i]);
    }
    if (it->edges.count) {
        const Box town = town_bounds(&it->city->district);
        height_grids_of_spots(it->arena, it->grids,
                              surface_of_edges(it, box_grown(town, DETAIL_REACH)),
                              box_grown(town, BACKGROUND_REACH));
        find_floors(it);
    }
    return !progress_is_cancelled(it->set->progress);
}

static void free_scratch(void *loading) {
    arena_free(&((Loading *)loading)->scratch);
}

bool z_terrain_load(Arena *arena, const FeatureSet *set, const City *city, HeightGrids *grids,
                    Numbers *floors, Diagnostics *diagnostics) {
    return work_then_release(load, free_scratch,
                             &(Loading){arena, set, city, grids, floors, diagnostics});
}
