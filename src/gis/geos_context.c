#include "gis/geos_context.h"

#include <stdlib.h>
#include <string.h>

// The C API turns each exception into its text.
static void note_error(const char *message, void *context) {
    Geos *geos = context;
    geos->is_out_of_memory |= strstr(message, "bad_alloc") != NULL;
}

Geos *geos_start(void) {
    Geos *geos = calloc(1, sizeof *geos);
    GEOSContextHandle_t handle = geos ? GEOS_init_r() : NULL;
    if (!handle) {
        free(geos);
        memory_give_up();
    }
    geos->handle = handle;
    GEOSContext_setErrorMessageHandler_r(handle, note_error, geos);
    return geos;
}

void geos_release(Geos *geos) {
    for (; geos->held.count; geos->held.count--) {
        GEOSGeom_destroy_r(geos->handle, LAST(geos->held));
    }
}

void geos_finish(Geos *geos) {
    geos_release(geos);
    GEOS_finish_r(geos->handle);
    arena_free(&geos->arena);
    free(geos);
}

GEOSGeometry *geos_hold(Geos *geos, GEOSGeometry *geometry) {
    if (geometry) {
        geos->held.items[geos->held.count++] = geometry;
    }
    if (geos->is_out_of_memory) {
        memory_give_up();
    }
    RESERVE(&geos->arena, geos->held, geos->held.count + 1);
    return geometry;
}

// The ring is closed, whether or not it was.
static bool hold_ring(Geos *geos, const Vec2 *points, size_t count) {
    count -= count > 1 && vec2_distance(points[0], points[count - 1]) == 0;
    GEOSCoordSequence *sequence =
        count < 3 ? NULL : GEOSCoordSeq_create_r(geos->handle, (unsigned)count + 1, 2);
    for (unsigned i = 0; sequence && i <= count; i++) {
        GEOSCoordSeq_setXY_r(geos->handle, sequence, i, points[i % count].x, points[i % count].y);
    }
    return geos_hold(geos, sequence ? GEOSGeom_createLinearRing_r(geos->handle, sequence) : NULL);
}

// GEOS takes over what is held from `first` on. Gives their number.
static unsigned hand_over(Geos *geos, size_t first) {
    const size_t count = geos->held.count - first;
    geos->held.count = first;
    return (unsigned)count;
}

static void hold_polygon(Geos *geos, const Polygon *polygon) {
    const size_t first = geos->held.count;
    for (size_t r = 0; r < polygon->rings.count; r++) {
        const Ring ring = polygon->rings.items[r];
        if (!hold_ring(geos, polygon->points.items + ring.first, ring.count) && !r) {
            return;
        }
    }
    const unsigned count = hand_over(geos, first);
    if (count) {
        GEOSGeometry **rings = geos->held.items + first;
        geos_hold(geos, GEOSGeom_createPolygon_r(geos->handle, rings[0], rings + 1, count - 1));
    }
}

GEOSGeometry *geos_multipolygon(Geos *geos, const Polygons *polygons) {
    const size_t first = geos->held.count;
    RESERVE(&geos->arena, geos->held, first + 1);
    for (size_t i = 0; i < polygons->count; i++) {
        hold_polygon(geos, &polygons->items[i]);
    }
    const unsigned count = hand_over(geos, first);
    return geos_hold(geos, GEOSGeom_createCollection_r(geos->handle, GEOS_MULTIPOLYGON,
                                                       geos->held.items + first, count));
}

Points geos_ring_points(Arena *arena, const Geos *geos, const GEOSGeometry *ring) {
    const GEOSCoordSequence *sequence = GEOSGeom_getCoordSeq_r(geos->handle, ring);
    unsigned count = 0;
    GEOSCoordSeq_getSize_r(geos->handle, sequence, &count);
    Points points = {0};
    for (unsigned i = 1; i < count; i++) {
        Vec2 point = {0, 0};
        GEOSCoordSeq_getXY_r(geos->handle, sequence, i - 1, &point.x, &point.y);
        PUSH(arena, points, point);
    }
    return points;
}
