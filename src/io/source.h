// A source that has been read from files.
#pragma once

#include "api/handle.h"
#include "include/mullion-io.h"
#include "tiles/grid.h"

typedef struct {
    MullionSource shared; // all that libmullion knows of it
    SourceOptions options;
    Shard shard;
} FileSource;

// NULL if the district was made of rings.
static inline const FileSource *district_source(const MullionDistrict *district) {
    return (const FileSource *)district->source;
}

// Of its options and of what its files hold. Paths do not count: they may differ between machines.
uint64_t source_fingerprint(Arena *arena, const FileSource *source);

// The error that a function of this library starts from: that of the handle, or that the handle
// comes from a libmullion of another release, whose insides may differ.
const char *earlier_error(const void *handle);

// 0 stands for all processors.
bool threads_read(uint32_t given, unsigned *threads, Diagnostics *diagnostics);
