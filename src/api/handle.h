// What the public handles share.
#pragma once

#include "derivation/building.h"
#include "include/mullion.h"

// The first member of each handle.
typedef struct {
    Arena arena;
    Diagnostics diagnostics;
    const char *error, *warnings; // may be NULL
} Handle;

struct MullionDatabase {
    Handle handle;
    Database *rules;
};

typedef struct {
    uint32_t site;     // in the district
    const char *error; // if not NULL, it has no site
} Placed;

struct MullionDistrict {
    Handle handle;
    const Database *rules;
    District sites;
    Wishes wishes;
    ARRAY(Placed) footprints;
};

// Makes a zeroed handle of `size` bytes. It takes over `earlier_error`, or else `fill` is run on
// it. What that reports, and running out of memory, become its error and warnings.
void *handle_make(size_t size, const char *earlier_error,
                  void (*fill)(void *handle, const void *context), const void *context);
// These take NULL.
const char *handle_error(const void *handle);
const char *handle_warnings(const void *handle);
void handle_free(void *handle);

// Lays a caller's struct, which starts with its size, over this release's defaults. `given` may be
// NULL.
bool options_take(const void *given, void *defaults, const char *name, Diagnostics *diagnostics);
// Checks a caller's array of such structs, which options_at then steps through.
bool options_are_array(const void *array, size_t count, void *defaults, const char *name,
                       Diagnostics *diagnostics);
const void *options_at(const void *array, size_t index);

// Copies a list that ends with NULL.
Strings strings_of_list(Arena *arena, const char *const *list);
