// One building, from its site to its triangles: the style, the start shapes, the production process
// and meshing.
#pragma once

#include "derivation/building.h"

// Everything in the result lives in the arena. False if it has failed.
bool building_derive(Arena *arena, const Database *database, const District *district,
                     const Site *site, const Wishes *wishes, Building *building);
