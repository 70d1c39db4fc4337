// Polygons go into GEOS and come out again. The context owns every geometry, so that none is lost
// when memory is spent; if GEOS spends it, these functions call memory_give_up.
#pragma once

#include "geom/polygon.h"
#include "gis/geos.h"

#define GEOS_USE_ONLY_R_API
#include <geos_c.h>

struct Geos {
    GEOSContextHandle_t handle;
    Arena arena;
    ARRAY(GEOSGeometry *) held; // always with room for one more
    bool is_out_of_memory;
};

// Takes the result of a GEOS function, which is NULL if that has failed, and gives it back.
GEOSGeometry *geos_hold(Geos *geos, GEOSGeometry *geometry);
// Destroys all that is held.
void geos_release(Geos *geos);

// One held multipolygon. Rings with fewer than three points are left out.
GEOSGeometry *geos_multipolygon(Geos *geos, const Polygons *polygons);
// The points of a ring, without the repeat of the first.
Points geos_ring_points(Arena *arena, const Geos *geos, const GEOSGeometry *ring);
