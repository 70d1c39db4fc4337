// Archives and compressed files, which are known by their first bytes.
#pragma once

#include "gis/files/spool.h"

// For one input, with all that is nested in it.
enum {
    MOST_ENTRIES = 10000,
    DEEPEST_NESTING = 4,
    GREATEST_EXPANSION = 1000,
    ALWAYS_UNPACKED_MIB = 64
};

// "lots.csv" for "lots.csv.gz".
const char *name_when_unpacked(Arena *arena, const char *name);

// Replaces each packed file by what it holds, and sorts them by name. Workbooks stay as they are.
bool unpack_all(Spool *spool, StoredFiles *files);
