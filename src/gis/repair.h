// Outlines as people draw them, made into sound polygons with GEOS.
#pragma once

#include "gis/features.h"

typedef struct GEOSContextHandle_HS Geos;

Geos *geos_start(void);
void geos_finish(Geos *geos);

typedef struct {
    Polygons polygons;   // valid, with rings that run the right way; the largest first
    bool repaired;       // it crossed itself, had spikes, or lost slivers
    const char *problem; // why there are none
} Repair;

// Coordinates are in metres. Points that repeat, or lie on a straight edge, are dropped.
Repair repair_outline(Arena *arena, Geos *geos, const Polygons *raw);

// What the others leave of `whole`, without slivers narrower than `narrowest` metres.
Polygons polygons_subtract(Arena *arena, Geos *geos, const Polygons *whole, const Polygons *others,
                           double narrowest);
