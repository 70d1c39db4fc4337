#include "ground/buffers.h"

enum { STEPS_PER_QUARTER = 4 };
static const double LONGEST_MITRE = 2;

Lines lines_near(const Layout *layout, const Points *line, double margin) {
    const Box box = box_grown(layout->reach, margin);
    Lines lines = {0};
    bool goes_on = false;
    for (size_t i = 0; i + 1 < line->count; i++) {
        const Box bounds = box_of_places(line->items[i], line->items[i + 1]);
        const bool is_near = boxes_meet(&bounds, &box);
        if (is_near && !goes_on) {
            PUSH(layout->arena, lines, (Points){&line->items[i], 1});
        }
        if (is_near) {
            LAST(lines).count++;
        }
        goes_on = is_near;
    }
    return lines;
}

const GEOSGeometry *geometry_of_lines(Layout *layout, const Lines *lines) {
    Geos *geos = layout->geos;
    const size_t first = geos->held.count;
    for (size_t i = 0; i < lines->count; i++) {
        const Points *line = &lines->items[i];
        GEOSCoordSequence *points = GEOSCoordSeq_copyFromBuffer_r(
            geos->handle, &line->items[0].x, (unsigned)line->count, false, false);
        geos_hold(geos, points ? GEOSGeom_createLineString_r(geos->handle, points) : NULL);
    }
    // The collection takes them over.
    const unsigned count = (unsigned)(geos->held.count - first);
    geos->held.count = first;
    return geos_hold(geos, GEOSGeom_createCollection_r(geos->handle, GEOS_MULTILINESTRING,
                                                       geos->held.items + first, count));
}

const GEOSGeometry *geometry_grown(Layout *layout, const GEOSGeometry *geometry, double distance) {
    Geos *geos = layout->geos;
    return geometry
               ? geos_hold(geos, GEOSBuffer_r(geos->handle, geometry, distance, STEPS_PER_QUARTER))
               : NULL;
}

const GEOSGeometry *geometry_grown_square(Layout *layout, const GEOSGeometry *geometry,
                                          double distance) {
    Geos *geos = layout->geos;
    return geometry ? geos_hold(geos, GEOSBufferWithStyle_r(geos->handle, geometry, distance, 1,
                                                            GEOSBUF_CAP_FLAT, GEOSBUF_JOIN_MITRE,
                                                            LONGEST_MITRE))
                    : NULL;
}

static void collect(Layout *layout, const GEOSGeometry *geometry, Polygons *polygons) {
    GEOSContextHandle_t handle = layout->geos->handle;
    const int type = GEOSGeomTypeId_r(handle, geometry);
    for (int i = 0; type >= GEOS_MULTIPOLYGON && i < GEOSGetNumGeometries_r(handle, geometry);
         i++) {
        collect(layout, GEOSGetGeometryN_r(handle, geometry, i), polygons);
    }
    if (type != GEOS_POLYGON || GEOSisEmpty_r(handle, geometry)) {
        return;
    }
    Polygon polygon = {0};
    for (int r = 0; r <= GEOSGetNumInteriorRings_r(handle, geometry); r++) {
        const GEOSGeometry *ring = r ? GEOSGetInteriorRingN_r(handle, geometry, r - 1)
                                     : GEOSGetExteriorRing_r(handle, geometry);
        const Points points = geos_ring_points(layout->arena, layout->geos, ring);
        polygon_add_ring(layout->arena, &polygon, points.items, points.count);
    }
    PUSH(layout->arena, *polygons, polygon);
}

Polygons polygons_of_geometry(Layout *layout, const GEOSGeometry *geometry) {
    Polygons polygons = {0};
    if (geometry) {
        collect(layout, geometry, &polygons);
    }
    return polygons;
}

const GEOSGeometry *geometry_of_union(Layout *layout, const Polygons *polygons) {
    Geos *geos = layout->geos;
    const GEOSGeometry *all = geos_multipolygon(geos, polygons);
    return all ? geos_hold(geos, GEOSUnaryUnion_r(geos->handle, all)) : NULL;
}
