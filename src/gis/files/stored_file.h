// A file's bytes, wherever they lie: in the user's own file, or in part of a temporary one.
#pragma once

#include "base/file.h"
#include "base/progress.h"

#include <stdio.h>

typedef struct {
    const char *name; // in messages: "lots.zip/data/lots.shp"
    const char *path; // to open
    uint64_t offset, size;
    bool shares_path; // with other stored files
} StoredFile;

typedef ARRAY(StoredFile) StoredFiles;

StoredFile stored_on_disk(const char *path);
// The file with the same name but for the ending, in any letter case; NULL if there is none.
const StoredFile *stored_sibling(Arena *arena, const StoredFiles *files, const StoredFile *file,
                                 const char *ending);
// Fewer bytes at the end of the file, and none if it cannot be read.
Contents stored_piece(Arena *arena, const StoredFile *file, uint64_t offset, size_t size);

// For libraries that read through callbacks. Nothing here uses an arena.
typedef struct {
    StoredFile file;
    const Progress *progress; // once it is cancelled, the file seems to end
    FILE *handle;
    uint64_t position;
} Stream;

bool stream_open(Stream *stream, const StoredFile *file, const Progress *progress);
size_t stream_read(Stream *stream, void *bytes, size_t size);
// As fseek.
bool stream_seek(Stream *stream, int64_t offset, int whence);
// A zeroed stream may be closed too.
void stream_close(Stream *stream);
