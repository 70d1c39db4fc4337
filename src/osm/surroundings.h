// All that is no footprint: streets, the points that shape a building, and the ground.
#pragma once

#include "osm/outline.h"

// False if it was cancelled.
bool surroundings_add(const Assembly *assembly, bool with_ground, FeatureSet *set);
