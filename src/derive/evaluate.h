// Runs compiled expressions.
#pragma once

#include "derive/derivation.h"

enum { DEEPEST_EVALUATION = 4000, MOST_FUNCTION_CALLS = 50000000 };

Value evaluate(Run *run, const Shape *shape, const Expr *expr);

// Fills `values`, which has room for MOST_ARGUMENTS. Numbers that are not finite become 0.
void evaluate_arguments(Run *run, const Shape *shape, const Exprs *expressions, Value *values);
