// Formats that are several files: which files on disk belong to a path that the user names.
#pragma once

#include "base/text.h"

// True for a file that only accompanies another, such as a .prj.
bool is_sidecar(const char *name);

// A file and its sidecars, or the data files of a folder. None for a pipe.
Strings files_of_path(Arena *arena, const char *path);
