// Tables of text that rules read.
#pragma once

#include "base/diagnostics.h"

// Adds the cells, row by row, and gives the number of rows. Short rows are filled up. The
// diagnostics' arena serves as scratch.
size_t table_read(Arena *arena, const char *path, Strings *cells, Diagnostics *diagnostics);
