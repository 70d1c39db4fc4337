// A mosaic at every level, with its holes filled and going on beyond its edges. A cell depends only
// on the rasters, never on what was asked for before.
#pragma once

#include "base/map.h"
#include "gis/raster/mosaic.h"

typedef struct {
    float height;
    float trust; // 1 where it was measured, and falling quickly with the distance from there
} FilledCell;

typedef struct PyramidBlock PyramidBlock;

// The blocks that have been read, of any mosaics. Give it the first member.
typedef struct {
    RasterReader *reader;
    Arena arena, scratch;
    Map by_key;
    ARRAY(PyramidBlock *) blocks;
    PyramidBlock *latest;
    bool has_failed; // and has said why, unless it was cancelled; cells are then void
} BlockCache;

// Forgets all blocks if they have passed the limit of memory.
void block_cache_trim(BlockCache *cache);
void block_cache_free(BlockCache *cache);

typedef struct {
    BlockCache *cache;
    Mosaic mosaic;
    double cell_metres; // at level 0
} Pyramid;

MeanCell pyramid_mean(const Pyramid *pyramid, CellIndex index);
FilledCell pyramid_filled(const Pyramid *pyramid, CellIndex index);
