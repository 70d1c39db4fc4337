// Parcels from any file of polygons.
#pragma once

#include "feature/feature.h"
#include "gis/files/pipes.h"
#include "site/district.h"

// In the output's metres. A file that names no credible system shares that of the set's footprints,
// which have been projected.
bool parcels_read(Arena *arena, const char *path, Pipes *pipes, const FeatureSet *footprints,
                  const Origin *origin, Polygons *parcels, Diagnostics *diagnostics);
