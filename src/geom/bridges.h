// A polygon with holes as one closed walk: each hole is joined to the outline by a bridge that is
// walked both ways.
#pragma once

#include "geom/polygon.h"

// The ends of a bridge are passed twice, so a point of the polygon may have several nodes.
typedef struct {
    Vec2 at;
    uint32_t point;
    uint32_t previous, next;
} WalkNode;

typedef ARRAY(WalkNode) Walk;

// The walk is what can be reached from node 0. A hole to which no bridge leads is left out.
Walk walk_with_bridges(Arena *arena, const Polygon *polygon);

static inline void walk_join(WalkNode *nodes, uint32_t from, uint32_t to) {
    nodes[from].next = to;
    nodes[to].previous = from;
}

static inline bool same_place(Vec2 a, Vec2 b) {
    return fabs(a.x - b.x) < TINY / 100 && fabs(a.y - b.y) < TINY / 100;
}
