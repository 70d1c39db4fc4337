// The totals of a run.
#pragma once

#include "derivation/building.h"

typedef struct {
    const char *id, *reason;
    bool expected; // so it is worth a note, not a warning
} Skipped;

typedef struct {
    size_t features, built, repaired, underground;
    ARRAY(Skipped) skipped;
    size_t unmatched, fallbacks, leaves, triangles;
    Reports reports;
    uint64_t seed;
    int lod;
    Origin origin;
} Summary;
