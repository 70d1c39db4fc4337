// Which files a path of rules stands for.
#pragma once

#include "base/diagnostics.h"

bool is_cga_file(const char *path);

// The path itself, or the rule files in that folder.
bool list_rule_files(Arena *arena, const char *path, Strings *paths, Diagnostics *diagnostics);
// The same, without saying what cannot be read.
Strings rule_files_of(Arena *arena, const char *path);
