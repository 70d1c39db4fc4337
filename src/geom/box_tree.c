#include "geom/box_tree.h"

// Nodes lie in depth-first order, so a search is one loop that skips the subtrees it misses.
struct BoxNode {
    Box box;
    uint32_t item;  // of a leaf; NO_INDEX otherwise
    uint32_t after; // the first node outside its subtree
};

typedef struct {
    double position; // first, for compare_numbers
    uint32_t item;
} Entry;

static uint32_t build(BoxNode *nodes, uint32_t at, const Box *boxes, Entry *entries, size_t count) {
    Box bounds = box_empty();
    for (size_t i = 0; i < count; i++) {
        bounds = box_union(bounds, boxes[entries[i].item]);
    }
    nodes[at] = (BoxNode){bounds, count == 1 ? entries[0].item : NO_INDEX, at + 1};
    if (count > 1) {
        const Vec3 size = box_size(bounds);
        const int level = size.x >= size.z ? 0 : 2;
        const int axis = size.y > 2 * size.at[level] ? 1 : level;
        for (size_t i = 0; i < count; i++) {
            entries[i].position = box_centre(boxes[entries[i].item]).at[axis];
        }
        array_sort(entries, count, sizeof *entries, compare_numbers);
        const uint32_t second = build(nodes, at + 1, boxes, entries, count / 2);
        nodes[at].after = build(nodes, second, boxes, entries + count / 2, count - count / 2);
    }
    return nodes[at].after;
}

BoxTree box_tree_build(Arena *arena, const Box *boxes, size_t count) {
    BoxTree tree = {NEW_UNSET(arena, BoxNode, 2 * count), count};
    Entry *entries = NEW_ARRAY(arena, Entry, count);
    for (uint32_t i = 0; i < count; i++) {
        entries[i].item = i;
    }
    if (count) {
        build(tree.nodes, 0, boxes, entries, count);
    }
    return tree;
}

void box_tree_find(Arena *arena, const BoxTree *tree, const Box *box, Indices *found) {
    found->count = 0;
    for (size_t at = 0; at + 1 < 2 * tree->count;) {
        const BoxNode *node = &tree->nodes[at];
        const bool meets = boxes_meet(&node->box, box);
        if (meets && node->item != NO_INDEX) {
            PUSH(arena, *found, node->item);
        }
        at = meets ? at + 1 : node->after;
    }
}
