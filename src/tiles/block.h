// A block's tiles, and its place on Earth.
#pragma once

#include "site/ground_cell.h"
#include "tiles/grid.h"

// Levels 0 and 1 cover the block, 2 a quarter of it, and 3 a sixteenth.
typedef struct {
    int lod;
    uint32_t parent; // an earlier tile, or NO_INDEX
    bool is_finest;
    const char *name; // of its file
    Indices sites;
    CellKeys cells; // of the ground

    // Once it is built:
    Box bounds;                    // from the block's centre; empty if it has no content
    double deviations[FINEST_LOD]; // of the coarser levels from a finest tile
    size_t built, failed, triangles;
} BlockTile;

typedef struct {
    BlockKey key;
    ARRAY(BlockTile) tiles;
    Frame placing; // takes east, north and up from its centre to the tileset's coordinates
} TileBlock;

// With `coarsest` equal to `finest`, all tiles are sixteenths.
void block_divide(Arena *arena, TileBlock *block, const District *district, const Indices *sites,
                  const CellKeys *cells, int coarsest, int finest);
// Earth-centred if the origin is on Earth.
bool blocks_place(TileBlock *blocks, size_t count, const Origin *origin, Diagnostics *diagnostics);
