// What the public handles of both libraries share.
#pragma once

#include "api/sized_structs.h"
#include "pipeline/pipeline.h"

#include <stdatomic.h>

// The first member of each handle.
typedef struct {
    Arena arena;
    Diagnostics diagnostics;
    const char *error, *warnings; // may be NULL
    // While it is being made:
    MullionCallbacks callbacks;
    Progress progress; // calls those
    atomic_bool is_cancelled;
} Handle;

struct MullionDatabase {
    Handle handle;
    Database *rules;
    Strings paths; // of the caller's own rules
    ARRAY(MullionAttribute) attributes;
    ARRAY(MullionStyle) styles;
};

// libmullion-io makes it, as the first member of a struct of its own.
struct MullionSource {
    Handle handle;
    const MullionDatabase *database;
    City city;
};

typedef struct {
    const char *id;
    uint32_t site;     // in the district
    const char *error; // if not NULL, it has no site
} ListedFootprint;

typedef ARRAY(ListedFootprint) ListedFootprints;

struct MullionDistrict {
    Handle handle;
    const MullionDatabase *database;
    const MullionSource *source; // NULL if the caller gave rings
    Pipeline pipeline;
    ListedFootprints footprints; // by the caller's index
    const char *settings;        // a file; may be NULL
    uint64_t fingerprint;        // of the caller's rings and wishes
    MullionDistrictInfo info;
};

// Makes a zeroed handle of `size` bytes. It takes over `earlier_error`, or else `fill` is run on
// it. What that reports, being cancelled and running out of memory become its error and warnings.
void *handle_make(size_t size, const char *earlier_error,
                  bool (*fill)(void *handle, const void *context), const void *context);
// From now until it is made, its diagnostics and its `progress` reach the callbacks, which may be
// NULL.
bool handle_listen(Handle *handle, const MullionCallbacks *callbacks);

// These take NULL.
const char *handle_error(const void *handle);
const char *handle_warnings(const void *handle);
void handle_free(void *handle);

const MullionReport *const *public_reports(Arena *arena, const Reports *reports);
