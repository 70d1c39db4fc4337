#include "base/file.h"

#include "base/hash.h"

#include <dirent.h>
#include <errno.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

const char *system_error_text(Arena *arena, int code) {
    char text[128] = "unknown error";
    (void)strerror_r(code, text, sizeof text);
    return text_copy(arena, text);
}

static bool report_unreadable(const char *path, int code, Diagnostics *diagnostics) {
    return report_error(diagnostics, place_of_file(path), "cannot be read: %s",
                        system_error_text(diagnostics->arena, code));
}

bool file_read(Arena *arena, const char *path, Contents *contents, Diagnostics *diagnostics) {
    FILE *file = fopen(path, "rb");
    if (!file) {
        return report_unreadable(path, errno, diagnostics);
    }
    const size_t largest = (size_t)LARGEST_FILE_MIB << 20;
    Buffer buffer = {.arena = arena};
    char chunk[1 << 14];
    size_t size = sizeof chunk;
    while (size == sizeof chunk && buffer.bytes.count <= largest) {
        size = fread(chunk, 1, sizeof chunk, file);
        buffer_add_bytes(&buffer, chunk, size);
    }
    const int code = ferror(file) ? errno : 0;
    (void)fclose(file);
    if (code) {
        return report_unreadable(path, code, diagnostics);
    }
    if (buffer.bytes.count > largest) {
        return report_error(diagnostics, place_of_file(path), "is larger than the limit of %d MiB",
                            LARGEST_FILE_MIB);
    }
    *contents = (Contents){buffer_text(&buffer), buffer.bytes.count};
    return true;
}

bool file_exists(const char *path) {
    struct stat status;
    return stat(path, &status) == 0;
}

bool file_is_folder(const char *path) {
    struct stat status;
    return stat(path, &status) == 0 && S_ISDIR(status.st_mode);
}

bool folder_entries(Arena *arena, const char *folder, Strings *names) {
    DIR *listing = opendir(folder);
    if (!listing) {
        return false;
    }
    for (const struct dirent *entry = readdir(listing); entry; entry = readdir(listing)) {
        if (!text_equal(entry->d_name, ".") && !text_equal(entry->d_name, "..")) {
            PUSH(arena, *names, text_copy(arena, entry->d_name));
        }
    }
    closedir(listing);
    SORT(*names, compare_strings);
    return true;
}

bool folder_list(Arena *arena, const char *folder, const char *extension, Strings *paths,
                 Diagnostics *diagnostics) {
    Strings names = {0};
    if (!folder_entries(arena, folder, &names)) {
        return report_unreadable(folder, errno, diagnostics);
    }
    const char *slash = text_ends_with_nocase(folder, "/") ? "" : "/";
    Strings found = {0};
    for (size_t i = 0; i < names.count; i++) {
        if (*names.items[i] != '.') {
            PUSH(arena, found, text_format(arena, "%s%s%s", folder, slash, names.items[i]));
        }
    }
    bool listed = true;
    for (size_t i = 0; i < found.count; i++) {
        struct stat status;
        if (lstat(found.items[i], &status) == 0 && S_ISDIR(status.st_mode)) {
            listed &= folder_list(arena, found.items[i], extension, paths, diagnostics);
        } else if (text_ends_with_nocase(found.items[i], extension) &&
                   !file_is_folder(found.items[i])) {
            PUSH(arena, *paths, found.items[i]);
        }
    }
    return listed;
}

const char *path_join(Arena *arena, const char *folder, const char *name) {
    return text_format(arena, "%s/%s", folder, name);
}

const char *path_folder(Arena *arena, const char *path) {
    const char *slash = strrchr(path, '/');
    return slash ? text_slice(arena, path, slash == path ? 1 : (size_t)(slash - path)) : ".";
}

const char *path_name(const char *path) {
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

const char *path_without_extension(Arena *arena, const char *path) {
    const char *dot = strrchr(path_name(path), '.');
    return dot ? text_slice(arena, path, (size_t)(dot - path)) : path;
}

const char *path_real(Arena *arena, const char *path) {
    char real[PATH_MAX];
    return realpath(path, real) ? text_copy(arena, real) : NULL;
}

// Of several that differ only in case, the first in order.
static const char *entry_like(Arena *arena, const char *folder, const char *name) {
    Strings names = {0};
    folder_entries(arena, folder, &names);
    for (size_t i = 0; i < names.count; i++) {
        if (text_equal_nocase(names.items[i], name)) {
            return names.items[i];
        }
    }
    return NULL;
}

const char *path_real_loosely(Arena *arena, const char *folder, const char *relative) {
    const Strings steps = text_split(arena, relative, "/\\");
    for (size_t i = 0; folder && i < steps.count; i++) {
        const char *exact = path_join(arena, folder, steps.items[i]);
        const char *name =
            file_exists(exact) ? steps.items[i] : entry_like(arena, folder, steps.items[i]);
        folder = name ? path_join(arena, folder, name) : NULL;
    }
    return folder ? path_real(arena, folder) : NULL;
}

size_t file_size(const char *path) {
    struct stat status;
    return stat(path, &status) == 0 ? (size_t)status.st_size : 0;
}

bool is_same_file(Arena *arena, const char *a, const char *b) {
    const char *real = path_real(arena, a);
    const char *other = path_real(arena, b);
    return real && other && text_equal(real, other);
}

bool path_is_within(const char *path, const char *folder) {
    const size_t size = strlen(folder);
    return text_starts_with(path, folder) && (size == 1 || path[size] == '/');
}

uint64_t file_stamp(const char *path) {
    struct stat status;
    return stat(path, &status) != 0 ? 0
                                    : hash_pair(hash_pair(status.st_ino, (uint64_t)status.st_size),
                                                hash_pair((uint64_t)status.st_mtim.tv_sec,
                                                          (uint64_t)status.st_mtim.tv_nsec));
}

uint64_t file_digest(const char *path) {
    FILE *file = fopen(path, "rb");
    uint64_t digest = 0;
    char chunk[1 << 14];
    for (size_t size = sizeof chunk; file && size == sizeof chunk;) {
        size = fread(chunk, 1, sizeof chunk, file);
        digest = hash_pair(digest, hash_bytes(chunk, size));
    }
    if (file) {
        (void)fclose(file);
    }
    return digest;
}

bool folder_make(const char *path, Diagnostics *diagnostics) {
    return mkdir(path, 0777) == 0 || (errno == EEXIST && file_is_folder(path)) ||
           report_error(diagnostics, place_of_file(path), "cannot be made: %s",
                        system_error_text(diagnostics->arena, errno));
}

bool file_is_link(const char *path) {
    struct stat status;
    return lstat(path, &status) == 0 && S_ISLNK(status.st_mode);
}

double file_time(const char *path) {
    struct stat status;
    return stat(path, &status) == 0
               ? (double)status.st_mtim.tv_sec + 1e-9 * (double)status.st_mtim.tv_nsec
               : 0;
}
