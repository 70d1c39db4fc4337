// Reads all of an OSM file, whatever `wanted` says.
#pragma once

#include "base/diagnostics.h"
#include "feature/feature.h"
#include "feature/feature_source.h"

// It leaves the coordinate systems and `field_names` to the caller.
bool osm_read_whole(Arena *arena, const char *file, const FeatureSource *source, FeatureSet *set,
                    Diagnostics *diagnostics);
