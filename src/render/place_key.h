// Points of a lattice on the map as keys of a Map.
#pragma once

#include "base/hash.h"
#include "geom/vec.h"

// Both coordinates are whole numbers.
static inline uint64_t place_key(Vec2 place) {
    return hash_pair(hash_pair(1, (uint64_t)(int64_t)place.x), (uint64_t)(int64_t)place.y);
}
