#include "gis/csv.h"

#include "base/csv_row.h"

#include <string.h>

static bool starts_like_wkt(const char *cell) {
    static const char *const TYPES[] = {"POLYGON", "MULTI",        "LINESTRING",
                                        "POINT",   "CURVEPOLYGON", "GEOMETRYCOLLECTION"};
    cell = text_starts_with(cell, "SRID=") && strchr(cell, ';') ? strchr(cell, ';') + 1 : cell;
    for (size_t i = 0; i < COUNT_OF(TYPES); i++) {
        size_t same = 0;
        while (TYPES[i][same] && char_lower(cell[same]) == char_lower(TYPES[i][same])) {
            same++;
        }
        if (!TYPES[i][same]) {
            return true;
        }
    }
    return false;
}

// People leave WKT unquoted although it has commas.
static Strings read_row(Arena *arena, const char **cursor, char separator) {
    return csv_read_row(arena, cursor, separator, starts_like_wkt);
}

static bool holds_geometry(const char *cell) {
    return starts_like_wkt(cell) && strchr(cell, '(') && cell[strlen(cell) - 1] == ')';
}

static size_t filled_cells(const Strings *row) {
    size_t count = 0;
    for (size_t i = 0; i < row->count; i++) {
        count += *row->items[i] != '\0';
    }
    return count;
}

typedef struct {
    char separator;
    const char *header;
    size_t geometry; // column
    size_t columns;  // 0 if no row holds a geometry
} Layout;

// The header is the fullest of the rows before the first geometry.
static Layout try_separator(Arena *arena, const char *text, char separator) {
    enum { ROWS_TRIED = 50 };
    Layout layout = {separator, text, 0, 0};
    size_t fullest = 0;
    for (int i = 0; *text && i < ROWS_TRIED; i++) {
        const char *start = text;
        const Strings row = read_row(arena, &text, separator);
        for (layout.geometry = 0; layout.geometry < row.count; layout.geometry++) {
            if (holds_geometry(row.items[layout.geometry])) {
                layout.columns = fullest;
                return layout;
            }
        }
        if (filled_cells(&row) > fullest || (fullest == 1 && filled_cells(&row) == 1)) {
            fullest = filled_cells(&row);
            layout.header = start;
        }
    }
    return layout;
}

static void add_row(Buffer *plain, const Strings *row) {
    for (size_t i = 0; i < row->count; i++) {
        buffer_add(plain, i ? ",\"" : "\"");
        for (const char *c = row->items[i]; *c; c++) {
            buffer_add_bytes(plain, *c == '"' ? "\"\"" : c, *c == '"' ? 2 : 1);
        }
        buffer_add_char(plain, '"');
    }
    // GDAL wants two columns at least.
    buffer_add(plain, row->count == 1 ? ",\n" : "\n");
}

const char *csv_normalised(Arena *arena, const char *text) {
    Layout layout = {0};
    for (const char *separator = ",;\t|"; *separator; separator++) {
        const Layout tried = try_separator(arena, text, *separator);
        layout = tried.columns > layout.columns ? tried : layout;
    }
    if (!layout.columns) {
        return text;
    }
    Buffer plain = {.arena = arena};
    for (const char *at = layout.header; *at;) {
        const bool header = at == layout.header;
        const Strings row = read_row(arena, &at, layout.separator);
        if (header && layout.geometry < row.count) {
            row.items[layout.geometry] = "WKT";
        }
        if (filled_cells(&row)) {
            add_row(&plain, &row);
        }
    }
    return buffer_text(&plain);
}
