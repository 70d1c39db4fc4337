// Which files belong to a raster.
#pragma once

#include "base/text.h"

// True for a file that only accompanies a raster, such as a world file.
bool is_raster_sidecar(const char *name);
// True if the file of that name accompanies this very raster. Both are paths in one folder.
bool raster_has_sidecar(Arena *arena, const char *raster, const char *name);

// The file on disk, and then its sidecars. None for a pipe.
Strings raster_paths(Arena *arena, const char *path);
