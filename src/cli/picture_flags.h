// The flags that say what pictures show.
#pragma once

#include "cli/options.h"
#include "include/mullion-io.h"

typedef struct {
    Strings views, focuses, cameras, suns;
    const char *size, *samples;
} PictureFlags;

void picture_flags_add(Arena *arena, OptionGroups *groups, PictureFlags *flags);
// Checks them, and fills in their part of the options.
bool picture_flags_read(const PictureFlags *flags, MullionOutputOptions *options,
                        Diagnostics *diagnostics);
