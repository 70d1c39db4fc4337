// Checks a rule's promise (Wonka 2003, 4.3): the children of a split rule fill their parent, and
// those of a conversion rule stay inside it.
#pragma once

#include "derivation/run.h"

// Warns if the promise is broken.
void kind_check(const Run *run, const Shape *parent, const Pendings *children);
