// Builds a city as 3D Tiles 1.1, tile by tile on many threads.
#pragma once

#include "pipeline/pipeline.h"
#include "tiles/store.h"

typedef struct {
    const Pipeline *pipeline; // its level of detail is the finest
    const Store *store;
    Shard shard;
    // Gets each building at its finest level, and each that fails at any, in no fixed order.
    Sink *listener;
    const GroundSupply *ground; // may be NULL
} Tiling;

// Builds the blocks that the store lacks. `kept` gets how many it had.
bool tiling_run(const Tiling *tiling, size_t *kept, Diagnostics *diagnostics);
