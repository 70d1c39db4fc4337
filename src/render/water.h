// Water in pictures: where it is beyond the cells of the ground, and how it ripples.
#pragma once

#include "ground/map.h"
#include "render/hit.h"

// Metres to the shore of the sea or of a mapped body of water; negative on the water. A lake is
// noticed only from near by. Without a map it is infinite.
double shore_distance(Arena *arena, const GroundMap *map, Vec2 place);

// Makes a hit smooth, and tilts its normal by the ripples that show in a spot so many metres wide.
void water_ripple(Hit *hit, float spot);
