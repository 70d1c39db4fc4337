// One application of a rule, and one call of an operation or function within it.
#pragma once

#include "derivation/derivation.h"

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
// Ends the derivation if the caller has cancelled it. Whatever can take long calls this as it goes.
void run_check_cancelled(const Run *run);
// Each line warns once for each building and message.
void run_warn(const Run *run, Place place, const char *format, ...) PRINTF_LIKE(3, 4);
// Uniform in (0, 1), from the seed of the rule's aspect and the shape's path.
double run_random(Run *run, const Shape *shape);
// A key for the memo: the builtin and its arguments.
uint64_t call_key(const Call *call);
