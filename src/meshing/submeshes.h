// Placed patches, gathered into one submesh for each material and role.
#pragma once

#include "meshing/placement.h"

Submeshes submeshes_of(Derivation *derivation, const Placements *placements, bool with_nodes);
