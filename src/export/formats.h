// The formats that buildings are written in. Each is a sink that streams them to a file.
#pragma once

#include "base/staging.h"
#include "pipeline/sink.h"

// The sink lives in the staging's arena. NULL if its files cannot be made.
typedef Sink *(*SinkOpener)(Staging *staging, const char *path);

Sink *glb_open(Staging *staging, const char *path);
Sink *obj_open(Staging *staging, const char *path);
Sink *report_open(Staging *staging, const char *path);
Sink *tree_open(Staging *staging, const char *path);

typedef struct {
    const char *extension;
    SinkOpener open;
    bool takes_batches; // so it may be given buildings without `submeshes`
} ModelFormat;

// By the path's extension; NULL if no model format has it.
const ModelFormat *model_format_for(const char *path);
// ".glb, .obj"
const char *model_format_list(Arena *arena);
