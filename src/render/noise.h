// Smooth noise for clouds and for the ground.
#pragma once

#include "base/hash.h"

#include <math.h>

static inline float lattice_value(float x, float y) {
    return (float)hash_to_unit(hash_pair((uint64_t)(int64_t)x, (uint64_t)(int64_t)y));
}

// From 0 to 1, with features about 1 wide.
static inline float value_noise(float x, float y) {
    const float left = floorf(x);
    const float low = floorf(y);
    const float u = (x - left) * (x - left) * (3 - 2 * (x - left));
    const float v = (y - low) * (y - low) * (3 - 2 * (y - low));
    return (lattice_value(left, low) * (1 - u) + lattice_value(left + 1, low) * u) * (1 - v) +
           (lattice_value(left, low + 1) * (1 - u) + lattice_value(left + 1, low + 1) * u) * v;
}

// The same with finer and fainter layers on top.
static inline float layered_noise(float x, float y, int layers) {
    float sum = 0.5F;
    float strength = 0.55F;
    for (int i = 0; i < layers; i++) {
        sum += strength * (value_noise(x, y) - 0.5F);
        const float turned = 1.6F * x + 1.2F * y + 17;
        y = 1.6F * y - 1.2F * x;
        x = turned;
        strength *= 0.52F;
    }
    return sum;
}
