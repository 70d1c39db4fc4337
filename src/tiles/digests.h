// Shards need the digests of their input files, and work out each once between them.
#pragma once

#include "base/arena.h"
#include "base/progress.h"

#include <stdint.h>

// As file_digest. It is kept in `folder`, which may be NULL, for as long as the file stays the
// same.
uint64_t digest_shared(Arena *arena, const char *path, const char *folder,
                       const Progress *progress);

// Deletes those that are kept there.
void digests_remove(Arena *arena, const char *folder);
