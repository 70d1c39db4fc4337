// What the steps of loading a city share.
#pragma once

#include "feature/field_goals.h"
#include "gis/repair.h"
#include "source/source.h"

typedef struct Footprint Footprint;

struct Footprint {
    const Feature *feature;
    const char *id;

    Repair shape;
    const Footprint *whole; // of a building part that has found its building
    ARRAY(const Footprint *) parts;
};

typedef ARRAY(Footprint) Footprints;

// rectangle_and_facade.c

// The source's facade or rectangle.
District drawn_district(Arena *arena, const Database *database, const SourceOptions *source);

// region.c

// Scans the file for the features that the source's region needs.
bool region_scan(Arena *arena, const SourceOptions *source, Indices *wanted,
                 Diagnostics *diagnostics);

// filter.c

// Fills in `chosen` by the source's ids and window.
bool choose_sites(Arena *arena, const SourceOptions *source, City *city, Diagnostics *diagnostics);

// sites.c

// Those that cannot be built are listed in the summary.
Sites sites_of_footprints(Arena *arena, const SourceOptions *source, FieldMapper *mapper,
                          Footprints *footprints, Summary *summary);

// ids.c

// Gives each an id of its own that does not depend on the order of the file. Returns how many had
// to be told apart from a namesake.
size_t assign_ids(Arena *arena, Footprints *footprints);

// building_parts.c

bool is_building_part(const Fields *fields);
bool is_underground(const Fields *fields);
// Links each building part to the smallest building that it lies in.
void assign_parts(Arena *arena, Footprints *footprints);
// What is built of a building's own outline beside its parts; often nothing.
Polygons outline_beside_parts(Arena *arena, Geos *geos, const Footprint *building);
// Parts are often drawn one through another, each from the ground. A flat-roofed one gives way to
// those that are taller, so that no two walls lie in one place.
Polygons part_beside_taller(Arena *arena, Geos *geos, const Footprint *part);
// A rough height in metres, for ordering; 0 if the fields give none.
double rough_height(const Fields *fields);

// streets.c

// Tunnels and motorways front no house, and are left out.
StreetSegments street_segments(Arena *arena, const FeatureSet *set);
