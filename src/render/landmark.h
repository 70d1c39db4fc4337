// What the camera and the ground know of a scene's buildings.
#pragma once

#include "site/district.h"

// Those of Embree's geometries that make one building or cell.
typedef struct {
    size_t first, count;
    bool is_refined; // it has been derived again, in full detail
} GeometrySpan;

// A building as the camera sees it, in the scene's coordinates.
typedef struct {
    const Site *site;
    Vec3 origin;
    Box reach;   // of its footprint and triangles, relative to the origin
    double base; // the lowest ground round it, relative to the origin; at most 0
    GeometrySpan geometries;
} Landmark;

typedef ARRAY(Landmark) Landmarks;

static inline Vec3 landmark_entrance(const Landmark *landmark) {
    return vec3_add(landmark->origin, vec3_from_map(landmark->site->lots.items[0].entrance, 0));
}
