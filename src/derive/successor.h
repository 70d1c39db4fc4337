// Runs compiled successors.
#pragma once

#include "derive/derivation.h"

// Runs a rule's whole successor on its shape.
void successor_run_rule(Run *run, const Shape *shape);

// Runs a branch of an operation's block on its `ordinal`-th piece. A branch that names no symbol
// leaves its last shape as a leaf.
void successor_run_piece(const Call *call, const Successor *successor, Shape *piece,
                         uint64_t ordinal);

// Equal for values that are equal once their numbers are snapped.
uint64_t values_key(Arena *arena, const Value *values, size_t count);
const Value *values_snapped(Arena *arena, const Value *values, size_t count);
// A key for the memo: the builtin and its arguments.
uint64_t call_key(const Call *call);
