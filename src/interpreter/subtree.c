#include "interpreter/subtree.h"

#include "context/trim.h"
#include "derivation/memo.h"
#include "interpreter/production.h"
#include "interpreter/shape_tree.h"

static bool is_along(Vec3 a, Vec3 b) {
    return vec3_dot(a, b) > 1 - 1e-14;
}

static bool may_meet_party_wall(const Symbol *symbol, const Lot *lot) {
    const bool asks = lot && symbol->flags & BUILTIN_TRIMS && symbol->flags & BUILTIN_PARTY_TRIMS;
    for (size_t i = 0; asks && i < lot->outline.points.count; i++) {
        if (lot->edges[i].party) {
            return true;
        }
    }
    return false;
}

// Its leaves must come too late to occlude anything, and r() must turn it as it would at the
// origin.
static bool can_be_shared(const Derivation *derivation, const Pending *pending) {
    const Symbol *symbol = pending->symbol;
    const Shape *shape = &pending->shape;
    const Vec3 *axes = shape->scope.frame.axes;
    return symbol->is_large && !(symbol->flags & BUILTIN_PLACED) &&
           symbol->last_stage <= derivation->stage &&
           derivation->database->context_stage <= derivation->stage &&
           !derivation->wishes->question && shape->control == NO_INDEX &&
           !shape->settings->draped && !shape->settings->snap_label &&
           !shape->settings->incoherent &&
           (shape->settings->initial || !symbol->rules.items[0].is_cga) &&
           is_along(axes[0], shape->pivot->axes[0]) && is_along(axes[1], shape->pivot->axes[1]) &&
           (!(symbol->flags & BUILTIN_UPRIGHT) || is_along(axes[1], vec3_axis(1))) &&
           !may_meet_party_wall(symbol, shape->lot);
}

static uint64_t key_of(const Pending *pending, double elevation) {
    const Shape *shape = &pending->shape;
    const Symbol *symbol = pending->symbol;
    const Vec3 size = vec3_snapped(shape->scope.size);
    uint64_t key =
        hash_pair(hash_pair((uintptr_t)shape->mesh, (uintptr_t)shape->goals),
                  hash_pair((uintptr_t)shape->material, (uintptr_t)shape->settings + shape->role));
    key =
        hash_number(hash_number(hash_number(hash_number(key, size.x), size.y), size.z), elevation);
    if (symbol->flags & BUILTIN_COUNTED) {
        const uint32_t numbers[] = {shape->split_index, shape->split_total, shape->comp_index,
                                    shape->comp_total};
        key = hash_pair(hash_pair(key, (uintptr_t)shape->comp_selector),
                        hash_pair(hash_bytes(&shape->cell, sizeof shape->cell),
                                  hash_bytes(numbers, sizeof numbers)));
    }
    return memo_key(MEMO_SUBTREE, symbol,
                    hash_pair(key, values_key(pending->arguments, symbol->arity)));
}

static const Subtree *derive_at_origin(Derivation *derivation, const Pending *pending,
                                       double elevation) {
    static const Frame PIVOT = {.axes = {{.x = 1}, {.y = 1}, {.z = 1}}};
    Arena *arena = derivation->arena;
    Building *building = derivation->building;
    Subtree *subtree = NEW(arena, Subtree);
    Pending local = *pending;
    local.arguments = values_snapped(arena, pending->arguments, pending->symbol->arity);
    local.shape.scope = (Scope){PIVOT, vec3_snapped(pending->shape.scope.size)};
    local.shape.scope.frame.origin.y = elevation;
    local.shape.pivot = &PIVOT;
    local.shape.lot = NULL;
    local.shape.trims = trims_that_record(arena, &subtree->trimmed);

    const Leaves outside = derivation->leaves;
    const bool was_in_subtree = derivation->in_subtree;
    const uint32_t shapes = derivation->shape_count;
    const size_t counts[] = {building->unmatched, building->fallbacks};
    derivation->leaves = (Leaves){0};
    derivation->in_subtree = true;
    derivation_finish(derivation, &local);
    subtree->leaves = derivation->leaves;
    subtree->shapes = derivation->shape_count - shapes;
    subtree->unmatched = building->unmatched - counts[0];
    subtree->fallbacks = building->fallbacks - counts[1];
    for (size_t i = 0; i < subtree->leaves.count; i++) {
        const Subtree *inner = subtree->leaves.items[i].subtree;
        subtree->leaf_count += inner ? inner->leaf_count : 1;
    }

    // It counts only once it is placed.
    derivation->leaves = outside;
    derivation->in_subtree = was_in_subtree;
    derivation->shape_count = shapes;
    building->unmatched = counts[0];
    building->fallbacks = counts[1];
    return subtree;
}

static void move_nodes(Building *building, uint32_t own, size_t first, const Frame *frame) {
    for (size_t i = first; i < building->tree.count; i++) {
        building->tree.items[i].scope.frame =
            frame_out(frame, &building->tree.items[i].scope.frame);
    }
    TreeNode *node = &building->tree.items[own];
    node->scope.frame = node->leaf ? frame_out(frame, &node->scope.frame) : node->scope.frame;
}

bool subtree_place(Derivation *derivation, const Pending *pending) {
    if (!can_be_shared(derivation, pending)) {
        return false;
    }
    const Wishes *wishes = derivation->wishes;
    Building *building = derivation->building;
    Frame frame = pending->shape.scope.frame;
    const double elevation = pending->symbol->flags & BUILTIN_UPRIGHT ? snapped(frame.origin.y) : 0;
    frame.origin.y -= elevation;

    // A tree needs nodes for each copy.
    const bool is_cached = !wishes->without_caches && !wishes->keep_tree;
    const uint64_t key = is_cached ? key_of(pending, elevation) : 0;
    const Subtree *subtree = is_cached ? memo_get(derivation, key) : NULL;
    const size_t nodes = building->tree.count;
    if (!subtree) {
        subtree = derive_at_origin(derivation, pending, elevation);
        subtree = is_cached ? memo_put(derivation, key, subtree) : subtree;
    }
    if (!trims_spare(derivation->arena, &pending->shape, &frame, subtree->trimmed)) {
        building->tree.count = nodes;
        return false;
    }
    if (wishes->keep_tree) {
        move_nodes(building, pending->node, nodes, &frame);
    }
    derivation_count_shapes(derivation, subtree->shapes);
    building->unmatched += subtree->unmatched;
    building->fallbacks += subtree->fallbacks;
    PUSH(derivation->arena, derivation->leaves, (Leaf){{frame}, &EMPTY_MESH, .subtree = subtree});
    return true;
}
