// Features from GIS files, through GDAL, as plain rings and text.
#pragma once

#include "base/diagnostics.h"
#include "base/names.h"
#include "geom/polygon.h"
#include "gis/fields.h"

typedef struct {
    const char *id; // from a field; NULL if none gives one
    Fields fields;
    // As the file has them, so rings may run either way, repeat points or cross themselves.
    Polygons polygons;
    double elevation;      // the lowest real Z, or NAN
    const char *problem;   // why it has no polygons
    bool cut_off;          // by the border of an extract, which is nobody's mistake
    uint64_t outline_hash; // of the coordinates as read, whatever way and start the rings have
} Feature;

typedef struct {
    Points points;
    Fields fields;
} Line;

typedef struct {
    ARRAY(Feature) features;
    const char *features_crs; // as WKT; NULL if the file does not say
    ARRAY(Line) streets;
    const char *streets_crs;
    Strings field_names; // of the footprints' layer
    Names all_names;     // of all fields and tags, if only some features are wanted
} FeatureSet;

typedef struct {
    const char *path;
    const char *layer, *where, *id_field; // each may be NULL
    // If not NULL: the features to read in full, by their rising numbers. Of the others only the
    // id, the bounds and the building tags are kept. OSM files are always read in full.
    const Indices *wanted;
} FeatureSource;

// The footprints, and the streets if the file has them too.
bool features_read(Arena *arena, const FeatureSource *source, FeatureSet *set,
                   Diagnostics *diagnostics);
// Replaces the set's streets by those of another file.
bool features_read_streets(Arena *arena, const char *path, FeatureSet *set,
                           Diagnostics *diagnostics);

// The four corners of its bounds; none if it has no polygons.
Points feature_corners(Arena *arena, const Feature *feature);

// The files that hold a source's data: itself or what it holds, and those that belong beside it.
Strings features_files(Arena *arena, const char *path);
