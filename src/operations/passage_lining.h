// The walls, ceilings and floors inside the passages of a building.
#pragma once

#include "operations/operation.h"

// The height of a passage whose way allows this range. The call's arguments are the height that
// suits the building, and the most that it has room for.
double passage_height_within(const Call *call, double least, double most);

// The operation linePassages.
void line_passages(const Call *call);
