// Picture files, which are measured and not decoded.
#pragma once

#include "rulebase/material.h"

// NULL if it is neither a PNG nor a JPEG.
const Texture *texture_make(Arena *arena, const char *name, Contents file);
const Texture *texture_read(Arena *arena, const char *path, Diagnostics *diagnostics);
