// A row of random numbers for making uneven shapes. One seed always gives the same row.
#pragma once

#include "base/hash.h"
#include "geom/vec.h"

// In radians. Points that follow each other at this angle never line up.
#define GOLDEN_ANGLE 2.39996322972865332

typedef struct {
    uint64_t seed, count;
} Draws;

static inline double draw_between(Draws *draws, double low, double high) {
    return low + (high - low) * hash_to_unit(hash_pair(draws->seed, draws->count++));
}

// The level unit vector at this angle about y, anticlockwise from x as seen from above.
static inline Vec3 level_direction(double angle) {
    return xyz(cos(angle), 0, -sin(angle));
}

// Uniform on the unit sphere.
static inline Vec3 draw_direction(Draws *draws) {
    const double y = draw_between(draws, -1, 1);
    const Vec3 level = level_direction(draw_between(draws, 0, 2 * PI));
    return vec3_step(xyz(0, y, 0), level, sqrt(1 - y * y));
}
