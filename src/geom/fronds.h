// A rosette of arching leaves.
#pragma once

#include "geom/mesh.h"

// They spring from the middle of the unit cube and stay inside it, the first nearly upright and the
// last hanging. Each has `steps` pairs of triangular leaflets.
Mesh *fronds_make(Arena *arena, unsigned count, unsigned steps, uint64_t seed);
