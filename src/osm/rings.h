// Polygons from the ways of a multipolygon. Geometry decides what is a hole, since roles are often
// missing or wrong.
#pragma once

#include "geom/polygon.h"
#include "osm/element.h"

typedef struct {
    Locations locations;
    bool is_inner; // by its role
} RingWay;

typedef ARRAY(RingWay) RingWays;

// All locations must be known. The ways may be split anywhere, and come in any order and direction.
// An edge that occurs twice is none, so rings that share one become one. If a ring stays open, this
// gives false and the place of a loose end. The results are in degrees.
bool rings_from_ways(Arena *arena, const RingWays *ways, Polygons *rings, Location *loose_end);

// Each of `rings` has one ring. A ring within a ring is a hole, and one within a hole an island.
Polygons rings_nested(Arena *arena, const Polygons *rings);

// These leave no spare room, since a city keeps many.
Points locations_in_degrees(Arena *arena, const Location *locations, size_t count);
Polygon polygon_of_locations(Arena *arena, const Location *locations, size_t count);
