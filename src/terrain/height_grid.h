// The natural ground: heights on a regular grid, in the output's metres.
#pragma once

#include "base/map.h"
#include "geom/polygon.h"
#include "terrain/spot_heights.h"

typedef struct {
    Vec2 origin; // of its first point, the south-western one
    double step;
    uint32_t columns, rows; // at least one of each
    const float *heights;   // row by row, northward; all are finite
} HeightGrid;

// A patch is a square grid of so many steps, on a lattice of patches that starts at (0, 0).
enum { PATCH_STEPS = 64, PATCH_POINTS = (PATCH_STEPS + 1) * (PATCH_STEPS + 1) };

// Of the patch that holds the point.
uint64_t patch_number(double step, Vec2 point);

// Any patches come first. The last grid serves wherever there is none, and its bounds are those of
// the background in pictures.
typedef struct {
    HeightGrid *items;
    size_t count, capacity;
    Map patches; // by their numbers
    double patch_step;
    const SpotHeights *spots; // if not NULL, they give all heights
} HeightGrids;

// Makes empty grids stand for the spots. They get one coarse grid of those, over `background`.
void height_grids_of_spots(Arena *arena, HeightGrids *grids, const SpotHeights *spots,
                           Box background);

// Bilinear. Beyond the last grid, its edge goes on.
double height_grids_sample(const HeightGrids *grids, Vec2 point);
