// The libraries' messages name members of their options; the program's name its flags.
#pragma once

#include "base/diagnostics.h"

// A copy in which "choose one with `layer`" has become "choose one with --layer".
Diagnostics with_flag_names(Arena *arena, const Diagnostics *diagnostics);
const char *message_with_flag_names(Arena *arena, const char *message);
