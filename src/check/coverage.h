// How often each rule wins, in a sweep over lots, styles and seeds.
#pragma once

#include "check/check.h"
#include "derivation/wishes.h"

// For each rule and control rule by its serial: the number of buildings that used it. The first
// problem that the buildings have at each place is reported.
const size_t *coverage_sweep(const Checker *checker, const Wishes *wishes, size_t buildings);
