// Tables of any size and layout, made plain for GDAL.
#pragma once

#include "gis/formats/data_file.h"

// Replaces the file, which is in UTF-8, by one with commas between quoted, trimmed cells, a header
// first, and the geometry in the column mullion_geometry. `types` is the text of its .csvt or NULL;
// it is replaced by one that fits the new file. Without geometry, the table gets a refusal.
bool csv_prepare(Spool *spool, DataFile *table, const char **types);

// One row of such a file.
void csv_add_row(Buffer *text, const Strings *cells);
