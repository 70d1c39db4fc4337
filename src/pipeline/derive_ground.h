// One cell of the ground, from its start shapes to its triangles.
#pragma once

#include "derivation/building.h"
#include "site/ground_cell.h"

// The result lives in the arena, and refers to the cell.
void ground_derive(Arena *arena, const Database *database, const District *district,
                   const GroundCell *cell, const Wishes *wishes, Building *result);
