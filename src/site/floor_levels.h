// Standing buildings on the terrain.
#pragma once

#include "site/district.h"

// Gives the surveyed district its terrain, and each of its sites the floor level of its entrance.
// Passages then measure their heights from that level. `sites` is the district's own array.
void district_stand_on(District *district, Sites sites, const Terrain *terrain);
