// Volumes from faces.
#pragma once

#include "geom/mesh.h"

// Adds a closed solid between a face and its copy moved by `shifts`, one for each of the face's
// corners. The faces come as bottom, top, then one side for each edge. Sides start with their foot.
void extrude_face(MeshBuilder *builder, const Mesh *mesh, uint32_t face, const Vec3 *shifts);

// Adds a closed pyramid on a face's outer ring: the bottom, then one side for each edge.
void pyramid_on_face(MeshBuilder *builder, const Mesh *mesh, uint32_t face, Vec3 apex, Face sides);
