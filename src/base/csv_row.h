// Rows of cells, as spreadsheets save them.
#pragma once

#include "base/text.h"

// Reads one row of trimmed cells, and moves past it. `has_parentheses` may be NULL; it says whether
// a cell that starts so keeps the commas within its parentheses, although it has no quotes.
Strings csv_read_row(Arena *arena, const char **cursor, char separator,
                     bool (*has_parentheses)(const char *cell));
