// How low and how high the terrain lies under a shape. Heights are relative to the site's origin.
#pragma once

#include "derivation/derivation.h"

typedef struct {
    double lowest, highest;
} HeightRange;

// Under a point that is relative to the site's origin. Without terrain it is 0.
double terrain_under_point(Derivation *derivation, Vec3 point);
HeightRange terrain_under_line(Derivation *derivation, Vec3 from, Vec3 to);
// Along the shape's edges and within its faces; for a shape without any, along its scope's x.
HeightRange terrain_under_shape(Derivation *derivation, const Shape *shape);
