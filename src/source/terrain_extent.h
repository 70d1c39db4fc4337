// Where a city needs heights.
#pragma once

#include "ground/map.h"
#include "source/source.h"
#include "terrain/patches.h"

// Of all its sites, at height 0.
Box town_bounds(const District *district);

// Fills the grids from the source: at `step` metres wherever a building or its ground can ask, and
// coarsely for `background` metres round the town. The city has its ground map by now.
bool city_heights_fill(Arena *arena, const SourceOptions *options, const City *city, double step,
                       double background, const HeightSource *source, HeightGrids *grids,
                       Diagnostics *diagnostics);
