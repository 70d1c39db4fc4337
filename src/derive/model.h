// From leaves to triangles.
#pragma once

#include "derive/derivation.h"

// Fills in the building's parts, counts and height.
void model_build(Derivation *derivation);
