// Geometry in a cell of a table: WKT, EWKT, hexadecimal WKB or EWKB, or GeoJSON.
#pragma once

#include "base/text.h"

// From the least useful as a footprint.
typedef enum { CELL_OTHER, CELL_POINT, CELL_LINE, CELL_AREA } CellKind;

typedef struct {
    CellKind kind;
    uint32_t srid;    // 0 if it states none
    const char *text; // as GDAL reads it: the end of the cell, without what prefix it has
} GeometryCell;

GeometryCell geometry_cell_read(const char *cell);
bool starts_like_wkt(const char *cell);
