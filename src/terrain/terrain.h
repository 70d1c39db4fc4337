// The ground as it is built on: the natural heights, graded so that streets are level across and
// water is flat. It is one function of the place, so all that stands on it agrees, in any shard.
#pragma once

#include "terrain/coast.h"
#include "terrain/height_grid.h"

// A short length of a graded way.
typedef struct {
    Vec2 from, to;
    double heights[2];
    double half_width; // that is level
    uint32_t way;      // where ways meet, the greater number wins
    bool is_first, is_last;
} GradedSegment;

typedef struct {
    Polygon outline;
    double height;
} LevelArea;

// A zeroed one with grids is the natural ground.
typedef struct {
    HeightGrids grids;
    Coast coast;
    ARRAY(LevelArea) areas;
    ARRAY(GradedSegment) segments;
    BoxTree area_tree, segment_tree;
} Terrain;

// Grading goes in three steps: set the coast and add areas; add ways, the least important first;
// then call terrain_index.
void terrain_add_level_area(Arena *arena, Terrain *terrain, const Polygon *outline);
void terrain_add_way(Arena *arena, Terrain *terrain, const Points *line, double half_width);
void terrain_index(Arena *arena, Terrain *terrain);

// At a point in the output's metres east and north. NULL is the plane at height 0.
double terrain_height(const Terrain *terrain, Vec2 point);
