// Writers take buildings one at a time, in order, and stream them to a file.
#pragma once

#include "base/staging.h"
#include "pipeline/summary.h"

typedef struct Writer Writer;

// The first member of each format's own struct. Both functions report why they fail.
struct Writer {
    bool (*add)(Writer *writer, const Building *building);
    bool (*finish)(Writer *writer, const Summary *summary); // may be NULL
    size_t expected;                                        // buildings, if the caller knows
};

// The writer lives in the staging's arena. NULL if its files cannot be made.
typedef Writer *(*WriterOpener)(Staging *staging, const char *path);

Writer *glb_open(Staging *staging, const char *path);
Writer *obj_open(Staging *staging, const char *path);
Writer *report_open(Staging *staging, const char *path);
Writer *tree_open(Staging *staging, const char *path);

typedef struct {
    const char *extension;
    WriterOpener open;
    bool takes_batches; // so it may be given buildings without `submeshes`
} ModelFormat;

// By the path's extension; NULL if no model format has it.
const ModelFormat *model_format_for(const char *path);
// ".glb, .obj"
const char *model_format_list(Arena *arena);
