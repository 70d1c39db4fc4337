// Features from GIS files, through GDAL, as plain rings and text.
#pragma once

#include "base/diagnostics.h"
#include "feature/feature.h"
#include "feature/feature_source.h"

// The footprints, and the streets if the file has them too.
bool features_read(Arena *arena, const FeatureSource *source, FeatureSet *set,
                   Diagnostics *diagnostics);
// Replaces the set's streets by those of another file.
bool features_read_streets(Arena *arena, const char *path, FeatureSet *set,
                           Diagnostics *diagnostics);

// The files that hold a source's data: itself or what it holds, and those that belong beside it.
Strings features_files(Arena *arena, const char *path);
