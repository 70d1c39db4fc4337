// The control grammar (Wonka 2003, 5.1): it spreads goals over the cells of a split.
#pragma once

#include "derivation/run.h"

enum { DEEPEST_CONTROL = 256, MOST_CONTROL_STEPS = 100000 };

typedef ARRAY(const Command *) Commands;

// Derives a control symbol for a shape, down to its commands.
Commands control_derive(Run *run, const Shape *shape, uint32_t symbol);

// For the split that is about to be made: runs the shape's control symbol and clears it.
Commands control_begin_split(Run *run, Shape *shape);

// Applies, in order, the commands whose locators hold the cell.
void control_apply(Derivation *derivation, const Commands *commands, const GridCell *cell,
                   Shape *child);
