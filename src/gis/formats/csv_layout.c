#include "gis/formats/csv_layout.h"

#include "base/csv_row.h"
#include "base/number.h"
#include "gis/formats/geometry_cell.h"

#include <string.h>

// The header is among so many first rows, and the best column is judged by so many with geometry.
enum { ROWS_TRIED = 50 };

// The columns of Google's Open Buildings, some of whose files have no header.
static const char *const GOOGLE[] = {"latitude",   "longitude", "area_in_meters",
                                     "confidence", "geometry",  "full_plus_code"};
enum { GOOGLE_GEOMETRY = 4 };

Strings csv_layout_read_row(Arena *arena, const char **cursor, char separator) {
    return csv_read_row(arena, cursor, separator, starts_like_wkt);
}

size_t filled_cells(const Strings *row) {
    size_t count = 0;
    for (size_t i = 0; i < row->count; i++) {
        count += *row->items[i] != '\0';
    }
    return count;
}

typedef struct {
    CsvLayout layout;
    CellKind kind;
    Strings sample; // the row that showed it
} Trial;

// True if the row has any geometry.
static bool judge_row(Trial *trial, const Strings *row) {
    bool has_geometry = false;
    for (size_t i = 0; i < row->count; i++) {
        const CellKind kind = geometry_cell_read(row->items[i]).kind;
        has_geometry |= kind != CELL_OTHER;
        if (kind > trial->kind) {
            trial->kind = kind;
            trial->sample = *row;
            trial->layout.geometry = i;
        }
    }
    return has_geometry;
}

// The header is the fullest of the rows before the first geometry.
static Trial try_separator(Arena *arena, const char *text, char separator) {
    Trial trial = {{separator}};
    size_t fullest = 0;
    int with_geometry = 0;
    const char *at = text;
    for (int i = 0; *at && with_geometry < ROWS_TRIED && trial.kind != CELL_AREA; i++) {
        const Strings row = csv_layout_read_row(arena, &at, separator);
        const size_t filled = filled_cells(&row);
        with_geometry += judge_row(&trial, &row);
        if (!with_geometry && i < ROWS_TRIED &&
            (filled > fullest || (fullest == 1 && filled == 1))) {
            fullest = filled;
            trial.layout.names = row;
            trial.layout.first_row = (size_t)(at - text);
        }
    }
    return trial;
}

static size_t width_of(const Trial *trial) {
    return filled_cells(trial->layout.names.count ? &trial->layout.names : &trial->sample);
}

static bool is_better(const Trial *trial, const Trial *best) {
    return trial->kind != best->kind ? trial->kind > best->kind : width_of(trial) > width_of(best);
}

static bool is_from_google(const Trial *trial) {
    const Strings *row = &trial->sample;
    bool fits = row->count == COUNT_OF(GOOGLE) && trial->layout.geometry == GOOGLE_GEOMETRY &&
                strchr(LAST(*row), '+');
    double number = 0;
    for (size_t i = 0; fits && i < GOOGLE_GEOMETRY; i++) {
        fits = number_parse(row->items[i], &number);
    }
    return fits;
}

CsvLayout csv_layout_find(Arena *arena, const char *text) {
    Trial best = try_separator(arena, text, ',');
    for (const char *separator = ";\t|"; *separator; separator++) {
        const Trial trial = try_separator(arena, text, *separator);
        best = is_better(&trial, &best) ? trial : best;
    }
    CsvLayout layout = best.layout;
    layout.has_geometry = best.kind != CELL_OTHER;
    if (!layout.has_geometry) {
        return layout;
    }
    const bool from_google = is_from_google(&best);
    layout.is_in_degrees = from_google || *best.sample.items[layout.geometry] == '{';
    for (size_t i = layout.names.count; i < best.sample.count; i++) {
        PUSH(arena, layout.names, from_google ? GOOGLE[i] : text_format(arena, "field_%zu", i + 1));
    }
    return layout;
}
