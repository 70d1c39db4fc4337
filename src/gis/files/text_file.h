// Text files of any size as plain UTF-8, which is all that GDAL reads.
#pragma once

#include "gis/files/spool.h"

// The start of a file, decoded well enough to tell its format. NULL if it is not text.
const char *text_file_head(Arena *arena, Contents head);

// Replaces the file by a copy, unless it is UTF-8 without a mark already. `is_guessed` is set if it
// names no encoding and is not UTF-8, so that it was taken for Windows-1252.
bool text_file_decode(Spool *spool, StoredFile *file, bool *is_guessed);
