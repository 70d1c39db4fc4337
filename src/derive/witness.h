// Records what the wishes' question asks about, while the derivation runs as it always does.
#pragma once

#include "derive/derivation.h"

void witness_match(const Run *run, const Subject *subject, const Candidate *candidates,
                   size_t count, uint32_t winner);
// Only while the derivation has a `watched` match.
void witness_assignment(Derivation *derivation, const GridCell *cell, const Goal *goal);
