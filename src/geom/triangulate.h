// Polygons to triangles.
#pragma once

#include "geom/mesh.h"

// Appends three point indices for each triangle. Every point is used, so that neighbouring faces
// stay watertight.
void polygon_triangulate(Arena *arena, const Polygon *polygon, Indices *triangles);

// Appends three of the mesh's corner indices for each triangle.
void face_triangulate(Arena *arena, const Mesh *mesh, uint32_t face, Indices *triangles);

// A point that is inside the polygon, even if that is concave.
Vec2 polygon_inner_point(Arena *arena, const Polygon *polygon);
