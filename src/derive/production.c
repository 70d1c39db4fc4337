// The production process (Mueller 2006, section 2): depth first within a stage, and stage by stage.
#include "derive/context.h"
#include "derive/goals.h"
#include "derive/kind.h"
#include "derive/subtree.h"
#include "derive/successor.h"

static _Noreturn void fail_too_many(const Run *run) {
    run_fail(run, run->rule ? run->rule->place : NOWHERE,
             "runs away: the limit is %d shapes for each building", MOST_SHAPES);
}

void run_count_piece(Run *run) {
    if (++run->derivation->piece_count > 2 * MOST_SHAPES) {
        fail_too_many(run);
    }
}

void derivation_count_shapes(Derivation *derivation, uint32_t count) {
    derivation->shape_count += count;
    if (derivation->shape_count > MOST_SHAPES) {
        fail_too_many(&(Run){derivation, derivation->current_rule});
    }
}

static uint32_t add_node(const Run *run, const Shape *shape, const Symbol *symbol) {
    Derivation *derivation = run->derivation;
    if (derivation->shape_count == MOST_SHAPES) {
        fail_too_many(run);
    }
    if (derivation->wishes->keep_tree) {
        PUSH(derivation->arena, derivation->building->tree,
             (TreeNode){run->node, symbol->name, NULL, false, shape->role, shape->cell,
                        shape->scope});
    }
    return derivation->shape_count++;
}

static TreeNode *tree_node(const Derivation *derivation, uint32_t node) {
    return derivation->wishes->keep_tree ? &derivation->building->tree.items[node] : NULL;
}

static void add_leaf(Derivation *derivation, const Shape *shape, uint32_t node) {
    PUSH(derivation->arena, derivation->leaves,
         (Leaf){shape->scope, shape->mesh, shape->material, shape->role, node, shape->lineage});
    TreeNode *recorded = tree_node(derivation, node);
    if (recorded) {
        recorded->leaf = true;
        recorded->role = shape->role;
        recorded->scope = shape->scope;
    }
}

static void note_made(const Run *run, const Shape *shape) {
    if (run->made) {
        PUSH(run->derivation->arena, *run->made, (Pending){.shape = *shape});
    }
}

void run_add_child(Run *run, const Shape *shape, const Symbol *symbol, const Value *arguments,
                   bool as_leaf) {
    Derivation *derivation = run->derivation;
    const uint32_t node = add_node(run, shape, symbol);
    note_made(run, shape);
    if (as_leaf || !symbol->rules.count) {
        add_leaf(derivation, shape, node);
        return;
    }
    if (run->depth == DEEPEST_DERIVATION) {
        run_fail(run, run->rule->place, "runs away: the limit is a depth of %d rules",
                 DEEPEST_DERIVATION);
    }
    PUSH(derivation->arena, derivation->stack,
         (Pending){*shape, symbol, arguments, node, run->depth + 1, symbol->stage});
}

void run_add_own_leaf(Run *run, const Shape *shape, bool whole_rule) {
    note_made(run, shape);
    add_leaf(run->derivation, shape, whole_rule ? run->node : add_node(run, shape, run->symbol));
}

void derivation_add_start(Derivation *derivation, const Shape *shape) {
    Run run = {.derivation = derivation, .node = NO_INDEX};
    run_add_child(&run, shape, &derivation->database->symbols.items[derivation->wishes->start],
                  NULL, false);
}

// What was pushed from `first` on is then popped in the order in which it was made.
static void reverse_from(Pendings *stack, size_t first) {
    for (size_t low = first, high = stack->count; low + 1 < high; low++, high--) {
        const Pending swapped = stack->items[low];
        stack->items[low] = stack->items[high - 1];
        stack->items[high - 1] = swapped;
    }
}

static void leave_unmatched(Run *run, const Pending *pending) {
    Derivation *derivation = run->derivation;
    const Symbol *symbol = pending->symbol;
    enum { EXPLAINED = 100 };
    if (derivation->building->unmatched++ < EXPLAINED) {
        run_warn(
            run, symbol->rules.items[0].place, "no rule for '%s' matches, because of %s",
            symbol->name,
            goals_blame(run, &pending->shape, symbol->candidates.items, symbol->candidates.count));
    }
    add_leaf(derivation, &pending->shape, pending->node);
}

static void apply_rule(Run *run, Shape *shape) {
    Derivation *derivation = run->derivation;
    const Rule *rule = derivation->current_rule = run->rule;
    derivation->rule_used[rule->serial] = true;
    shape->role = rule->role == ROLE_NONE ? shape->role : rule->role;
    shape->control = shape->control == NO_INDEX ? rule->control : shape->control;
    if (rule->is_cga && !shape->settings->initial) {
        const Shape *initial = CLONE(derivation->arena, Shape, shape, 1);
        shape_own_settings(derivation->arena, shape)->initial = initial;
    }
    TreeNode *recorded = tree_node(derivation, run->node);
    if (recorded) {
        recorded->rule = rule;
        recorded->leaf = false;
        recorded->role = shape->role;
    }
    Pendings made = {0};
    run->made = derivation->wishes->check_kinds && rule->kind != KIND_FREE ? &made : NULL;
    const size_t first_child = derivation->stack.count;
    successor_run_rule(run, shape);
    reverse_from(&derivation->stack, first_child);
    if (run->made) {
        kind_check(run, shape, &made);
    }
    run->made = NULL;
}

static void derive_shape(Derivation *derivation, Pending *pending) {
    const Symbol *symbol = pending->symbol;
    Run run = {.derivation = derivation,
               .symbol = symbol,
               .parameters = pending->arguments,
               .node = pending->node,
               .depth = pending->depth};
    if (pending->stage <= derivation->stage) {
        const uint32_t winner = goals_select_rule(&run, &pending->shape, symbol);
        if (winner == NO_INDEX) {
            leave_unmatched(&run, pending);
            return;
        }
        run.rule = &symbol->rules.items[winner];
        pending->stage = run.rule->stage;
    }
    if (run.rule && pending->stage <= derivation->stage) {
        apply_rule(&run, &pending->shape);
    } else {
        PUSH(derivation->arena, derivation->waiting, *pending);
    }
}

static void derive_down_to(Derivation *derivation, size_t floor) {
    while (derivation->stack.count > floor) {
        Pending pending = derivation->stack.items[--derivation->stack.count];
        if (!subtree_place(derivation, &pending)) {
            derive_shape(derivation, &pending);
        }
    }
}

void derivation_finish(Derivation *derivation, Pending *pending) {
    const size_t floor = derivation->stack.count;
    derive_shape(derivation, pending);
    derive_down_to(derivation, floor);
}

// False if nothing waits.
static bool begin_next_stage(Derivation *derivation) {
    Pendings *waiting = &derivation->waiting;
    derivation->stage = NO_INDEX;
    for (size_t i = 0; i < waiting->count; i++) {
        derivation->stage = waiting->items[i].stage < derivation->stage ? waiting->items[i].stage
                                                                        : derivation->stage;
        PUSH(derivation->arena, derivation->stack, waiting->items[i]);
    }
    waiting->count = 0;
    return derivation->stack.count;
}

void derivation_run(Derivation *derivation, uint32_t last_stage) {
    do {
        reverse_from(&derivation->stack, 0);
        derive_down_to(derivation, 0);
        if (derivation->database->context_stage &&
            (derivation->waiting.count || last_stage != NO_INDEX)) {
            context_end_stage(derivation);
        }
    } while (begin_next_stage(derivation) && derivation->stage <= last_stage);
}
