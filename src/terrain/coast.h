// Coastlines, which have the land on their left.
#pragma once

#include "geom/box_tree.h"
#include "terrain/height_grid.h"

typedef struct {
    Vec2 from, to;
    bool is_first, is_last; // no other joins it there, as at the edge of an extract
} CoastSegment;

// A zeroed one has no sea.
typedef struct {
    ARRAY(CoastSegment) segments;
    BoxTree tree;
    double height;              // of the ground under the sea's surface
    const HeightGrids *natural; // may be NULL
} Coast;

void coast_add_line(Arena *arena, Coast *coast, const Points *line);
// Call it once all lines are added.
void coast_index(Arena *arena, Coast *coast);

// To the nearest coastline: negative at sea, and infinite if there is none. Beyond a line's
// open end, ground that is well above the sea is land on either side.
double coast_distance(const Coast *coast, Vec2 point);
