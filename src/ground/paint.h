// The steps that paint a cell's layers. Their order does not matter.
#pragma once

#include "ground/layout.h"

// paint_streets.c: carriageways with their margins, pavements, lane lines and crossings.
void paint_streets(Layout *layout);
// paint_areas.c: mapped areas, water, paths and the floors of buildings.
void paint_areas(Layout *layout);
// paint_plots.c: parcels, or else each building's share of its block.
void paint_plots(Layout *layout);
// paint_approaches.c: the way from each door to a street or path.
void paint_approaches(Layout *layout);
