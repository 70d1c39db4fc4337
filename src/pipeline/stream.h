// Derives many buildings on many threads, and hands them over one at a time in their order.
#pragma once

#include "derivation/building.h"

typedef struct {
    const Database *database;
    const District *district;
    const Wishes *wishes;
    Indices sites; // to derive, in this order
    unsigned threads;
    // Never runs on two threads at once. The building lasts until it returns; false stops the
    // stream.
    bool (*receive)(void *context, const Building *building, bool derived);
    void *context;
} Stream;

// False if `receive` stopped it.
bool stream_run(const Stream *stream);
