// The cell, cut into regions by its layers.
#pragma once

#include "ground/layout.h"

typedef struct {
    const Label *label;
    Polygon outline;
    const Label **beyond; // for each edge; NULL along the cell's border
} GroundRegion;

typedef ARRAY(GroundRegion) GroundRegions;

// They cover the cell once. False if GEOS fails; then there is one region, for all of the cell.
bool regions_find(Layout *layout, GroundRegions *regions);
