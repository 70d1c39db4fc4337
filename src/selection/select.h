// Puts a shape before the matcher, which picks a rule, a control rule or a style for it.
#pragma once

#include "derivation/run.h"

// The matcher's winner for this shape, or NO_INDEX.
uint32_t select_candidate(Run *run, const Shape *shape, const Candidate *candidates, size_t count,
                          uint64_t occurrence);
// The same for a symbol's rules. Shapes that agree in the goals that those state share the work.
uint32_t select_rule(Run *run, const Shape *shape, const Symbol *symbol);
// The goals that exclude the candidates, none of which may survive: "floors=40, scope.sx".
const char *select_blame(Run *run, const Shape *shape, const Candidate *candidates, size_t count);
