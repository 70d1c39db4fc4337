#include "gis/formats/csv.h"

#include "base/csv_row.h"
#include "gis/formats/csv_layout.h"
#include "gis/formats/geometry_cell.h"

#include <string.h>

enum { LAYOUT_BYTES = 1 << 20, MOST_NAMES_SHOWN = 12 };

void csv_add_row(Buffer *text, const Strings *cells) {
    for (size_t i = 0; i < cells->count; i++) {
        buffer_add(text, i ? ",\"" : "\"");
        const char *rest = cells->items[i];
        for (const char *quote = strchr(rest, '"'); quote; quote = strchr(rest, '"')) {
            buffer_add_bytes(text, rest, (size_t)(quote - rest));
            buffer_add(text, "\"\"");
            rest = quote + 1;
        }
        buffer_add(text, rest);
        buffer_add_char(text, '"');
    }
    // GDAL wants two columns at least.
    buffer_add(text, cells->count == 1 ? ",\n" : "\n");
}

typedef struct {
    Spool *spool;
    CsvLayout layout;
    Strings types; // of the first columns, or of all
    uint32_t srid, other_srid;
    bool has_zero_byte;
} Rewriting;

static void mend_row(Rewriting *rewriting, Arena *scratch, Strings *row) {
    if (rewriting->layout.geometry < row->count) {
        const char **cell = &row->items[rewriting->layout.geometry];
        const GeometryCell geometry = geometry_cell_read(*cell);
        *cell = geometry.text;
        rewriting->srid = rewriting->srid ? rewriting->srid : geometry.srid;
        if (geometry.srid && geometry.srid != rewriting->srid) {
            rewriting->other_srid = geometry.srid;
        }
    }
    // GDAL drops a number with a decimal comma.
    for (size_t i = 0; i < row->count && i < rewriting->types.count; i++) {
        if (text_equal(rewriting->types.items[i], "Real") && strchr(row->items[i], ',')) {
            const Strings halves = text_split(scratch, row->items[i], ",");
            row->items[i] = text_join(scratch, &halves, ".");
        }
    }
}

static size_t rewrite_rows(void *context, Arena *scratch, Contents piece, bool is_last) {
    Rewriting *rewriting = context;
    rewriting->has_zero_byte = strlen(piece.bytes) < piece.size;
    Buffer plain = {.arena = scratch};
    const char *done = piece.bytes;
    for (const char *at = done; *at; done = at) {
        Strings row = csv_layout_read_row(scratch, &at, rewriting->layout.separator);
        if (!*at && !is_last) {
            break; // the row may go on in the next piece
        }
        mend_row(rewriting, scratch, &row);
        if (filled_cells(&row)) {
            csv_add_row(&plain, &row);
        }
    }
    const bool goes_on = spool_write(rewriting->spool, plain.bytes.items, plain.bytes.count) &&
                         !rewriting->has_zero_byte;
    return goes_on ? (size_t)(done - piece.bytes) : END_OF_SCAN;
}

// GDAL takes a column for geometry by its name. In one named WKT, newer releases take nothing else.
static void write_header(Spool *spool, const CsvLayout *layout) {
    Strings names = {0};
    for (size_t i = 0; i < layout->names.count; i++) {
        const char *name = layout->names.items[i];
        const bool misleads = text_equal_nocase(name, "WKT") ||
                              text_starts_with(text_lower(&spool->scratch, name), "_wkt");
        PUSH(&spool->scratch, names,
             i == layout->geometry ? "mullion_geometry"
             : misleads            ? text_format(&spool->scratch, "other_%s", name)
                                   : name);
    }
    Buffer header = {.arena = &spool->scratch};
    csv_add_row(&header, &names);
    spool_write(spool, header.bytes.items, header.bytes.count);
}

// Only numbers matter, for `where`. Other types, such as CoordX, would make GDAL invent geometry.
static Strings plain_types(Arena *arena, const char *text, size_t geometry) {
    Strings types = csv_read_row(arena, &text, strchr(text, ';') ? ';' : ',', NULL);
    for (size_t i = 0; i < types.count; i++) {
        const char *type = i == geometry ? "" : text_lower(arena, types.items[i]);
        const bool is_whole =
            text_starts_with(type, "integer") && !strstr(type, "boolean") && !strstr(type, "list");
        types.items[i] = is_whole                         ? "Integer64"
                         : text_starts_with(type, "real") ? "Real"
                                                          : "String";
    }
    return types;
}

static const char *lacks_geometry(Arena *arena, Strings names) {
    names.count = names.count < MOST_NAMES_SHOWN ? names.count : MOST_NAMES_SHOWN;
    const char *list = text_join(arena, &names, ", ");
    return text_format(arena,
                       "is text without geometry; a table needs a column of WKT polygons, or of "
                       "hex WKB or GeoJSON, and this one starts with: %s",
                       strlen(list) < 300 ? list : "a very long row");
}

bool csv_prepare(Spool *spool, DataFile *table, const char **types) {
    Arena *arena = spool->arena;
    const char *head = stored_piece(&spool->scratch, &table->file, 0, LAYOUT_BYTES).bytes;
    Rewriting rewriting = {spool, csv_layout_find(&spool->scratch, head)};
    const CsvLayout *layout = &rewriting.layout;
    if (!layout->has_geometry) {
        table->refusal = lacks_geometry(arena, layout->names);
        return true;
    }
    if (*types) {
        rewriting.types = plain_types(arena, *types, layout->geometry);
        *types = text_format(arena, "%s\n", text_join(arena, &rewriting.types, ","));
    }
    StoredFile rows = table->file;
    rows.offset += layout->first_row;
    rows.size -= layout->first_row;
    spool_begin(spool, table->name);
    write_header(spool, layout);
    if (!spool_scan(spool, &rows, rewrite_rows, &rewriting) || !spool_finish(spool, &table->file)) {
        return false;
    }
    table->is_damaged = rewriting.has_zero_byte || rewriting.other_srid;
    if (rewriting.has_zero_byte) {
        table->refusal =
            "has zero bytes among its text, so it is damaged; copy or download it again";
    } else if (rewriting.other_srid) {
        table->refusal = text_format(arena,
                                     "mixes the coordinate systems SRID=%u and SRID=%u; put the "
                                     "rows of each in a file of their own",
                                     rewriting.srid, rewriting.other_srid);
    }
    table->crs = rewriting.srid          ? text_format(arena, "EPSG:%u", rewriting.srid)
                 : layout->is_in_degrees ? "EPSG:4326"
                                         : NULL;
    return true;
}
