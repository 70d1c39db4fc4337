// Tables as spreadsheets save them, made plain for GDAL.
#pragma once

#include "base/text.h"

// Commas between quoted, trimmed cells, with the header first. Commas, semicolons, tabs and bars
// may have parted the cells. Titles above the header and empty rows are dropped. The geometry's
// column is named WKT; if there is none, `text` itself is returned.
const char *csv_normalised(Arena *arena, const char *text);
