// Areas of which an extract holds only some nodes.
#pragma once

#include "osm/rings.h"

// Joins the loose ends of what is there by straight lines, the nearest first. There are no polygons
// if such a line would cross the outline, or if too much of the outline would be a guess.
Polygons cut_area_closed(Arena *arena, const RingWays *stretches);
