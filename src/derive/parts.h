// Placed patches, gathered into one part for each material and role.
#pragma once

#include "derive/placement.h"

Parts parts_of(Arena *arena, const Placements *placements, bool with_nodes);
