// The option `where` on OSM's buildings, in GDAL's SQL.
#pragma once

#include "base/diagnostics.h"
#include "feature/feature.h"
#include "feature/feature_source.h"

// The columns that are there whatever the file holds. The last, other_tags, has all other tags.
Strings osm_columns(Arena *arena);

// Keeps the features that meet the condition. It may also name any tag among `set->all_names`, as
// it is or with _ for each colon.
bool osm_apply_where(Arena *scratch, const FeatureSource *source, FeatureSet *set,
                     Diagnostics *diagnostics);
