// What the camera and the ground know of a scene's buildings.
#pragma once

#include "site/district.h"

// A building as the camera sees it, in the scene's coordinates.
typedef struct {
    const Site *site;
    Vec3 origin;
    Box reach; // of its footprint and triangles, relative to the origin
    size_t first_surface, surface_count;
    bool is_refined; // it has been derived again, in full detail
} Landmark;

typedef ARRAY(Landmark) Landmarks;

static inline Vec3 landmark_entrance(const Landmark *landmark) {
    return vec3_add(landmark->origin, vec3_from_map(landmark->site->lots.items[0].entrance, 0));
}
