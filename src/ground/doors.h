// Where the derived buildings have their doors, so that paths can lead to them.
#pragma once

#include "pipeline/sink.h"

typedef struct {
    Vec2 at; // its middle, on the outline, in the output's metres
    Vec2 outward;
    double width;
} Door;

typedef ARRAY(Door) Doors;

// A sink for buildings that keep their doors. They must be of a level of detail that has any.
typedef struct {
    Sink sink;
    Arena *arena;
    const District *district;
    Doors *of_site;
    bool *is_known; // for each site
} DoorFinder;

// In metres: no door changes the ground farther from it than this.
#define DOOR_REACH 50.0

enum { COARSEST_LOD_WITH_DOORS = 2 };

void door_finder_start(DoorFinder *finder, Arena *arena, const District *district);

// Of a building that the finder has not seen: one door at the entrance that the survey gave it.
Doors doors_of_site(const DoorFinder *finder, uint32_t site, Arena *arena);
