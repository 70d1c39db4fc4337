// Bridges, which span from abutment to abutment instead of lying on the ground.
#pragma once

#include "ground/layout.h"

// Gives each bridge of the map its deck heights. It comes after grading; `terrain` may be NULL.
void bridges_raise(Arena *arena, GroundMap *map, const Terrain *terrain);

// A start shape for each length of deck whose middle is in the cell.
void add_bridges(Layout *layout);
