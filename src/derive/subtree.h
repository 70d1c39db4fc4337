// Subtrees that are derived once and placed many times.
//
// Most of what stands on a wall depends only on its symbol, size and goals; Symbol.flags says where
// that holds. Such a shape is derived at the origin, and its leaves are then moved to where it is.
// That is so with the caches off too, which is why they change no bit of the output.
#pragma once

#include "derive/derivation.h"

struct Subtree {
    Leaves leaves;
    size_t leaf_count; // with those of the subtrees in it
    Box trimmed;       // what it would have cut at trim planes, had it met any
    uint32_t shapes;
    size_t unmatched, fallbacks;
};

// False if the shape must be derived where it is.
bool subtree_place(Derivation *derivation, const Pending *pending);

// To a tenth of a micrometre, so that sizes which differ by rounding alone are equal.
static inline double snapped(double length) {
    return fabs(length) < 1e8 ? (double)(int64_t)(length * 1e7 + copysign(0.5, length)) / 1e7
                              : length;
}

static inline Vec3 vec3_snapped(Vec3 size) {
    return xyz(snapped(size.x), snapped(size.y), snapped(size.z));
}
