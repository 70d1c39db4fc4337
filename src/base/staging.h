// Output files that appear all at once or not at all. Each is written under a hidden name beside
// its place and renamed at the end, so a failed run leaves the old files whole.
#pragma once

#include "base/file.h"

#include <stdio.h>

typedef struct {
    const char *path;               // as it was given
    const char *target, *temporary; // NULL for a device or pipe, which is written directly
    FILE *stream;
    int error; // the first errno
} StagedFile;

// `{arena, diagnostics}` is an empty one.
typedef struct {
    Arena *arena;
    Diagnostics *diagnostics;
    ARRAY(StagedFile *) files;
    Strings folders; // that it has made
    bool in_memory;  // no file touches a disk: they are for reading back
} Staging;

// NULL, with an error, if the file cannot be made.
StagedFile *staging_open(Staging *staging, const char *path);
// A whole file at once, which is not kept open.
bool staging_add(Staging *staging, const char *path, Contents contents);
// If it is new, it goes again unless something is put in place in it.
bool staging_make_folder(Staging *staging, const char *path);
// A nameless file on the same disk as `beside`, for reading back. Its errors count as that file's.
StagedFile *staging_open_scratch(Staging *staging, const StagedFile *beside);

// A failure is remembered, and reported by staging_is_sound.
void staged_write(StagedFile *file, const void *bytes, size_t size);
// Writes the buffer and empties it.
void staged_flush_buffer(StagedFile *file, Buffer *buffer);
// What the other file holds from an offset on.
void staged_append_file(StagedFile *file, StagedFile *other, uint64_t from);
// False for a pipe or a device.
bool staged_seek(StagedFile *file, uint64_t offset);

// Stages one file and puts it in place.
bool file_replace(const char *path, Contents contents, Diagnostics *diagnostics);

bool staging_is_sound(Staging *staging);
// Closes all files but the `first` so many, so that more can be opened than the system allows at
// once.
void staging_close_from(Staging *staging, size_t first);
// Puts all files in place, provided that all were written in full.
bool staging_commit(Staging *staging);
// Removes whatever has not been put in place.
void staging_discard(Staging *staging);
