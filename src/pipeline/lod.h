// Picks a level of detail that a file can carry.
#pragma once

#include "pipeline/pipeline.h"

enum { TRIANGLE_BUDGET = 10000000 };

// The highest level at which the chosen buildings stay near the budget, judged by a sample that
// does not depend on their order.
int lod_choose(const Pipeline *pipeline);

// The same for the ground, which has a budget of its own. It is never finer than the buildings.
int lod_choose_ground(const Pipeline *pipeline, const GroundSupply *ground);
