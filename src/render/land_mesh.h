// Triangles, seen from above, that cover the map from the cells of the ground to the horizon. They
// come from a quadtree, are small near the town and along shores, and meet without cracks.
#pragma once

#include "base/map.h"
#include "ground/map.h"

typedef struct {
    Boxes town;           // the cells or else the buildings, at height 0; at least one
    bool town_is_ground;  // they are cells, which the mesh leaves out
    bool has_relief;      // so it needs more triangles
    const GroundMap *map; // for its shores; may be NULL
} LandExtent;

typedef struct {
    Points places;     // in the output's metres
    Numbers distances; // of each from the town
    Indices corners;   // three for each triangle, anticlockwise
    Indices seams;     // two for each edge that lies on the border of a cell
} LandMesh;

LandMesh land_mesh_make(Arena *arena, const LandExtent *extent);
