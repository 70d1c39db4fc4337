// Finds what repeats, for instancing.
#pragma once

#include "meshing/placement.h"

// Fills in the building's `batches` and `unbatched`.
void batches_make(Derivation *derivation, const Placements *placements);
