#define _LARGEFILE64_SOURCE // NOLINT: for the struct stat64 that GDAL fills
#include "gis/files/virtual_folder.h"

#include "base/hash.h"
#include "base/threads.h"

#include <cpl_string.h>
#include <cpl_vsi.h>
#include <errno.h>
#include <inttypes.h>
#include <pthread.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

static const char ROOT[] = "/vsimullion/";

static _Thread_local const VirtualFolder *mounted;

// GDAL gives paths without the root. NULL if this one lies outside the mounted folder.
static const char *within_folder(const char *path) {
    if (!mounted) {
        return NULL;
    }
    const char *own = mounted->path + strlen(ROOT);
    const size_t size = strlen(own) - 1;
    const bool is_within = strncmp(path, own, size) == 0 && (!path[size] || path[size] == '/');
    return is_within ? path + size + (path[size] == '/') : NULL;
}

static const StoredFile *find_file(const char *path) {
    const char *name = within_folder(path);
    for (size_t i = 0; name && i < mounted->files.count; i++) {
        if (text_equal_nocase(mounted->files.items[i].name, name)) {
            return &mounted->files.items[i];
        }
    }
    errno = ENOENT;
    return NULL;
}

static char **list_folder(void *context, const char *path, int most) {
    (void)context, (void)most;
    const char *folder = within_folder(path);
    char **names = NULL;
    for (size_t i = 0; folder && i < mounted->files.count; i++) {
        const char *name = mounted->files.items[i].name;
        const size_t size = strlen(folder);
        if (!size || (text_starts_with(name, folder) && name[size] == '/')) {
            names = CSLAddString(names, name + (size ? size + 1 : 0));
        }
    }
    return names;
}

static int get_status(void *context, const char *path, VSIStatBufL *status, int flags) {
    (void)flags;
    const StoredFile *file = find_file(path);
    char **held = file ? NULL : list_folder(context, path, 0);
    const bool exists = file || held;
    CSLDestroy(held);
    memset(status, 0, sizeof *status);
    status->st_mode = file ? S_IFREG : S_IFDIR;
    status->st_size = file ? (off_t)file->size : 0;
    return exists ? 0 : -1;
}

typedef struct {
    Stream stream;
    bool has_ended; // a read has come short, as with feof
} OpenFile;

static int close_file(void *file) {
    stream_close(&((OpenFile *)file)->stream);
    free(file);
    return 0;
}

static void *open_file(void *context, const char *path, const char *mode) {
    (void)context;
    const StoredFile *stored = strpbrk(mode, "wa+") ? NULL : find_file(path);
    OpenFile *file = stored ? calloc(1, sizeof *file) : NULL;
    if (file && !stream_open(&file->stream, stored, mounted->progress)) {
        close_file(file);
        return NULL;
    }
    return file;
}

static vsi_l_offset tell(void *file) {
    return ((OpenFile *)file)->stream.position;
}

static int seek(void *context, vsi_l_offset offset, int whence) {
    OpenFile *file = context;
    file->has_ended = false;
    return stream_seek(&file->stream, (int64_t)offset, whence) ? 0 : -1;
}

static size_t read_items(void *context, void *items, size_t size, size_t count) {
    OpenFile *file = context;
    const size_t read = size ? stream_read(&file->stream, items, size * count) / size : 0;
    file->has_ended = size && read < count;
    return read;
}

static int has_ended(void *file) {
    return ((OpenFile *)file)->has_ended;
}

static void install(void) {
    VSIFilesystemPluginCallbacksStruct *callbacks = VSIAllocFilesystemPluginCallbacksStruct();
    callbacks->stat = get_status;
    callbacks->read_dir = list_folder;
    callbacks->open = open_file;
    callbacks->tell = tell;
    callbacks->seek = seek;
    callbacks->read = read_items;
    callbacks->eof = has_ended;
    callbacks->close = close_file;
    VSIInstallPluginHandler(ROOT, callbacks);
    VSIFreeFilesystemPluginCallbacksStruct(callbacks);
}

void virtual_folder_mount(VirtualFolder *folder) {
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, install);
    // GDAL remembers what a workbook of a given path holds, so no path is used twice.
    (void)snprintf(folder->path, sizeof folder->path, "%s%016" PRIx64 "/", ROOT,
                   hash_number((uintptr_t)folder, seconds_now()));
    mounted = folder;
}

void virtual_folder_unmount(void) {
    mounted = NULL;
}
