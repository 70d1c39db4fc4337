// Elements as they are kept once the file has been read.
#pragma once

#include "osm/element.h"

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
