// The designs that `mullion variants` shows.
#pragma once

#include "pipeline/design.h"

typedef struct {
    const char *label;
    Design design;
} Variant;

typedef ARRAY(Variant) Variants;

// Seeds that count up from the design's own: of these aspects, or of all if there are none.
bool variants_by_seed(const Design *design, const Database *database, const Strings *aspects,
                      size_t count, Variants *variants, Diagnostics *diagnostics);

// `sweep` is "NAME" or "NAME=RANGE". Numbers get `count` even steps, and other types every value.
bool variants_by_value(const Design *design, const Database *database, const char *sweep,
                       size_t count, Variants *variants, Diagnostics *diagnostics);
