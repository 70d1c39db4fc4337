// The elements of a file that matter, gathered in three passes: the relations, then the ways, then
// only the nodes that those need. So neither the file's order nor its size counts.
#pragma once

#include "base/names.h"
#include "osm/scan.h"

// What all kept elements start with. Tags are sorted by key.
typedef struct {
    int64_t id, version;
    Fields tags;
} OsmHead;

typedef struct {
    OsmHead head;
    Location at;
} OsmNode;

typedef struct {
    OsmHead head;
    uint32_t count;
    const int64_t *nodes;      // NULL if the file has only their locations
    const Location *locations; // NULL unless the file has them in the way
} OsmWay;

typedef struct {
    OsmHead head;
    OsmMembers members; // without locations: those have become ways
} OsmRelation;

// Each array is sorted by id, and holds no element twice.
typedef struct {
    ARRAY(OsmNode) nodes; // only those whose tags matter
    ARRAY(OsmWay) ways;
    ARRAY(OsmRelation) relations;
    OsmIds node_ids; // of the ways' nodes
    Location *node_locations;
} OsmExtract;

// The texts of tags go into `lasting`, so that features can share them. All else goes into the
// scan's arena.
bool osm_extract(Arena *lasting, OsmScan *scan, bool with_ground, OsmExtract *extract);

// NULL if the file lacks it.
const OsmWay *extract_way(const OsmExtract *extract, int64_t id);
const OsmRelation *extract_relation(const OsmExtract *extract, int64_t id);
// Nodes that the file lacks have NO_LOCATION.
Locations way_locations(Arena *arena, const OsmExtract *extract, const OsmWay *way);
