// A spatial index over a fixed number of boxes.
#pragma once

#include "base/array.h"
#include "geom/vec.h"

typedef ARRAY(Box) Boxes;

typedef struct BoxNode BoxNode;

typedef struct {
    BoxNode *nodes;
    size_t count; // of boxes
    size_t node_count;
} BoxTree;

// An empty box is never found.
BoxTree box_tree_build(Arena *arena, const Box *boxes, size_t count);

// Replaces the contents of `found` by the indices of the boxes that meet `box`, in no set order.
void box_tree_find(Arena *arena, const BoxTree *tree, const Box *box, Indices *found);
// The same, but it stops at `most`.
void box_tree_find_some(Arena *arena, const BoxTree *tree, const Box *box, size_t most,
                        Indices *found);

// A search for the best item, or for any. It is the first member of a struct with the question.
typedef struct BoxSearch BoxSearch;

struct BoxSearch {
    // No item in the box may be nearer than this, by any measure. Infinity rules the box out.
    double (*distance)(const BoxSearch *search, const Box *box);
    void (*visit)(BoxSearch *search, uint32_t item);
    double limit; // farther boxes are passed over; `visit` may lower it
};

// As a limit, this ends the search.
#define SEARCH_OVER (-INFINITY)

// Visits the items within the limit, the nearer ones mostly first, and maybe some others.
void box_tree_search(const BoxTree *tree, BoxSearch *search);

// For items that are too few to be worth an index. Only box_tree_search takes it, and visits all.
static inline BoxTree box_tree_unindexed(size_t count) {
    return (BoxTree){NULL, count};
}

// A tree whose boxes can grow after it is built. It finds items quickly as long as they stay near
// the places that it was laid out for.
typedef struct {
    BoxTree tree;
    const uint32_t *leaves; // the node of each item
} GrowingBoxTree;

// Every item starts with an empty box.
GrowingBoxTree box_tree_lay_out(Arena *arena, const Box *places, size_t count);
void box_tree_grow(GrowingBoxTree *growing, uint32_t item, Vec3 point);
