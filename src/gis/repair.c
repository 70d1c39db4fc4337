#include "gis/repair.h"

#include "gis/geos_context.h"
#include "site/site.h"

// In metres.
static const double NARROWEST = 0.02;

static Points from_ring(Arena *arena, const Geos *geos, const GEOSGeometry *ring,
                        bool anticlockwise) {
    Points points = geos_ring_points(arena, geos, ring);
    for (size_t i = 0, turn = (ring_area(points.items, points.count) > 0) != anticlockwise;
         turn && i < points.count / 2; i++) {
        const Vec2 swapped = points.items[i];
        points.items[i] = points.items[points.count - 1 - i];
        points.items[points.count - 1 - i] = swapped;
    }
    return points;
}

// A spike has no width to speak of: its tip is dropped until the ring is free of them.
static bool drop_spikes(Points *ring) {
    const size_t before = ring->count;
    for (size_t i = 0, clean = 0; ring->count > 3 && clean < ring->count; i %= ring->count) {
        const Vec2 tip = ring->items[i];
        const Vec2 back = vec2_sub(ring->items[(i + ring->count - 1) % ring->count], tip);
        const Vec2 on = vec2_sub(ring->items[(i + 1) % ring->count], tip);
        const double opening =
            fabs(vec2_cross(back, on)) / greater(vec2_length(back), vec2_length(on));
        if (vec2_dot(vec2_unit(back), vec2_unit(on)) > 0.999 && opening < NARROWEST) {
            ring->count--;
            for (size_t j = i; j < ring->count; j++) {
                ring->items[j] = ring->items[j + 1];
            }
            clean = 0;
        } else {
            clean++;
            i++;
        }
    }
    return ring->count < before;
}

static Points straightened(Arena *arena, Points ring) {
    const Indices corners = ring_corners(arena, ring.items, ring.count, STRAIGHT_ENOUGH);
    for (size_t i = 0; i < corners.count; i++) {
        ring.items[i] = ring.items[corners.items[i]];
    }
    ring.count = corners.count;
    return ring;
}

static bool is_sliver(Points *ring) {
    const Polygon polygon = {*ring, {&(Ring){0, (uint32_t)ring->count}, 1, 1}};
    const double area = fabs(ring_area(ring->items, ring->count));
    return area < SMALLEST_RING || 2 * area / polygon_perimeter(&polygon) < NARROWEST;
}

static void collect(Arena *arena, const Geos *geos, const GEOSGeometry *geometry, Repair *repair) {
    const int type = GEOSGeomTypeId_r(geos->handle, geometry);
    for (int i = 0; type >= GEOS_MULTIPOLYGON && i < GEOSGetNumGeometries_r(geos->handle, geometry);
         i++) {
        collect(arena, geos, GEOSGetGeometryN_r(geos->handle, geometry, i), repair);
    }
    if (type != GEOS_POLYGON || GEOSisEmpty_r(geos->handle, geometry)) {
        return;
    }
    Polygon polygon = {0};
    for (int r = 0;
         r <= GEOSGetNumInteriorRings_r(geos->handle, geometry) && (polygon.rings.count || !r);
         r++) {
        Points ring =
            straightened(arena, from_ring(arena, geos,
                                          r ? GEOSGetInteriorRingN_r(geos->handle, geometry, r - 1)
                                            : GEOSGetExteriorRing_r(geos->handle, geometry),
                                          !r));
        if (drop_spikes(&ring)) {
            ring = straightened(arena, ring);
            repair->repaired = true;
        }
        if (is_sliver(&ring)) {
            repair->repaired = true;
        } else {
            polygon_add_ring(arena, &polygon, ring.items, ring.count);
        }
    }
    if (polygon.rings.count) {
        PUSH(arena, repair->polygons, polygon);
    }
}

static int compare_larger_first(const void *left, const void *right) {
    const double areas[] = {round(polygon_area(right) * 1e4), round(polygon_area(left) * 1e4)};
    const Vec2 offset = vec2_sub(polygon_centroid(left), polygon_centroid(right));
    return areas[0] != areas[1] ? compare_numbers(&areas[0], &areas[1])
                                : (offset.x + offset.y / PI > 0) - (offset.x + offset.y / PI < 0);
}

// Rings keep their meaning: overlapping parts join, and holes stay holes.
static const GEOSGeometry *made_valid(Geos *geos, const GEOSGeometry *geometry, bool *repaired) {
    if (!geometry || GEOSisValid_r(geos->handle, geometry) == 1) {
        return geometry;
    }
    GEOSMakeValidParams *method = GEOSMakeValidParams_create_r(geos->handle);
    if (!method) {
        memory_give_up();
    }
    GEOSMakeValidParams_setMethod_r(geos->handle, method, GEOS_MAKE_VALID_STRUCTURE);
    GEOSMakeValidParams_setKeepCollapsed_r(geos->handle, method, 0);
    GEOSGeometry *valid = GEOSMakeValidWithParams_r(geos->handle, geometry, method);
    GEOSMakeValidParams_destroy_r(geos->handle, method);
    *repaired = true;
    return geos_hold(geos, valid);
}

static void finish(Arena *arena, Geos *geos, const GEOSGeometry *geometry, Repair *repair) {
    if (geometry) {
        collect(arena, geos, geometry, repair);
    }
    geos_release(geos);
    SORT(repair->polygons, compare_larger_first);
}

Repair repair_outline(Arena *arena, Geos *geos, const Polygons *raw) {
    Repair repair = {0};
    Box bounds = box_empty();
    for (size_t i = 0; i < raw->count; i++) {
        bounds = box_union(bounds, polygon_bounds(&raw->items[i]));
    }
    if (vec3_length(box_size(bounds)) > LARGEST_FOOTPRINT) {
        repair.problem = "it is over 20 km across; check the coordinate system";
        return repair;
    }
    finish(arena, geos, made_valid(geos, geos_multipolygon(geos, raw), &repair.repaired), &repair);
    repair.problem =
        repair.polygons.count
            ? NULL
            : "it has no area: it is narrower than 2 cm or smaller than 0.01 square metres";
    return repair;
}

// Corners stay sharp. As in the other steps, a failure is handed on as NULL.
static const GEOSGeometry *grown(Geos *geos, const GEOSGeometry *geometry, double distance) {
    enum { MITRE_LIMIT = 5 };
    return geometry ? geos_hold(geos, GEOSBufferWithStyle_r(geos->handle, geometry, distance, 1,
                                                            GEOSBUF_CAP_FLAT, GEOSBUF_JOIN_MITRE,
                                                            MITRE_LIMIT))
                    : NULL;
}

Polygons polygons_subtract(Arena *arena, Geos *geos, const Polygons *whole, const Polygons *others,
                           double narrowest) {
    if (!others->count) {
        return *whole;
    }
    const GEOSGeometry *from = geos_multipolygon(geos, whole);
    const GEOSGeometry *each = geos_multipolygon(geos, others);
    const GEOSGeometry *all = each ? geos_hold(geos, GEOSUnaryUnion_r(geos->handle, each)) : NULL;
    const GEOSGeometry *left =
        from && all ? geos_hold(geos, GEOSDifference_r(geos->handle, from, all)) : NULL;
    // Shrinking and growing again wipes out what is narrow.
    const GEOSGeometry *wide = grown(geos, grown(geos, left, -narrowest / 2), narrowest / 2);
    const bool failed = !wide;
    Repair rest = {0};
    finish(arena, geos, wide, &rest);
    return failed ? *whole : rest.polygons;
}

double polygons_shared_area(Geos *geos, const Polygons *a, const Polygons *b) {
    const GEOSGeometry *first = geos_multipolygon(geos, a);
    const GEOSGeometry *second = geos_multipolygon(geos, b);
    const GEOSGeometry *shared =
        first && second ? geos_hold(geos, GEOSIntersection_r(geos->handle, first, second)) : NULL;
    double area = 0;
    if (shared) {
        GEOSArea_r(geos->handle, shared, &area);
    }
    geos_release(geos);
    return area;
}
