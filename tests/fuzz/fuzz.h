// What the fuzz targets share. Each target is one file that defines `fuzz`.
#pragma once

#include "match/range.h"

#include <stdlib.h>

// The text is valid UTF-8, as it is for every parser once its file has been decoded.
void fuzz(Arena *arena, const char *text);

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size);

// One of each kind, and numbers with and without bounds.
enum { DOMAINS = 6 };
Domain fuzz_domain(int index);

static inline void require(bool holds) {
    if (!holds) {
        abort();
    }
}
