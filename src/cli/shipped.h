// Where the files lie that come with the program.
#pragma once

#include "base/arena.h"

// $MULLION_DATA, else the share folder of the program's prefix, else the source tree.
const char *shipped_rules_folder(Arena *arena);
// The studio's pages: in that share folder, else beside the program, as in a build folder.
const char *shipped_pages_folder(Arena *arena);
