// The natural ground: heights on a regular grid, in the output's metres.
#pragma once

#include "geom/polygon.h"

typedef struct {
    Vec2 origin; // of its first point, the south-western one
    double step;
    uint32_t columns, rows; // at least one of each
    const float *heights;   // row by row, northward; all are finite
} HeightGrid;

// The finest first.
typedef ARRAY(HeightGrid) HeightGrids;

// Bilinear, from the first grid that covers the point. Beyond them all, the last one's edge goes
// on.
double height_grids_sample(const HeightGrids *grids, Vec2 point);
