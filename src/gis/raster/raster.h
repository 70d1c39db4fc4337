// One file of heights. Use these within gdal_run, and call raster_reader_close in its `release`.
#pragma once

#include "geom/vec.h"
#include "gis/files/virtual_folder.h"
#include "gis/gdal_run.h"

#include <gdal.h>

// From cells, counted from a corner of the first, to the coordinates of a system.
typedef struct {
    Vec2 corner, across, down;
} CellLattice;

// From what GDAL calls a geotransform.
static inline CellLattice lattice_of_terms(const double terms[6]) {
    return (CellLattice){{terms[0], terms[3]}, {terms[1], terms[4]}, {terms[2], terms[5]}};
}

static inline Vec2 lattice_place(CellLattice lattice, Vec2 cell) {
    return vec2_step(vec2_step(lattice.corner, lattice.across, cell.x), lattice.down, cell.y);
}

static inline Vec2 lattice_cell(CellLattice lattice, Vec2 place) {
    const Vec2 offset = vec2_sub(place, lattice.corner);
    const double area = vec2_cross(lattice.across, lattice.down);
    return (Vec2){vec2_cross(offset, lattice.down) / area,
                  vec2_cross(lattice.across, offset) / area};
}

typedef struct {
    const char *name;  // in messages
    StoredFiles files; // as GDAL sees them: the raster, and then its sidecars

    // Once it is surveyed:
    int columns, rows;
    bool is_placed; // it has a lattice
    CellLattice lattice;
    const char *crs;        // NULL if it names none
    double scale, offset;   // from its numbers to its unit of height
    double metres_per_unit; // of height; 0 if it states none
    double no_data;         // NAN if it names none
    bool has_mask;
    bool is_eight_bit;
    const char *refusal; // why it holds no heights, with the remedy

    GDALDatasetH handle; // NULL while it is closed
} Raster;

typedef ARRAY(Raster *) Rasters;

enum { MOST_OPEN_RASTERS = 64 };

// Give it the first three members, and mount its folder.
typedef struct {
    Arena *arena;
    Diagnostics *diagnostics;
    VirtualFolder folder;
    GdalLog log;
    Raster *open[MOST_OPEN_RASTERS];
    size_t opened; // how often it has opened one
} RasterReader;

void raster_reader_close(RasterReader *reader);

// 0 if the name is unknown.
double metres_per_named_unit(Arena *arena, const char *name);

// Fills in what the file says of itself, or its refusal.
void raster_survey(RasterReader *reader, Raster *raster);

typedef struct {
    int column, row, columns, rows;
} CellWindow;

// Gives the window's heights in metres, row by row, with NAN for holes. `mask` is room for as many
// bytes. The raster must have its unit.
bool raster_read(RasterReader *reader, Raster *raster, CellWindow window, float *heights,
                 uint8_t *mask);
