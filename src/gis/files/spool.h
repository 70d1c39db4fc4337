// Temporary files for what is piped, unpacked or converted. They have no name in any folder, so the
// system removes them however the process ends.
#pragma once

#include "gis/files/stored_file.h"

enum { LARGEST_STORED_GIB = 64 };

// Give it the first three members, and release it with spool_close.
typedef struct {
    Arena *arena;
    Diagnostics *diagnostics;
    const Progress *progress;
    ARRAY(int) descriptors;
    size_t shared; // the index of the one that several files share; 0 if there is none yet
    Arena scratch; // for the piece that is being scanned
    // The file that is being written:
    StoredFile file;
    int descriptor, error;
} Spool;

void spool_close(Spool *spool);

// One file is written at a time. A failure is reported by spool_finish.
void spool_begin(Spool *spool, const char *name);
bool spool_write(Spool *spool, const void *bytes, size_t size);
bool spool_finish(Spool *spool, StoredFile *file);

// Gives the number of bytes that it has used; the rest start the next piece, which is larger if it
// used none. END_OF_SCAN ends the scan early. `scratch` is emptied between pieces.
typedef size_t PieceReader(void *context, Arena *scratch, Contents piece, bool is_last);
#define END_OF_SCAN SIZE_MAX

// Passes a file of any size to `read`, piece by piece. False if it is cancelled or cannot be read.
bool spool_scan(Spool *spool, const StoredFile *file, PieceReader *read, void *context);
