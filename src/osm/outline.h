// The polygons of a closed way or of a multipolygon, or the reason why it has none.
#pragma once

#include "feature/feature.h"
#include "osm/extract.h"
#include "osm/rings.h"

// For land use, water and the like. Footprints have a lower limit of their own.
enum { MOST_AREA_NODES = 100000 };

typedef struct {
    Arena *arena;   // of the features
    Arena *work;    // lasts as long as the extract
    Arena *scratch; // is reset for each outline
    const OsmExtract *extract;
    const Progress *progress;
} Assembly;

// Both set the feature's polygons or its problem. With `may_be_cut`, what the border of the extract
// has cut is closed if that can be done sensibly, and gets the field "@cut".
void outline_of_way(const Assembly *assembly, const OsmWay *way, bool may_be_cut, Feature *feature);
// Members that are no ways are passed over.
void outline_of_members(const Assembly *assembly, const OsmMembers *members, bool may_be_cut,
                        Feature *feature);

// Marks a feature whose nodes or members the file lacks.
void feature_cut_off(Feature *feature);
bool feature_is_cut_off(const Feature *feature);

// Features must not share points, since they are projected in place.
Polygons polygons_cloned(Arena *arena, const Polygons *polygons);

// By the ids of its ends, or else by their locations.
bool way_is_closed(const OsmWay *way);
// The runs of two or more known locations.
void add_stretches(Arena *arena, RingWay way, RingWays *stretches);

// The tags, after the element's number under the name that GDAL gives it.
Fields fields_of_element(Arena *arena, const char *id_name, int64_t id, const Fields *tags);
