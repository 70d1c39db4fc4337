// A goal's preference within its range.
#pragma once

#include "match/range.h"

typedef struct Distribution Distribution;

// Reads normal(mean, sd), lognormal(zeta, sigma), triangular(low, mode, high) or
// weights(name: w, ...). Returns NULL, or what is wrong with the text.
const char *distribution_parse(Arena *arena, const Domain *domain, const char *text,
                               const Distribution **distribution);

// How much the distribution likes a rule's range: the density there over the peak density, from
// 1e-12 to 1.
double distribution_factor(const Distribution *distribution, const Range *range);

// Turns `u`, uniform in (0, 1), into a value of the range, in the form that range_point takes.
// Without a distribution all values are equally likely. An open end stands for the domain's
// `min` or `max`.
double distribution_draw(const Distribution *distribution, const Domain *domain, const Range *range,
                         double u);
