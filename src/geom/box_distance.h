// How far a box is from things on the map, for a BoxSearch. Heights do not count, and the box is
// taken to be a little larger than it is, so that rounding never hides an item.
#pragma once

#include "geom/vec.h"

#define BOX_SLACK 1e-4

typedef struct {
    Vec2 min, max;
} MapBox;

static inline MapBox box_on_map(const Box *box) {
    return (MapBox){{box->min.x - BOX_SLACK, -box->max.z - BOX_SLACK},
                    {box->max.x + BOX_SLACK, -box->min.z + BOX_SLACK}};
}

static inline double box_distance_from_point(const Box *box, Vec2 point) {
    const MapBox map = box_on_map(box);
    return vec2_distance(point, (Vec2){clamped(point.x, map.min.x, map.max.x),
                                       clamped(point.y, map.min.y, map.max.y)});
}

// The greatest dot product of the direction with a point of the box, taken from `origin`.
static inline double box_reach(const Box *box, Vec2 origin, Vec2 direction) {
    const MapBox map = box_on_map(box);
    const Vec2 corner = {direction.x > 0 ? map.max.x : map.min.x,
                         direction.y > 0 ? map.max.y : map.min.y};
    return vec2_dot(direction, vec2_sub(corner, origin));
}

// In lengths of `direction`; infinite if the ray misses the box.
static inline double box_distance_along_ray(const Box *box, Vec2 origin, Vec2 direction) {
    const MapBox map = box_on_map(box);
    // Dividing by zero gives the right infinities.
    const double xs[] = {(map.min.x - origin.x) / direction.x,
                         (map.max.x - origin.x) / direction.x};
    const double ys[] = {(map.min.y - origin.y) / direction.y,
                         (map.max.y - origin.y) / direction.y};
    const double entry = greater(greater(lesser(xs[0], xs[1]), lesser(ys[0], ys[1])), 0);
    return entry <= lesser(greater(xs[0], xs[1]), greater(ys[0], ys[1])) ? entry : INFINITY;
}
