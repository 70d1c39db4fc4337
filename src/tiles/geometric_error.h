// How far one model of a building lies from another.
#pragma once

#include "derivation/building.h"

// The greatest distance from a vertex of either to the other's triangles, among a sample of their
// vertices that takes in the highest. Both need their submeshes.
double building_deviation(const Building *a, const Building *b);
