// All that is no footprint: streets, the points that shape a building, and the ground.
#pragma once

#include "osm/outline.h"

// False if it was cancelled.
bool surroundings_add(const Assembly *assembly, bool with_ground, FeatureSet *set);

// Adds it to the lists that its tags put it in, if any.
void surroundings_add_point(Arena *arena, PointFeature point, bool with_ground, FeatureSet *set);
