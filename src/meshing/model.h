// From leaves to triangles.
#pragma once

#include "derivation/derivation.h"

// Fills in the building's submeshes, counts and height.
void model_build(Derivation *derivation);
