// A file of the features that were extracted from an OSM file, from which a shard reads only those
// of its region.
//
// It holds a record for each feature, street and point, each with a checksum; then a directory with
// their sizes and bounds; and last a trailer. It is for one machine's kind of processor, and one
// version of the program: any other finds it stale.
#pragma once

#include "base/diagnostics.h"
#include "feature/feature.h"
#include "feature/feature_source.h"

typedef struct {
    uint64_t key; // of all that the contents depend on
    uint64_t directory_offset, directory_size, directory_hash;
} IndexTrailer;

typedef uint32_t IndexChecksum;

// It appears whole or not at all. `messages` are those of reading the set, which it keeps, without
// their places. Failure is reported to `problems`.
bool index_write(Arena *scratch, const char *path, uint64_t key, const FeatureSet *set,
                 const Diagnostics *messages, Diagnostics *problems);

// Gives the features that `source` wants in full, and the others as stubs; the streets and the
// buildings' points near those; and all the ground. It repeats the messages. If the index is
// missing, stale or damaged, or on cancelling, it gives false and changes nothing.
bool index_read(Arena *arena, const char *path, uint64_t key, const FeatureSource *source,
                FeatureSet *set, Diagnostics *diagnostics);
