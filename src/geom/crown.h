// Crowns of leaves, and the limbs that carry them. Each mesh lies in the unit cube, to be stretched
// onto a scope.
#pragma once

#include "geom/mesh.h"

typedef struct {
    // Points of (radius, height) from the bottom up, turned about the cube's upright middle line. A
    // radius of 1 reaches the cube's sides.
    Points profile;
    uint64_t seed;
} Crown;

// A ball of leaves just inside the crown's surface.
typedef struct {
    Vec3 centre, outward;
    double radius;
} Clump;

// Spread evenly over the surface. The fewer they are, the larger.
Clump *crown_clumps(Arena *arena, const Crown *crown, unsigned count);

// Loose triangles in clumps, whose corners lie about `size` apart. They face out of their clump and
// up, so that a clump is shaded as one body.
Mesh *crown_foliage(Arena *arena, const Crown *crown, unsigned clumps, unsigned leaves,
                    double size);

// The whole crown as one closed, uneven solid of 2 * sides * rings triangles.
Mesh *crown_lump(Arena *arena, const Crown *crown, unsigned sides, unsigned rings);

// Limbs that rise from the middle of the cube's floor, where they are `thickness` across, and fork
// until one ends in each clump.
Mesh *crown_branches(Arena *arena, const Crown *crown, unsigned clumps, double thickness);
