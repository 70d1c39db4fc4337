// Standard input and other pipes, which can be read only once, kept in temporary files.
#pragma once

#include "gis/files/spool.h"

// A zeroed one is empty. It has its own memory, so that it can outlive the loading of a source.
typedef struct {
    Arena arena;
    Spool spool;
    StoredFiles list;
    uint64_t digest; // of all that they gave, in whatever order; 0 if there were none
} Pipes;

// True for "-" too.
bool is_pipe(const char *path);
// What a path is called in messages.
const char *input_name(const char *path);

// Reads the pipe to its end, unless that has been done before.
bool pipes_read(Pipes *pipes, const char *path, const Progress *progress, StoredFile *copy,
                Diagnostics *diagnostics);
void pipes_close(Pipes *pipes);
