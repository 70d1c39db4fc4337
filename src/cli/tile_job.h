// The part of a run that writes 3D Tiles.
#pragma once

#include "cli/job.h"
#include "tiles/store.h"

static inline bool is_tileset(const char *path) {
    return text_equal(path_name(path), "tileset.json");
}

// "I/N", or NULL for the whole.
bool shard_parse(const char *text, Shard *shard, Diagnostics *diagnostics);

// The whole is published at its end; a shard only says that it has finished.
bool tile_job_run(Job job, const char *root, const Shard *shard);
bool tiles_publish(Terminal *terminal, const Store *store, double seconds);
