// Streets for footprints that came without any.
#pragma once

#include "feature/feature.h"
#include "site/district.h"

// A short line before each main front that has room for one. Those of neighbours run into one
// another. Each has the field @street=guessed.
LineFeatures streets_guess(Arena *arena, const District *district, const Polygons *parcels);
