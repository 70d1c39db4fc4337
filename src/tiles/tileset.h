// The JSON of tilesets: one for each block, and a root over them.
#pragma once

#include "tiles/block.h"

// What the root needs to know of a block.
typedef struct {
    BlockKey key;
    Box bounds; // in the tileset's coordinates
    double error;
    size_t built, failed, triangles;
} BlockSummary;

// Once all its tiles are built; NULL if none has content.
const char *block_tileset(Arena *arena, const TileBlock *block, BlockSummary *summary);
// The blocks' tilesets lie in `folder`, beside the root. NULL if none has content.
const char *root_tileset(Arena *arena, const char *folder, const BlockSummary *blocks, size_t count,
                         BlockSummary *totals);
