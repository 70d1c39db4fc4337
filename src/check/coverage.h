// How often each rule wins, in a sweep over lots, styles and seeds.
#pragma once

#include "check/check.h"
#include "pipeline/pipeline.h"

// For each rule and control rule by its serial: the number of buildings that used it. The first
// problem that the buildings have at each place is reported. The pipeline gives the wishes;
// its city is not used.
const size_t *coverage_sweep(const Checker *checker, Pipeline pipeline, size_t buildings);
