// Features as every reader gives them: plain rings and text.
#pragma once

#include "base/names.h"
#include "feature/fields.h"
#include "geom/polygon.h"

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

// The four corners of its bounds; none if it has no polygons.
Points feature_corners(Arena *arena, const Feature *feature);

// Gives a feature whose polygons have been read its hash, or a problem if they pass a limit.
void feature_check_outline(Arena *arena, Feature *feature);
