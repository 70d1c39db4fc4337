// Which edges of an outline carry gables.
#pragma once

#include "geom/roof.h"

// Makes each wall a firewall as a whole or not at all, and keeps at least one eave.
void gables_tidy(Arena *arena, const Polygon *polygon, RoofEdge *edges);

// The ends of the wings, so that each ridge runs along its wing.
void gables_at_wing_ends(Arena *arena, const Polygon *polygon, RoofEdge *edges);

// The walls that a ridge in this direction would run into.
void gables_across(Arena *arena, const Polygon *polygon, Vec2 ridge, RoofEdge *edges);

// The longest wall, or with a `ridge` the longest that looks to its left.
void gables_at_back(Arena *arena, const Polygon *polygon, const Vec2 *ridge, RoofEdge *edges);

// Turns gables into hipped ends: all of them, or the walls that look `toward` a direction.
void gables_hip(Arena *arena, const Polygon *polygon, const Vec2 *toward, RoofEdge *edges);

// Turns the shortest gable or firewall into an eave, with all up to twice as long. False if there
// was none.
bool gables_give_way(const Polygon *polygon, RoofEdge *edges);

// Gives the longest eave, and the one opposite, a gable of its own in the middle. Those edges are
// cut in three, so the polygon and its edges are replaced.
void gables_add_crossing(Arena *arena, Polygon *polygon, RoofEdge **edges);
