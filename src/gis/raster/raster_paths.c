#include "gis/raster/raster_paths.h"

#include "base/file.h"
#include "gis/files/pipes.h"
#include "gis/files/unpack.h"
#include "gis/release.h"

#include <string.h>

// Overviews and masks are not among them, since GDAL would open those in any format.
static const char *const SIDECARS[] = {".prj", ".aux.xml", ".wld", ".tfw", ".tifw", ".tiffw",
                                       ".pgw", ".pngw",    ".j2w", ".blw", ".bilw", ".hdr",
                                       ".ige", ".sgrd",    ".rdc", ".ref", ".gri"};

// 0 if it has none.
static size_t sidecar_ending_size(const char *name) {
    for (size_t i = 0; i < COUNT_OF(SIDECARS); i++) {
        if (text_ends_with_nocase(name, SIDECARS[i])) {
            return strlen(SIDECARS[i]);
        }
    }
    return 0;
}

bool is_raster_sidecar(const char *name) {
    return sidecar_ending_size(name);
}

bool raster_has_sidecar(Arena *arena, const char *raster, const char *name) {
    const size_t ending = sidecar_ending_size(name);
    const size_t size = strlen(name) - ending;
    if (!ending || size > strlen(raster) || (raster[size] && raster[size] != '.') ||
        (size && char_lower(raster[size - 1]) != char_lower(name[size - 1]))) {
        return false;
    }
    const char *stem = text_slice(arena, name, size);
    return text_equal_nocase(stem, raster) ||
           text_equal_nocase(stem, path_without_extension(arena, raster));
}

typedef struct {
    Arena *arena;
    Arena scratch;
    const char *path;
    Strings paths;
} Search;

static bool find_sidecars(void *context) {
    Search *it = context;
    Arena *scratch = &it->scratch;
    const char *name = name_when_unpacked(scratch, path_name(it->path));
    const int folder_size = (int)(path_name(it->path) - it->path);
    Strings names = {0};
    folder_entries(scratch, path_folder(scratch, it->path), &names);
    for (size_t i = 0; i < names.count; i++) {
        if (raster_has_sidecar(scratch, name, names.items[i])) {
            const char *path =
                text_format(it->arena, "%.*s%s", folder_size, it->path, names.items[i]);
            if (!is_pipe(path) && !file_is_folder(path) && file_size(path)) {
                PUSH(it->arena, it->paths, path);
            }
        }
    }
    return true;
}

// The folder may list thousands of tiles, for each of them anew.
static void free_scratch(void *search) {
    arena_free(&((Search *)search)->scratch);
}

Strings raster_paths(Arena *arena, const char *path) {
    Search search = {arena, .path = path};
    if (!is_pipe(path) && file_exists(path)) {
        PUSH(arena, search.paths, path);
        work_then_release(find_sidecars, free_scratch, &search);
    }
    return search.paths;
}
