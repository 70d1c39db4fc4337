// Text files, however they were saved, as UTF-8 with plain line feeds.
#pragma once

#include "base/file.h"

// A byte-order mark decides, else an XML declaration. Other text that is not UTF-8 is taken for
// Windows-1252, with a warning.
bool file_read_text(Arena *arena, const char *path, const char **text, Diagnostics *diagnostics);

bool text_is_utf8(const char *text);
// What cannot be converted becomes U+FFFD. NULL if the encoding is unknown.
const char *text_to_utf8(Arena *arena, Contents contents, const char *encoding);
