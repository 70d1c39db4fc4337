// GDAL's typed fields as text.
#pragma once

#include "feature/fields.h"

#include <ogr_api.h>

// Trimmed, and in UTF-8; what is not is taken for Windows-1252.
const char *field_text_cleaned(Arena *arena, const char *text);

// Those that have a value. The fields named in `dates` hold milliseconds since 1970.
Fields fields_of_feature(Arena *arena, OGRFeatureH feature, const Strings *dates);

// A GeoJSON feature's own "id", if that is a whole number; else NULL.
const char *native_id(Arena *arena, OGRFeatureH feature);
