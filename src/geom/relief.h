// Depth for flat shapes in the plane z = 0. None has a back, since that would lie against a wall.
#pragma once

#include "geom/mesh.h"

// The faces at z = 1 with walls down to z = 0, for stretching to a depth.
const Mesh *relief_raised(Arena *arena, const Mesh *flat);
// Those walls alone, facing inward: the sides of a hole.
const Mesh *relief_reveals(Arena *arena, const Mesh *flat);

typedef struct {
    double width; // inside the outline; negative for outside
    double depth;
    bool open; // leaves out the first edge, as round a door
} Rim;

// A raised band along a convex outline, mitred at its corners.
const Mesh *relief_rim(Arena *arena, const Polygon *outline, Rim rim);
