// Wavefront OBJ models with their MTL materials.
#pragma once

#include "rulebase/material.h"

// How the reader reaches the files that a model names. Both report their own failures.
typedef struct {
    const char *(*path)(void *context, const char *name);
    const Texture *(*texture)(void *context, const char *name);
    void *context;
} ObjFiles;

// NULL if the geometry is unusable. A faulty material is reported and left out.
const Mesh *obj_read(Arena *arena, const char *path, const ObjFiles *files,
                     Diagnostics *diagnostics);
