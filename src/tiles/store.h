// A tileset on disk. All that one set of inputs gives goes into a folder named after them, which
// is put in place with the root at the very end. So an old tileset stays whole until the new one
// is, and a run that is started again finds what it had finished.
#pragma once

#include "tiles/tileset.h"

typedef struct {
    const char *root;   // the path of tileset.json
    const char *folder; // beside it, for what is not published yet
} Store;

bool store_open(Store *store, const char *root, uint64_t fingerprint, Diagnostics *diagnostics);
bool store_has_block(Arena *arena, const Store *store, BlockKey key);
bool store_add_block(const Store *store, const TileBlock *block, Diagnostics *diagnostics);
bool store_add_shard(const Store *store, const Shard *shard, Diagnostics *diagnostics);

// Opens the store that shards have filled. False, naming them, if some have not finished.
bool store_open_shards(Store *store, const char *root, Diagnostics *diagnostics);
// Writes the root, and removes what other runs have left beside it.
bool store_publish(const Store *store, BlockSummary *totals, Diagnostics *diagnostics);
