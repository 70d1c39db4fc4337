// Runs compiled successors.
#pragma once

#include "derivation/run.h"

// Runs a rule's whole successor on its shape.
void successor_run_rule(Run *run, const Shape *shape);

// Runs a branch of an operation's block on its `ordinal`-th piece. A branch that names no symbol
// leaves its last shape as a leaf.
void successor_run_piece(const Call *call, const Successor *successor, Shape *piece,
                         uint64_t ordinal);
