// What a page asks to have derived. The body is a settings file, just as `build` reads it, so the
// server keeps no design of its own.
#pragma once

#include "studio/exchange.h"

typedef struct {
    const Database *database;
    City city; // `chosen` has those that the arguments name by `id`, if they name any
    Wishes wishes;
} DesignRequest;

// Further arguments: `lod`, and `facade` as for --facade.
bool design_request_read(Exchange *exchange, DesignRequest *request);
// Derives the first that is chosen, with its tree.
bool design_request_derive_one(Exchange *exchange, const DesignRequest *request,
                               const Question *question, Building *building);
