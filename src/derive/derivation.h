// The state of one building's derivation, shared by the files of this folder.
#pragma once

#include "base/hash.h"
#include "derive/shape.h"

typedef struct Subtree Subtree;

// Either geometry, or a subtree that stands in the scope's frame.
typedef struct {
    Scope scope;
    const Mesh *mesh;
    const Material *material;
    Role role;
    uint32_t node;
    const Lineage *lineage;
    const Subtree *subtree;
} Leaf;

typedef ARRAY(Leaf) Leaves;

// A shape that waits for its rule.
typedef struct {
    Shape shape;
    const Symbol *symbol;
    const Value *arguments;
    uint32_t node, depth;
    uint32_t stage; // in which it may go on
} Pending;

typedef ARRAY(Pending) Pendings;

typedef struct {
    const Goal *goal;
    Value value;
} DrawnValue;

typedef struct Context Context;
typedef struct Snaps Snaps;

typedef struct {
    Arena *arena;
    const Database *database;
    const District *district;
    const Site *site;
    const Wishes *wishes;
    Building *building;
    jmp_buf on_error;

    const uint64_t *seeds; // for each aspect
    uint32_t stage;
    Pendings stack, waiting;
    Leaves leaves;
    bool in_subtree; // so shapes are not where they will stand
    uint32_t shape_count, piece_count;
    const Rule *current_rule; // for the message when memory runs out
    bool *rule_used;          // by serial
    uint32_t evaluation_depth;
    uint64_t function_calls;

    DrawnValue *last_values; // for each attribute
    Names report_keys;       // in the order of the building's reports
    Map memo_keys;
    ARRAY(const void *) memos;
    Context *context; // NULL until there is an occluder or a question
    Snaps *snaps;
    Match *watched; // gets what control rules assign while its shape is being derived
} Derivation;

// One application of a rule to a shape.
typedef struct {
    Derivation *derivation;
    const Rule *rule; // NULL while a style is being picked
    const Symbol *symbol;
    const Value *parameters;
    uint32_t node, depth;
    uint32_t draws;
    Pendings *made; // all its children, kept only when its kind is to be checked
} Run;

struct Call {
    Run *run;
    Arena *arena;
    Shape *shape;        // an operation changes it
    const Shape *before; // the shape that the enclosing rule, branch or [ began with
    const Builtin *builtin;
    const Step *step; // of an operation
    const Exprs *expressions;
    const Value *arguments;
    size_t count;
    uint64_t path; // for its children
    Place place;
};

// Ends the derivation with an error that names the rule.
_Noreturn void run_fail(const Run *run, Place place, const char *format, ...) PRINTF_LIKE(3, 4);
// Each line warns once for each building and message.
void run_warn(const Run *run, Place place, const char *format, ...) PRINTF_LIKE(3, 4);
// Uniform in (0, 1), from the seed of the rule's aspect and the shape's path.
double run_random(Run *run, const Shape *shape);

// production.c: the shapes that a run makes, and the order in which they are derived.
void run_add_child(Run *run, const Shape *shape, const Symbol *symbol, const Value *arguments,
                   bool as_leaf);
// The shape itself is what is left of the run's rule.
void run_add_own_leaf(Run *run, const Shape *shape, bool whole_rule);
// Pieces of a block count against the limit too, since they need not name any symbol.
void run_count_piece(Run *run);
// Counts shapes that were not derived one by one.
void derivation_count_shapes(Derivation *derivation, uint32_t count);
// Derives a shape, and all below it, which must not wait for a later stage.
void derivation_finish(Derivation *derivation, Pending *pending);
void derivation_add_start(Derivation *derivation, const Shape *shape);
void derivation_run(Derivation *derivation, uint32_t last_stage);

// building.c: a neighbour's masses, as a derivation that has ended with the mass stage. NULL if
// its rules fail.
const Derivation *derive_masses(const Derivation *asker, const Site *site);
