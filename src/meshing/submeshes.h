// Placed patches, gathered into one submesh for each material and role.
#pragma once

#include "meshing/placement.h"

Submeshes submeshes_of(Arena *arena, const Placements *placements, bool with_nodes);
