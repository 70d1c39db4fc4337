// The natural ground from the user's rasters.
#pragma once

#include "source/source.h"

// The set is in metres, and the city has sites. `crs` is that of the first raster, or NULL.
bool raster_terrain_load(Arena *arena, const SourceOptions *source, Pipes *pipes,
                         const FeatureSet *set, const City *city, HeightGrids *grids,
                         const char **crs, Diagnostics *diagnostics);
