// A smooth surface through scattered heights, by moving least squares: at each place it is the
// plane that fits them best, the nearest counting most. Heights that lie in a plane give that
// plane, and beyond them the surface levels off.
#pragma once

#include "base/map.h"
#include "geom/plane_fit.h"

// Heights are summed in square cells, at levels of which each has twice the size of the last.
enum { SPOT_LEVELS = 13 };

// Give it the first member.
typedef struct {
    double finest_cell; // in metres; nothing smaller shows
    Map by_key;
    ARRAY(PlaneFit) cells; // each round its middle
    PlaneFit all;
} SpotHeights;

// It counts only from `first_level` up. The surface's last bits depend on the order of the calls.
void spot_heights_add(Arena *arena, SpotHeights *spots, Vec2 at, double height, int first_level);

// It must have a height.
double spot_heights_sample(const SpotHeights *spots, Vec2 point);
