// What the name of an output says about it, and which names are refused.
#pragma once

#include "base/file.h"

typedef struct {
    Strings models, pictures;
    const char *tileset, *report, *tree; // each may be NULL
} OutputPaths;

bool is_picture(const char *path);
bool is_tileset(const char *path);

// Sorts the paths into models, pictures and the tileset.
bool output_paths_sort(Strings paths, OutputPaths *sorted, Diagnostics *diagnostics);
// True if it names anything but the tileset.
bool output_paths_have_files(const OutputPaths *paths);
// False, with an error, if an output would replace one of the inputs. Those may be NULL.
bool output_paths_spare(const OutputPaths *paths, Strings inputs, Diagnostics *diagnostics);

// For the third of twelve variants, house.glb becomes house-03.glb. NULL stays NULL.
const char *path_of_variant(Arena *arena, const char *path, size_t index, size_t count);
