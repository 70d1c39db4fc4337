// Lines and polygons cut by straight lines. Boxes lie on the map, and their height does not count.
#pragma once

#include "geom/polygon.h"

// What lies behind the line through `point`, seen against `normal`. A concave ring may keep edges
// of no width along that line.
Points ring_behind(Arena *arena, Points ring, Vec2 point, Vec2 normal);
// Each ring by itself, in that way. It has no rings if nothing is left.
Polygon polygon_within_box(Arena *arena, const Polygon *polygon, Box box);

// Narrows `shares`, which start as 0 and 1, to the part of the segment in the box. False if none
// is.
bool segment_within_box(Vec2 from, Vec2 to, Box box, double shares[2]);

Polygon polygon_of_ring(Arena *arena, Points ring);
// The rectangle beside a segment, between these distances to its left.
Polygon strip_along(Arena *arena, Vec2 from, Vec2 to, double right, double left);
Polygon polygon_moved(Arena *arena, const Polygon *polygon, Vec2 by);
// A list of one.
Polygons polygons_of(Arena *arena, Polygon polygon);
