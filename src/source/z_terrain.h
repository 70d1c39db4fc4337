// The natural ground from the Z of outlines and streets.
#pragma once

#include "source/source.h"

// The set is in metres, and the city has sites. The grids stay empty if nothing has Z. `floors`
// gets the height of each site whose outline has one Z, and NAN for the others.
bool z_terrain_load(Arena *arena, const FeatureSet *set, const City *city, HeightGrids *grids,
                    Numbers *floors, Diagnostics *diagnostics);
