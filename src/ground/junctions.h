// Where streets meet.
#pragma once

#include "ground/feature.h"

// The same for points that are equal to a centimetre, as those of ways that share a node are.
uint64_t node_key(Vec2 point);

// Gives each street the stretches of it that belong to junctions: places with three arms or more.
void junctions_find(Arena *arena, GroundFeature *features, size_t count);

bool street_is_at_junction(const GroundFeature *street, double metres_along);
