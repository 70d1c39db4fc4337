// The footprint of a building that is given as 3D surfaces.
#pragma once

#include "geom/polygon.h"

// Seen from above, a wall is a line.
bool face_is_wall(const Polygon *face);

// The ground that the faces cover, with closed rings.
Polygons faces_footprint(Arena *arena, const Polygons *faces);
