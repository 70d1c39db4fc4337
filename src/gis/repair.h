// Outlines as people draw them, made into sound polygons with GEOS.
#pragma once

#include "geom/polygon.h"
#include "gis/geos.h"

typedef struct {
    Polygons polygons;   // valid, with rings that run the right way; the largest first
    bool repaired;       // it crossed itself, had spikes, or lost slivers
    const char *problem; // why there are none
} Repair;

// Coordinates are in metres. Points that repeat, or lie on a straight edge, are dropped.
Repair repair_outline(Arena *arena, Geos *geos, const Polygons *raw);

// What the others leave of `whole`, without slivers narrower than `narrowest` metres. The others
// may overlap. If GEOS fails, all of `whole` is left.
Polygons polygons_subtract(Arena *arena, Geos *geos, const Polygons *whole, const Polygons *others,
                           double narrowest);
// In square metres. Each set is valid, as a repair leaves it.
double polygons_shared_area(Geos *geos, const Polygons *a, const Polygons *b);
