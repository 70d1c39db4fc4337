// A block's tiles, and the tileset that holds them.
#pragma once

#include "base/json.h"
#include "tiles/grid.h"

// Levels 0 and 1 cover the block, 2 a quarter of it, and 3 a sixteenth.
typedef struct {
    int lod;
    uint32_t parent; // an earlier tile, or NO_INDEX
    bool is_finest;
    const char *name; // of its file
    Indices sites;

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

// What the root needs to know of a block.
typedef struct {
    BlockKey key;
    Box bounds; // in the tileset's coordinates
    double error;
    size_t built, failed, triangles;
} BlockSummary;

// With `coarsest` equal to `finest`, all tiles are sixteenths.
void block_divide(Arena *arena, TileBlock *block, const District *district, const Indices *sites,
                  int coarsest, int finest);
// Earth-centred if the origin is on Earth.
bool blocks_place(TileBlock *blocks, size_t count, const Origin *origin, Diagnostics *diagnostics);

// Its tileset, once all its tiles are built; NULL if none has content.
const char *block_tileset(Arena *arena, const TileBlock *block, BlockSummary *summary);

// The start of a tileset, up to the opening of its root.
void json_tileset_start(Buffer *json, double error);
// The box is in the tile's own axes.
void json_tile_start(Buffer *json, Box box, double error);

// What a tile without content leaves out is everything in it.
static inline double error_without_content(Box box) {
    return vec3_length(box_size(box)) / 2;
}
