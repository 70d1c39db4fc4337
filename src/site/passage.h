// The ground that a passage takes up.
#pragma once

#include "site/site.h"

// The points p with dot(outward, p) <= offset.
typedef struct {
    Vec2 outward;
    double offset;
} HalfPlane;

enum { PASSAGE_SIDES = 4 };

// Anticlockwise. Side i runs from corner i to the next; sides 0 and 2 are the long ones.
void passage_corners(const Passage *passage, Vec2 corners[PASSAGE_SIDES]);
HalfPlane passage_side(const Passage *passage, int side);

// Metres along a line.
typedef struct {
    double from, to; // first, for compare_numbers
} Stretch;

// Narrows a stretch of the line to what lies in the passage, grown by `margin`. `along` has length
// 1. False if next to nothing does.
bool passage_clip(const Passage *passage, double margin, Vec2 start, Vec2 along, Stretch *stretch);

// True if a wall in this direction lies beside the way, and does not stand across it.
bool passage_runs_along(const Passage *passage, Vec2 along);

typedef ARRAY(Stretch) Stretches;

// Appends those parts of a stretch of the line that lie in the polygon, in rising order.
void polygon_clip_line(Arena *arena, const Polygon *polygon, Vec2 start, Vec2 along, Stretch whole,
                       Stretches *inside);
