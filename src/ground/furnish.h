// The steps that turn a painted cell into start shapes.
#pragma once

#include "ground/regions.h"

// surfaces.c: each region, and the edges between regions that rules may build on.
void add_surfaces(Layout *layout, const GroundRegions *regions);
// lines.c: mapped lines such as fences and rails.
void add_lines(Layout *layout);
// spots.c: mapped points, and places along streets and in the open where something could stand.
void add_spots(Layout *layout);
