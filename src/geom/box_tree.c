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
    size_t kept = 0;
    for (uint32_t i = 0; i < count; i++) {
        entries[kept].item = i;
        kept += !box_is_empty(boxes[i]);
    }
    tree.node_count = kept ? build(tree.nodes, 0, boxes, entries, kept) : 0;
    return tree;
}

void box_tree_find(Arena *arena, const BoxTree *tree, const Box *box, Indices *found) {
    box_tree_find_some(arena, tree, box, SIZE_MAX, found);
}

void box_tree_find_some(Arena *arena, const BoxTree *tree, const Box *box, size_t most,
                        Indices *found) {
    found->count = 0;
    for (size_t at = 0; at < tree->node_count && found->count < most;) {
        const BoxNode *node = &tree->nodes[at];
        const bool meets = boxes_meet(&node->box, box);
        if (meets && node->item != NO_INDEX) {
            PUSH(arena, *found, node->item);
        }
        at = meets ? at + 1 : node->after;
    }
}

static double distance_to(const BoxNode *node, const BoxSearch *search) {
    return box_is_empty(node->box) ? INFINITY : search->distance(search, &node->box);
}

static void search_below(const BoxNode *nodes, uint32_t at, double distance, BoxSearch *search) {
    if (distance > search->limit || distance == INFINITY) {
        return;
    }
    if (nodes[at].item != NO_INDEX) {
        search->visit(search, nodes[at].item);
        return;
    }
    const uint32_t children[] = {at + 1, nodes[at + 1].after};
    const double distances[] = {distance_to(&nodes[children[0]], search),
                                distance_to(&nodes[children[1]], search)};
    const bool nearer = distances[1] < distances[0];
    search_below(nodes, children[nearer], distances[nearer], search);
    search_below(nodes, children[!nearer], distances[!nearer], search);
}

void box_tree_search(const BoxTree *tree, BoxSearch *search) {
    if (tree->node_count) {
        search_below(tree->nodes, 0, distance_to(tree->nodes, search), search);
    }
    for (uint32_t i = 0; !tree->nodes && i < tree->count && search->limit != SEARCH_OVER; i++) {
        search->visit(search, i);
    }
}

GrowingBoxTree box_tree_lay_out(Arena *arena, const Box *places, size_t count) {
    const BoxTree tree = box_tree_build(arena, places, count);
    uint32_t *leaves = NEW_UNSET(arena, uint32_t, count);
    for (uint32_t at = 0; at < tree.node_count; at++) {
        tree.nodes[at].box = box_empty();
        if (tree.nodes[at].item != NO_INDEX) {
            leaves[tree.nodes[at].item] = at;
        }
    }
    return (GrowingBoxTree){tree, leaves};
}

void box_tree_grow(GrowingBoxTree *growing, uint32_t item, Vec3 point) {
    BoxNode *nodes = growing->tree.nodes;
    const uint32_t leaf = growing->leaves[item];
    for (uint32_t at = 0; at != leaf;
         at = leaf < nodes[at + 1].after ? at + 1 : nodes[at + 1].after) {
        nodes[at].box = box_including(nodes[at].box, point);
    }
    nodes[leaf].box = box_including(nodes[leaf].box, point);
}
