// From the rasters' cells to the output's grid.
#pragma once

#include "gis/raster/relief.h"

// Fills a patch that starts at `origin`. Its heights depend on nothing but that and the step.
// `trust` is 1 where they were measured, and near 0 where they are filled in. False if reading has
// failed.
bool relief_resample(Relief *relief, Vec2 origin, double step, float heights[PATCH_POINTS],
                     float trust[PATCH_POINTS]);
