// Builds a city as 3D Tiles 1.1, tile by tile on many threads.
#pragma once

#include "tiles/store.h"

typedef struct {
    const Database *database;
    const City *city;
    const Wishes *wishes; // their level of detail is the finest
    const Store *store;
    Shard shard;
    unsigned threads;
    // Hears of each building at its finest level, and of each that fails at any, never on two
    // threads at once. `share` says how much is done. False stops the run.
    bool (*hear)(void *context, const Building *building, bool derived, double share);
    void *context;
} Tiling;

// Builds the blocks that the store lacks. `kept` gets how many it had.
bool tiling_run(const Tiling *tiling, size_t *kept, Diagnostics *diagnostics);
