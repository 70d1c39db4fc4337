// An index of a polygon's edges, for work that would else compare each of them with all others.
#pragma once

#include "geom/box_tree.h"
#include "geom/polygon.h"

// Item i is edge i, on the map. For a small polygon it is unindexed, and costs nothing.
BoxTree edge_tree_build(Arena *arena, const Polygon *polygon);
// For callers without an arena: the tree lasts while `work` runs.
void edge_tree_lend(const Polygon *polygon, void (*work)(const BoxTree *edges, void *context),
                    void *context);

// The same as polygon_contains, for the polygon moved by `shift`.
bool edge_tree_contains(const BoxTree *edges, const Polygon *polygon, Vec2 shift, Vec2 point);
