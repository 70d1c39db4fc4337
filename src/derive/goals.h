// A shape's goals: setting them, reading them, and matching rules against them.
#pragma once

#include "derive/derivation.h"

// Every attribute at its default.
const Goals *goals_initial(Derivation *derivation);

// Replaces one of the shape's goals, or its control symbol. The goal must outlive the derivation.
void goal_set(Derivation *derivation, Shape *shape, const Goal *goal);
// Keeps what both goals allow. If they have nothing in common, the shape's stays as it is.
void goal_narrow(Derivation *derivation, Shape *shape, const Goal *goal);
// Draws the goal down to the point that expressions would read.
void goal_settle(Derivation *derivation, Shape *shape, uint32_t attribute);

// What an expression reads: one draw for each building and attribute.
Value goal_value(Derivation *derivation, const Goal *goal);

// The matcher's winner for this shape, or NO_INDEX.
uint32_t goals_select(Run *run, const Shape *shape, const Candidate *candidates, size_t count,
                      uint64_t occurrence);
// The same for a symbol's rules. Shapes that agree in the goals that those state share the work.
uint32_t goals_select_rule(Run *run, const Shape *shape, const Symbol *symbol);
// The goals that exclude the candidates, none of which may survive: "floors=40, scope.sx".
const char *goals_blame(Run *run, const Shape *shape, const Candidate *candidates, size_t count);
