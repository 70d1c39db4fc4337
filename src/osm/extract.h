// The elements of a file that matter, gathered in three passes: the relations, then the ways, then
// only the nodes that those need. So neither the file's order nor its size counts.
#pragma once

#include "base/names.h"
#include "osm/kept_elements.h"
#include "osm/scan.h"

// The texts of tags go into `lasting`, so that features can share them. All else goes into the
// scan's arena.
bool osm_extract(Arena *lasting, OsmScan *scan, bool with_ground, OsmExtract *extract);

// NULL if the file lacks it.
const OsmWay *extract_way(const OsmExtract *extract, int64_t id);
const OsmRelation *extract_relation(const OsmExtract *extract, int64_t id);
// Nodes that the file lacks have NO_LOCATION.
Locations way_locations(Arena *arena, const OsmExtract *extract, const OsmWay *way);
