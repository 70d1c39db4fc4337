// The height and colour of the ground along the borders of its cells, for the land that joins them.
#pragma once

#include "derivation/building.h"
#include "render/ray.h"

enum { BORDER_STEP = 2 }; // metres between samples

typedef struct {
    Vec2 place; // in the output's metres
    float lift; // metres above the terrain
    vec3s color;
    Role role;
} BorderSample;

// A zeroed one is empty.
typedef struct {
    ARRAY(BorderSample) samples;
    Map by_place;
} CellBorders;

// Takes samples from the triangles that have an edge on the border of the cell with this corner.
void cell_borders_add(Arena *arena, CellBorders *borders, const Terrain *terrain, Vec2 corner,
                      const Submesh *submesh, vec3s color);

// The greatest lift of the samples at and next to a place; `usual` if there are none.
double cell_borders_lift(const CellBorders *borders, Vec2 place, double usual);
