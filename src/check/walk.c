#include "check/walk.h"

void walk_expression(const Expr *expression, const Visitor *visitor) {
    if (!expression || !visitor->expression) {
        return;
    }
    visitor->expression(visitor->context, expression);
    for (size_t i = 0; i < expression->operands.count; i++) {
        walk_expression(expression->operands.items[i], visitor);
    }
}

static void walk_pattern(const Pattern *pattern, const Visitor *visitor) {
    for (size_t i = 0; pattern && i < pattern->parts.count; i++) {
        walk_expression(pattern->parts.items[i].size, visitor);
        walk_successor(&pattern->parts.items[i].successor, visitor);
        walk_pattern(pattern->parts.items[i].repeat, visitor);
    }
}

void walk_successor(const Successor *successor, const Visitor *visitor) {
    for (size_t s = 0; s < successor->count; s++) {
        const Step *step = &successor->items[s];
        if (visitor->step) {
            visitor->step(visitor->context, step);
        }
        for (size_t i = 0; i < step->arguments.count; i++) {
            walk_expression(step->arguments.items[i], visitor);
        }
        for (size_t i = 0; i < step->branches.count; i++) {
            walk_expression(step->branches.items[i].guard, visitor);
            walk_successor(&step->branches.items[i].successor, visitor);
        }
        for (size_t i = 0; i < step->patterns.count; i++) {
            walk_pattern(&step->patterns.items[i], visitor);
        }
    }
}

void add_outcomes(Arena *arena, const Expr *expression, Outcomes *outcomes) {
    if (expression->kind != EXPR_CASE && expression->kind != EXPR_CHANCE) {
        PUSH(arena, *outcomes, expression);
        return;
    }
    for (size_t i = 1; i < expression->operands.count; i += 2) {
        add_outcomes(arena, expression->operands.items[i], outcomes);
    }
    add_outcomes(arena, LAST(expression->operands), outcomes);
}
