// Coastlines, which have the land on their left.
#pragma once

#include "geom/box_tree.h"
#include "geom/polygon.h"

typedef struct {
    Vec2 from, to;
} CoastSegment;

// A zeroed one has no sea.
typedef struct {
    ARRAY(CoastSegment) segments;
    BoxTree tree;
    double height; // of the ground under the sea's surface
} Coast;

void coast_add_line(Arena *arena, Coast *coast, const Points *line);
// Call it once all lines are added.
void coast_index(Arena *arena, Coast *coast);

// To the nearest coastline: negative at sea, and infinite if there is none.
double coast_distance(const Coast *coast, Vec2 point);
