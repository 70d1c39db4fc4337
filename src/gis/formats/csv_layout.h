// Finds the separator, the header and the geometry of a table, as spreadsheets and databases save
// it.
#pragma once

#include "base/text.h"

typedef struct {
    char separator;     // a comma, semicolon, tab or bar
    size_t first_row;   // the offset of what follows the header
    Strings names;      // of the columns; they are made up if there is no header
    size_t geometry;    // its column: one of polygons if there is one
    bool has_geometry;  // if not, only `names` is set, from the first row
    bool is_in_degrees; // by the rules of its format or its publisher
} CsvLayout;

// From the start of the table.
CsvLayout csv_layout_find(Arena *arena, const char *text);

// As csv_read_row. People leave WKT unquoted although it has commas.
Strings csv_layout_read_row(Arena *arena, const char **cursor, char separator);
size_t filled_cells(const Strings *row);
