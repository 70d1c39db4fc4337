// A spatial index over boxes that do not change.
#pragma once

#include "base/array.h"
#include "geom/vec.h"

typedef ARRAY(Box) Boxes;

typedef struct BoxNode BoxNode;

typedef struct {
    BoxNode *nodes;
    size_t count; // of boxes
} BoxTree;

BoxTree box_tree_build(Arena *arena, const Box *boxes, size_t count);

// Replaces the contents of `found` by the indices of the boxes that meet `box`, in no set order.
void box_tree_find(Arena *arena, const BoxTree *tree, const Box *box, Indices *found);
