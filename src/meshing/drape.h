// Rules make the ground flat. This lays it over the terrain: triangles are cut where the terrain
// bends, and raised by its height. Pieces that met on the flat still meet.
#pragma once

#include "meshing/placement.h"

// Replaces the placements that are draped by ones that lie on the terrain of the derivation's cell.
void drape_placements(Derivation *derivation, Placements *placements);
