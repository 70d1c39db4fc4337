// Footprints made ready for building: placed, repaired, named, given their goals, and surveyed.
#pragma once

#include "export/writer.h"
#include "gis/features.h"

typedef struct {
    FeatureSource footprints;
    const char *streets; // may be NULL
    const char *crs;     // overrides the file's; may be "local" or NULL
    Strings fields;      // see field_mapper_create
    bool use_elevation;  // Z values give the height of the ground
} CitySource;

typedef struct {
    District district;
    Summary summary; // what reading alone can tell
} City;

bool city_load(Arena *arena, const Database *database, const CitySource *source, unsigned threads,
               City *city, Diagnostics *diagnostics);

// One lot that covers x 0..width and z -depth..0, with its front at z = 0.
City city_of_rectangle(Arena *arena, double width, double depth);
