// What a page asks to have derived. The body is a settings file, just as `build` reads it, so the
// server keeps no design of its own.
#pragma once

#include "studio/exchange.h"

typedef struct {
    const Database *database;
    City city; // `chosen` has those that the arguments name by `id`, if they name any
    Wishes wishes;
} Order;

// Further arguments: `lod`, and `facade` as for --facade.
bool order_read(Exchange *exchange, Order *order);
// Derives the first that is chosen, with its tree.
bool order_derive_one(Exchange *exchange, const Order *order, const Question *question,
                      Building *building);
