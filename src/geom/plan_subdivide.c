#include "geom/plan.h"

#include "base/hash.h"

enum { DEEPEST_HALVING = 16 };

typedef struct {
    MeshBuilder lots;
    const Polygon *block;
    const LotSizes *sizes;
} Subdivision;

static double length_on_street(const Subdivision *subdivision, const Polygon *lot, uint32_t edge) {
    const Polygon *block = subdivision->block;
    for (uint32_t i = 0; i < block->rings.items[0].count; i++) {
        if (segment_distance(block->points.items[i], polygon_edge_end(block, i),
                             polygon_edge_middle(lot, edge)) < 1e-5) {
            return vec2_length(polygon_edge(lot, edge));
        }
    }
    return 0;
}

static void add_lot(Subdivision *subdivision, Polygon lot) {
    const uint32_t count = lot.rings.items[0].count;
    uint32_t front = 0;
    for (uint32_t i = 1; i < count; i++) {
        front = length_on_street(subdivision, &lot, i) >
                        length_on_street(subdivision, &lot, front) + 1e-6
                    ? i
                    : front;
    }
    const Vec2 *points = lot.points.items;
    lot.points.items = CLONE(subdivision->lots.arena, Vec2, points, lot.points.count);
    for (uint32_t i = 0; i < count; i++) {
        lot.points.items[i] = points[(front + i) % count];
    }
    mesh_add_polygon(&subdivision->lots, &lot, (Face){0}, false);
}

// Empty unless every piece has its frontage.
static Polygons cut_across(Subdivision *subdivision, const Polygon *lot, Rectangle bounds,
                           double share) {
    const Vec2 through = vec2_step(bounds.origin, bounds.along, bounds.length * share);
    const Polygons pieces = plan_cut(subdivision->lots.arena, lot, through, bounds.along);
    for (size_t p = 0; p < pieces.count; p++) {
        double frontage = 0;
        for (uint32_t i = 0; i < pieces.items[p].points.count; i++) {
            frontage += length_on_street(subdivision, &pieces.items[p], i);
        }
        if (frontage < greater(subdivision->sizes->least_frontage, 0.01)) {
            return (Polygons){0};
        }
    }
    return pieces;
}

static void subdivide(Subdivision *subdivision, const Polygon *lot, uint64_t seed, int depth) {
    Polygons pieces = {0};
    if (depth < DEEPEST_HALVING && polygon_area(lot) > subdivision->sizes->largest_area + 1e-6) {
        const double share = 0.5 + clamped(subdivision->sizes->irregularity, 0, 1) *
                                       (hash_to_unit(seed) - 0.5) * 2 / 3;
        const Rectangle bounds = polygon_tightest_rectangle(lot);
        pieces = cut_across(subdivision, lot, bounds, share);
        if (!pieces.count) {
            pieces =
                cut_across(subdivision, lot, polygon_extent(lot, vec2_left(bounds.along)), share);
        }
    }
    if (!pieces.count) {
        add_lot(subdivision, *lot);
    }
    for (size_t i = 0; i < pieces.count; i++) {
        subdivide(subdivision, &pieces.items[i], hash_pair(seed, i), depth + 1);
    }
}

const Mesh *plan_subdivide(Arena *arena, const Polygon *block, const LotSizes *sizes) {
    Subdivision subdivision = {{.arena = arena}, block, sizes};
    subdivide(&subdivision, block, sizes->seed, 0);
    return mesh_finish(&subdivision.lots, false);
}
