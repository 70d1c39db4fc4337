// The totals of a run.
#pragma once

#include "derivation/building.h"

typedef struct {
    const char *id, *reason;
    bool expected;            // so it is worth a note, not a warning
    const char *duplicate_of; // the id of the footprint that stands for it; may be NULL
} Skipped;

// A building part that is built with its building.
typedef struct {
    const char *id, *building_id;
} Joined;

typedef struct {
    size_t features, built, repaired, underground;
    ARRAY(Skipped) skipped;
    size_t unmatched, fallbacks, leaves, triangles;
    Reports reports;
    struct {
        size_t cells, triangles, blocked_points;
        int lod;
    } ground; // none of it counts in the totals above
    uint64_t seed;
    int lod;
    Origin origin;
    ARRAY(Joined) joined; // of all that was read, not only of the chosen buildings
} Summary;
