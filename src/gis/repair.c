#include "gis/repair.h"

#include "site/site.h"

#define GEOS_USE_ONLY_R_API
#include <geos_c.h>

// In metres.
static const double NARROWEST = 0.02;

Geos *geos_start(void) {
    return GEOS_init_r();
}

void geos_finish(Geos *geos) {
    GEOS_finish_r(geos);
}

// Closed, whether or not it was. NULL for fewer than three points.
static GEOSGeometry *to_ring(Geos *geos, const Vec2 *points, size_t count) {
    count -= count > 1 && vec2_distance(points[0], points[count - 1]) == 0;
    if (count < 3) {
        return NULL;
    }
    GEOSCoordSequence *sequence = GEOSCoordSeq_create_r(geos, (unsigned)count + 1, 2);
    for (unsigned i = 0; i <= count; i++) {
        GEOSCoordSeq_setXY_r(geos, sequence, i, points[i % count].x, points[i % count].y);
    }
    return GEOSGeom_createLinearRing_r(geos, sequence);
}

static GEOSGeometry *to_geos(Arena *arena, Geos *geos, const Polygons *polygons) {
    ARRAY(GEOSGeometry *) members = {0};
    for (const Polygon *polygon = polygons->items;
         polygon && polygon < polygons->items + polygons->count; polygon++) {
        ARRAY(GEOSGeometry *) rings = {0};
        for (size_t r = 0; r < polygon->rings.count && (rings.count || !r); r++) {
            GEOSGeometry *ring =
                to_ring(geos, polygon->points.items + polygon->rings.items[r].first,
                        polygon->rings.items[r].count);
            if (ring) {
                PUSH(arena, rings, ring);
            }
        }
        if (rings.count) {
            PUSH(arena, members,
                 GEOSGeom_createPolygon_r(geos, rings.items[0], rings.items + 1,
                                          (unsigned)rings.count - 1));
        }
    }
    return GEOSGeom_createCollection_r(geos, GEOS_MULTIPOLYGON, members.items,
                                       (unsigned)members.count);
}

static Points from_ring(Arena *arena, Geos *geos, const GEOSGeometry *ring, bool anticlockwise) {
    const GEOSCoordSequence *sequence = GEOSGeom_getCoordSeq_r(geos, ring);
    unsigned count = 0;
    GEOSCoordSeq_getSize_r(geos, sequence, &count);
    Points points = {0};
    for (unsigned i = 1; i < count; i++) {
        Vec2 point = {0, 0};
        GEOSCoordSeq_getXY_r(geos, sequence, i - 1, &point.x, &point.y);
        PUSH(arena, points, point);
    }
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

static void collect(Arena *arena, Geos *geos, const GEOSGeometry *geometry, Repair *repair) {
    const int type = GEOSGeomTypeId_r(geos, geometry);
    for (int i = 0; type >= GEOS_MULTIPOLYGON && i < GEOSGetNumGeometries_r(geos, geometry); i++) {
        collect(arena, geos, GEOSGetGeometryN_r(geos, geometry, i), repair);
    }
    if (type != GEOS_POLYGON || GEOSisEmpty_r(geos, geometry)) {
        return;
    }
    Polygon polygon = {0};
    for (int r = 0; r <= GEOSGetNumInteriorRings_r(geos, geometry) && (polygon.rings.count || !r);
         r++) {
        Points ring =
            straightened(arena, from_ring(arena, geos,
                                          r ? GEOSGetInteriorRingN_r(geos, geometry, r - 1)
                                            : GEOSGetExteriorRing_r(geos, geometry),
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

// Takes over the geometry. Rings keep their meaning: overlapping parts join, and holes stay holes.
static GEOSGeometry *made_valid(Geos *geos, GEOSGeometry *geometry, bool *repaired) {
    if (!geometry || GEOSisValid_r(geos, geometry) == 1) {
        return geometry;
    }
    GEOSMakeValidParams *method = GEOSMakeValidParams_create_r(geos);
    GEOSMakeValidParams_setMethod_r(geos, method, GEOS_MAKE_VALID_STRUCTURE);
    GEOSMakeValidParams_setKeepCollapsed_r(geos, method, 0);
    GEOSGeometry *valid = GEOSMakeValidWithParams_r(geos, geometry, method);
    GEOSMakeValidParams_destroy_r(geos, method);
    GEOSGeom_destroy_r(geos, geometry);
    *repaired = true;
    return valid;
}

static void finish(Arena *arena, Geos *geos, GEOSGeometry *geometry, Repair *repair) {
    if (geometry) {
        collect(arena, geos, geometry, repair);
        GEOSGeom_destroy_r(geos, geometry);
    }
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
    finish(arena, geos, made_valid(geos, to_geos(arena, geos, raw), &repair.repaired), &repair);
    repair.problem =
        repair.polygons.count
            ? NULL
            : "it has no area: it is narrower than 2 cm or smaller than 0.01 square metres";
    return repair;
}

Polygons polygons_subtract(Arena *arena, Geos *geos, const Polygons *whole, const Polygons *others,
                           double narrowest) {
    Repair rest = {0};
    GEOSGeometry *steps[4] = {to_geos(arena, geos, whole),
                              made_valid(geos, to_geos(arena, geos, others), &rest.repaired)};
    steps[2] = steps[0] && steps[1] ? GEOSDifference_r(geos, steps[0], steps[1]) : NULL;
    // Shrinking and growing again wipes out what is narrow.
    steps[3] = steps[2] ? GEOSBufferWithStyle_r(geos, steps[2], -narrowest / 2, 1, GEOSBUF_CAP_FLAT,
                                                GEOSBUF_JOIN_MITRE, 5)
                        : NULL;
    finish(arena, geos,
           steps[3] ? GEOSBufferWithStyle_r(geos, steps[3], narrowest / 2, 1, GEOSBUF_CAP_FLAT,
                                            GEOSBUF_JOIN_MITRE, 5)
                    : NULL,
           &rest);
    for (size_t i = 0; i < COUNT_OF(steps); i++) {
        GEOSGeom_destroy_r(geos, steps[i]);
    }
    return rest.polygons;
}
