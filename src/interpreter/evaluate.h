// Runs compiled expressions.
#pragma once

#include "derivation/run.h"

enum { DEEPEST_EVALUATION = 4000, MOST_FUNCTION_CALLS = 50000000 };

Value evaluate(Run *run, const Shape *shape, const Expr *expr);

// Fills `values`, which has room for MOST_ARGUMENTS. Numbers that are not finite become 0, unless
// the builtin wants them raw.
void evaluate_arguments(Run *run, const Shape *shape, const Builtin *builtin,
                        const Exprs *expressions, Value *values);
// Gives the run further parameters after its first `kept`.
void evaluate_locals(Run *run, const Shape *shape, size_t kept, Expr *const *locals, size_t count);

// For one with a single operand, `right` does not count.
Value evaluate_operator(Run *run, const Expr *expr, Value left, Value right);

// array_expressions.c: EXPR_ARRAY, EXPR_SERIES, EXPR_ITEM, and operators on each item.
Value evaluate_array(Run *run, const Shape *shape, const Expr *expr);
// attrs_and_consts.c: an attr or a const.
Value evaluate_attr_or_const(Run *run, const Shape *shape, const Function *function);
