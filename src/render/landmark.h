// What the camera and the ground know of a scene's buildings.
#pragma once

#include "site/district.h"

// A building as the camera sees it, in the scene's coordinates.
typedef struct {
    const Site *site;
    Vec3 origin;
    Box reach; // of its footprint and triangles, relative to the origin
    size_t first_surface, surface_count;
} Landmark;

typedef ARRAY(Landmark) Landmarks;
