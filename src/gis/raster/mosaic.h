// Rasters that lie on one lattice, read as one. At level n a cell is the mean of 2^n by 2^n of
// theirs, and cells come in square blocks.
#pragma once

#include "gis/raster/raster.h"

typedef struct {
    Raster *raster;
    int64_t column, row; // of its first cell
} MosaicTile;

typedef struct {
    const char *crs;
    CellLattice lattice;     // of its first tile
    ARRAY(MosaicTile) tiles; // an earlier one beats a later one
    Vec2 low, high;          // the bounds of its tiles, in cells
} Mosaic;

// Adds the raster as if it lay at `lattice`. False if that is not the mosaic's. A zeroed mosaic
// takes any.
bool mosaic_add(Arena *arena, Mosaic *mosaic, Raster *raster, CellLattice lattice);
// True if a tile lies there, whether it has a height or a hole.
bool mosaic_holds(const Mosaic *mosaic, Vec2 cell);

enum { BLOCK_CELLS = 32, MOST_LEVELS = 32 };

// Of a cell, or of a block.
typedef struct {
    int level;
    int64_t column, row;
} CellIndex;

typedef struct {
    float share; // of its area that has heights
    float height;
    float across, down; // from the cell's middle to that of this area, in cells
} MeanCell;

typedef struct {
    MeanCell cells[BLOCK_CELLS][BLOCK_CELLS];
} MeanBlock;

// Large cells are the mean of a regular sample. `scratch` is emptied.
bool mosaic_read_block(RasterReader *reader, const Mosaic *mosaic, CellIndex index, Arena *scratch,
                       MeanBlock *block);
