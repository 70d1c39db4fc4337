// Cutting a mesh with a plane.
#pragma once

#include "geom/mesh.h"

// What lies inside the plane. A closed mesh stays closed: the cut gets caps. Returns the very same
// mesh if nothing is cut off.
const Mesh *mesh_cut(Arena *arena, const Mesh *mesh, Plane plane);
