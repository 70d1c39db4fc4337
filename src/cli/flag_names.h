// The libraries' messages name members of their options; the program's name its flags.
#pragma once

#include "base/text.h"

// "choose one with `layer`" becomes "choose one with --layer".
const char *with_flag_names(Arena *arena, const char *message);
