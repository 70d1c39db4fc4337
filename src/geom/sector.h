// Cells of a cylinder or prism: stretches of its outline, between two shrunken copies of it.
#pragma once

#include "geom/polygon.h"

// An outline that can be seen whole from its centre.
typedef struct {
    const Vec2 *points;
    size_t count;
    Vec2 centre;
    double radius;  // to the farthest point
    double apothem; // to the nearest side's line
} Star;

// False if the polygon has holes, or a side that faces away from its centroid.
bool star_make(const Polygon *polygon, Star *star);

// A position on the outline is a side's index plus the share of that side. This finds the one at
// an angle, in degrees anticlockwise from the first point.
double star_position(const Star *star, double angle);
Vec2 star_point(const Star *star, double position);

// The cell between two positions and two scales, from 0 at the centre to 1 at the outline. Cells
// that share their bounds fill the star exactly.
Polygon star_sector(Arena *arena, const Star *star, double from, double to, double inner,
                    double outer);
