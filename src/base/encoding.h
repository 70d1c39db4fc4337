// Text files, however they were saved, as UTF-8 with plain line feeds.
#pragma once

#include "base/file.h"

// A byte-order mark decides, else an XML declaration. Other text that is not UTF-8 is taken for
// Windows-1252, with a warning.
bool file_read_text(Arena *arena, const char *path, const char **text, Diagnostics *diagnostics);

bool text_is_utf8(const char *text);
// What cannot be converted becomes U+FFFD. NULL if the encoding is unknown.
const char *text_to_utf8(Arena *arena, Contents contents, const char *encoding);

// The steps of file_read_text, for files that are read in pieces.

#define ENCODING_GUESSED "WINDOWS-1252"

// What the start of a file shows or declares; NULL for UTF-8, and if it says nothing.
const char *encoding_stated(Arena *arena, Contents start);
// False, with an error, if it is unknown.
bool encoding_check(const char *path, const char *encoding, Diagnostics *diagnostics);
void encoding_warn_of_guess(const char *path, Diagnostics *diagnostics);
// Gives the bytes that it has used: all but those of a character that the next piece completes. The
// encoding must be known.
size_t buffer_add_decoded(Buffer *text, Contents piece, const char *encoding, bool is_last);
