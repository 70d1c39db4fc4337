// Visits every part of a compiled successor.
#pragma once

#include "cga/program.h"

// Either function may be NULL.
typedef struct {
    void (*step)(void *context, const Step *step);
    void (*expression)(void *context, const Expr *expression);
    void *context;
} Visitor;

void walk_successor(const Successor *successor, const Visitor *visitor);
void walk_expression(const Expr *expression, const Visitor *visitor);

typedef ARRAY(const Expr *) Outcomes;

// What an expression can come to: itself, or for `case` and percentages each branch's outcomes.
void add_outcomes(Arena *arena, const Expr *expression, Outcomes *outcomes);

static inline bool is_constant_text(const Expr *expression) {
    return expression->kind == EXPR_CONSTANT && expression->value.type == TYPE_TEXT;
}
