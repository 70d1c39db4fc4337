// The map in square blocks. Each is a tileset of its own, and the unit of resuming and of sharding.
#pragma once

#include "source/source.h"

enum { BLOCK_METRES = 512, MOST_SHARDS = 100000 };

// A block's column and row with their bits interleaved, so that near blocks have near keys.
typedef uint64_t BlockKey;

BlockKey block_at(Vec3 point);
// At height 0.
Vec3 block_centre(BlockKey key);
// "3_-1"
const char *block_name(Arena *arena, BlockKey key);

// One of `count` runs of keys, which hold about equally many footprints.
typedef struct {
    uint32_t index, count;  // from 1; 0 and 0 for the whole
    double reach;           // how far from a footprint a block may still have content
    BlockKey first, beyond; // once its region has been chosen
} Shard;

Region shard_region(Shard *shard);

static inline bool shard_has(const Shard *shard, BlockKey key) {
    return !shard->count || (key >= shard->first && key < shard->beyond);
}
