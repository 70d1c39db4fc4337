// Reading files and folders, and taking paths apart.
#pragma once

#include "base/diagnostics.h"

// `bytes` ends with a NUL that `size` does not count.
typedef struct {
    const char *bytes;
    size_t size;
} Contents;

enum { LARGEST_FILE_MIB = 64 };

bool file_read(Arena *arena, const char *path, Contents *contents, Diagnostics *diagnostics);
bool file_exists(const char *path);
bool file_is_folder(const char *path);
bool file_is_link(const char *path);
size_t file_size(const char *path);
// Of its last change, in seconds; 0 if there is none.
double file_time(const char *path);
// Changes whenever the file does; 0 if there is none.
uint64_t file_stamp(const char *path);
// Of what the file holds; 0 if there is none.
uint64_t file_digest(const char *path);
// True if it exists afterwards. Its parent must exist already.
bool folder_make(const char *path, Diagnostics *diagnostics);

// Adds the files at any depth below `folder` whose names end in `extension`, sorted by path.
// Hidden files and links to folders are passed over.
bool folder_list(Arena *arena, const char *folder, const char *extension, Strings *paths,
                 Diagnostics *diagnostics);

// The names of all that it holds itself, hidden files too, in order. False if it cannot be read.
bool folder_entries(Arena *arena, const char *folder, Strings *names);

const char *path_join(Arena *arena, const char *folder, const char *name);
const char *path_folder(Arena *arena, const char *path);
const char *path_name(const char *path);
const char *path_without_extension(Arena *arena, const char *path);
// Absolute and without links; NULL if there is no such file.
const char *path_real(Arena *arena, const char *path);

// The same for a path below a folder, as Windows finds it: in any letter case, and with either
// slash.
const char *path_real_loosely(Arena *arena, const char *folder, const char *relative);

bool is_same_file(Arena *arena, const char *a, const char *b);
// Both are real paths.
bool path_is_within(const char *path, const char *folder);

// The system's words for an errno.
const char *system_error_text(Arena *arena, int code);
