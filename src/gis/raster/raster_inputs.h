// The rasters that the user's paths hold: taken from pipes, unpacked and surveyed.
#pragma once

#include "gis/files/pipes.h"
#include "gis/raster/raster.h"

// Adds those of one path, the one that wins first. Each has heights and a lattice.
bool rasters_of_path(RasterReader *reader, Spool *spool, Pipes *pipes, const char *path,
                     Rasters *rasters);

// All files on disk that those are read from.
Strings terrain_files(Arena *arena, const char *path);
