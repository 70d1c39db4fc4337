#include "gis/formats/geometry_cell.h"

#include <string.h>
#include <strings.h>

// With their codes in WKB.
static const struct {
    const char *name;
    uint32_t code;
    CellKind kind;
} TYPES[] = {
    {"Point", 1, CELL_POINT},
    {"LineString", 2, CELL_LINE},
    {"Polygon", 3, CELL_AREA},
    {"MultiPoint", 4, CELL_POINT},
    {"MultiLineString", 5, CELL_LINE},
    {"MultiPolygon", 6, CELL_AREA},
    {"GeometryCollection", 7, CELL_AREA},
    {"CircularString", 8, CELL_LINE},
    {"CompoundCurve", 9, CELL_LINE},
    {"CurvePolygon", 10, CELL_AREA},
    {"MultiCurve", 11, CELL_LINE},
    {"MultiSurface", 12, CELL_AREA},
    {"PolyhedralSurface", 15, CELL_AREA},
    {"TIN", 16, CELL_AREA},
};

// The name may end in Z or M, for the dimensions.
static CellKind kind_named(const char *text) {
    for (size_t i = 0; i < COUNT_OF(TYPES); i++) {
        const size_t size = strlen(TYPES[i].name);
        if (strncasecmp(text, TYPES[i].name, size) == 0 &&
            !char_is_letter(text[size + strspn(text + size, "ZMzm")])) {
            return TYPES[i].kind;
        }
    }
    return CELL_OTHER;
}

static const char *after_srid(const char *cell, uint32_t *srid) {
    enum { MOST_DIGITS = 9 };
    *srid = 0;
    const size_t digits = strncasecmp(cell, "SRID=", 5) == 0 ? strspn(cell + 5, "0123456789") : 0;
    if (!digits || digits > MOST_DIGITS || cell[5 + digits] != ';') {
        return cell;
    }
    for (size_t i = 0; i < digits; i++) {
        *srid = *srid * 10 + (uint32_t)(cell[5 + i] - '0');
    }
    return text_skip_space(cell + 6 + digits);
}

bool starts_like_wkt(const char *cell) {
    uint32_t srid = 0;
    return kind_named(after_srid(cell, &srid)) != CELL_OTHER;
}

static uint32_t hex_word(const char *digits, bool is_little_endian) {
    uint32_t word = 0;
    for (int i = 0; i < 8; i++) {
        const char c = char_lower(digits[i]);
        word = word << 4 | (uint32_t)(char_is_digit(c) ? c - '0' : c - 'a' + 10);
    }
    return is_little_endian ? __builtin_bswap32(word) : word;
}

// The byte order, the type with its flags, and perhaps the SRID. Databases print \x or 0x first.
static GeometryCell read_hex(const char *cell) {
    enum { DIGITS_OF_A_POINT = 42, HAS_SRID = 0x20000000, FLAGS = 28 };
    const char *hex =
        cell + (text_starts_with(cell, "\\x") || text_starts_with(cell, "0x") ? 2 : 0);
    const size_t digits = strspn(hex, "0123456789abcdefABCDEF");
    if (hex[digits] || digits < DIGITS_OF_A_POINT || hex[0] != '0' || hex[1] > '1') {
        return (GeometryCell){CELL_OTHER, 0, cell};
    }
    const uint32_t type = hex_word(hex + 2, hex[1] == '1');
    const uint32_t code = type & ((1U << FLAGS) - 1);
    for (size_t i = 0; i < COUNT_OF(TYPES); i++) {
        // ISO's types add 1000 for Z and 2000 for M.
        if (code < 4000 && code % 1000 == TYPES[i].code) {
            return (GeometryCell){TYPES[i].kind,
                                  type & HAS_SRID ? hex_word(hex + 10, hex[1] == '1') : 0, hex};
        }
    }
    return (GeometryCell){CELL_OTHER, 0, cell};
}

static GeometryCell read_geojson(const char *cell) {
    const char *key = strstr(cell, "coordinates") ? strstr(cell, "\"type\"") : NULL;
    const char *value = key ? strchr(key + strlen("\"type\""), '"') : NULL;
    const bool is_whole = value && text_ends_with_nocase(cell, "}");
    return (GeometryCell){is_whole ? kind_named(value + 1) : CELL_OTHER, 0, cell};
}

GeometryCell geometry_cell_read(const char *cell) {
    if (*cell == '{') {
        return read_geojson(cell);
    }
    GeometryCell geometry = {0};
    geometry.text = after_srid(cell, &geometry.srid);
    geometry.kind = kind_named(geometry.text);
    if (!geometry.kind) {
        return read_hex(cell);
    }
    const bool is_whole = strchr(cell, '(') && text_ends_with_nocase(cell, ")");
    geometry.kind = is_whole ? geometry.kind : CELL_OTHER;
    return geometry;
}
