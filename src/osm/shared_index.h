// Shards read an OSM file once between them: the first makes an index, while the others wait.
#pragma once

#include "base/diagnostics.h"
#include "feature/feature.h"
#include "feature/feature_source.h"

// The source has `wanted` and a `cache_folder`. If no index can be kept there, this says so in a
// note, and reads the whole file.
bool osm_read_region(Arena *arena, const char *file, const FeatureSource *source, FeatureSet *set,
                     Diagnostics *diagnostics);

// Deletes the indexes that shards have left in their `cache_folder`.
void osm_remove_indexes(Arena *arena, const char *folder);
