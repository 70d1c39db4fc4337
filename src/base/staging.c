#define _GNU_SOURCE // NOLINT: for memfd_create
#include "base/staging.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

static bool report(Staging *staging, const char *path, int code) {
    const char *advice = "";
    if (code == ENOSPC || code == EDQUOT || code == EFBIG) {
        advice = "; free some space, or write less";
    } else if (code == ENOENT) {
        advice = "; make its folder first";
    } else if (code == EACCES || code == EROFS || code == EPERM) {
        advice = "; choose a folder that you may write to";
    }
    return report_error(staging->diagnostics, place_of_file(path), "cannot be written: %s%s",
                        system_error_text(staging->arena, code), advice);
}

static FILE *create_beside(Staging *staging, const char *target, const char **temporary) {
    const char *folder = path_folder(staging->arena, target);
    for (unsigned attempt = 0;; attempt++) {
        *temporary = text_format(staging->arena, "%s/.mullion-%ld-%zu-%u.partial", folder,
                                 (long)getpid(), staging->files.count, attempt);
        const int descriptor = open(*temporary, O_RDWR | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
        if (descriptor >= 0 || errno != EEXIST) {
            return descriptor < 0 ? NULL : fdopen(descriptor, "w+b");
        }
    }
}

// The kernel takes large writes several times faster than small ones. `file` may be NULL.
static StagedFile *with_large_buffer(Staging *staging, StagedFile *file) {
    enum { BUFFER_BYTES = 1 << 19 };
    if (file) {
        (void)setvbuf(file->stream, NEW_UNSET(staging->arena, char, BUFFER_BYTES), _IOFBF,
                      BUFFER_BYTES);
    }
    return file;
}

static StagedFile *add(Staging *staging, StagedFile file) {
    if (!file.stream) {
        report(staging, file.path, errno);
        return NULL;
    }
    PUSH(staging->arena, staging->files, CLONE(staging->arena, StagedFile, &file, 1));
    return LAST(staging->files);
}

// A link is followed, so that it stays a link; a new file is named by its folder's real path.
static const char *real_target(Arena *arena, const char *path) {
    enum { MOST_LINKS = 40 };
    char link[PATH_MAX];
    ssize_t size = 0;
    for (int i = 0;
         i < MOST_LINKS && !file_exists(path) && (size = readlink(path, link, sizeof link)) > 0;
         i++) {
        const char *next = text_slice(arena, link, (size_t)size);
        path = *next == '/' ? next : path_join(arena, path_folder(arena, path), next);
    }
    const char *real = path_real(arena, path);
    const char *folder = real ? NULL : path_real(arena, path_folder(arena, path));
    if (folder) {
        return path_join(arena, folder, path_name(path));
    }
    return real ? real : path;
}

static StagedFile *open_in_memory(Staging *staging, const char *path) {
    const int descriptor = memfd_create("mullion", MFD_CLOEXEC);
    return add(staging, (StagedFile){.path = path,
                                     .stream = descriptor < 0 ? NULL : fdopen(descriptor, "w+b")});
}

static StagedFile *open_file(Staging *staging, const char *path) {
    if (staging->in_memory) {
        return open_in_memory(staging, path);
    }
    StagedFile file = {.path = path};
    struct stat status;
    const bool exists = stat(path, &status) == 0;
    if (exists && !S_ISREG(status.st_mode)) {
        file.stream = fopen(path, "wb");
        return add(staging, file);
    }
    file.target = real_target(staging->arena, path);
    for (size_t i = 0; i < staging->files.count; i++) {
        if (staging->files.items[i]->target &&
            text_equal(staging->files.items[i]->target, file.target)) {
            report_error(staging->diagnostics, place_of_file(path), "is named for two outputs");
            return NULL;
        }
    }
    file.stream = create_beside(staging, file.target, &file.temporary);
    if (exists && file.stream) {
        fchmod(fileno(file.stream), status.st_mode & 0777);
    }
    return add(staging, file);
}

StagedFile *staging_open(Staging *staging, const char *path) {
    return with_large_buffer(staging, open_file(staging, path));
}

static void close_file(StagedFile *file) {
    if (file->stream && fclose(file->stream) != 0 && !file->error) {
        file->error = errno;
    }
    file->stream = NULL;
}

bool staging_add(Staging *staging, const char *path, Contents contents) {
    StagedFile *file = open_file(staging, path);
    if (file) {
        staged_write(file, contents.bytes, contents.size);
        close_file(file);
    }
    return file && (!file->error || report(staging, path, file->error));
}

bool staging_make_folder(Staging *staging, const char *path) {
    if (!file_exists(path)) {
        PUSH(staging->arena, staging->folders, path);
    }
    return folder_make(path, staging->diagnostics);
}

StagedFile *staging_open_scratch(Staging *staging, const StagedFile *beside) {
    if (staging->in_memory) {
        return open_in_memory(staging, beside->path);
    }
    const char *temporary = NULL;
    FILE *stream = beside->target ? create_beside(staging, beside->target, &temporary) : tmpfile();
    if (stream && temporary) {
        unlink(temporary);
    }
    return with_large_buffer(staging,
                             add(staging, (StagedFile){.path = beside->path, .stream = stream}));
}

void staged_write(StagedFile *file, const void *bytes, size_t size) {
    if (size && !file->error && fwrite(bytes, 1, size, file->stream) != size) {
        file->error = errno ? errno : EIO;
    }
}

void staged_flush_buffer(StagedFile *file, Buffer *buffer) {
    staged_write(file, buffer->bytes.items, buffer->bytes.count);
    buffer->bytes.count = 0;
}

static void flush(StagedFile *file) {
    file->error = fflush(file->stream) != 0 && !file->error ? errno : file->error;
}

bool staged_seek(StagedFile *file, uint64_t offset) {
    struct stat status;
    flush(file);
    return fstat(fileno(file->stream), &status) == 0 && S_ISREG(status.st_mode) &&
           fseeko(file->stream, (off_t)offset, SEEK_SET) == 0;
}

void staged_append_file(StagedFile *file, StagedFile *other, uint64_t from) {
    flush(other);
    char chunk[1 << 16];
    for (ssize_t size = 1; size > 0 && !file->error && !other->error; from += (uint64_t)size) {
        size = pread(fileno(other->stream), chunk, sizeof chunk, (off_t)from);
        other->error = size < 0 ? errno : 0;
        staged_write(file, chunk, size < 0 ? 0 : (size_t)size);
    }
}

bool staging_is_sound(Staging *staging) {
    for (size_t i = 0; i < staging->files.count; i++) {
        if (staging->files.items[i]->error) {
            return report(staging, staging->files.items[i]->path, staging->files.items[i]->error);
        }
    }
    return true;
}

void staging_close_from(Staging *staging, size_t first) {
    for (size_t i = first; i < staging->files.count; i++) {
        close_file(staging->files.items[i]);
    }
}

bool staging_commit(Staging *staging) {
    staging_close_from(staging, 0);
    if (!staging_is_sound(staging)) {
        return false;
    }
    for (size_t i = 0; i < staging->files.count; i++) {
        StagedFile *file = staging->files.items[i];
        if (file->temporary && rename(file->temporary, file->target) != 0) {
            return report(staging, file->path, errno);
        }
        file->temporary = NULL;
    }
    return true;
}

void staging_discard(Staging *staging) {
    staging_close_from(staging, 0);
    for (size_t i = 0; i < staging->files.count; i++) {
        if (staging->files.items[i]->temporary) {
            unlink(staging->files.items[i]->temporary);
        }
    }
    for (size_t i = 0; i < staging->folders.count; i++) {
        rmdir(staging->folders.items[i]);
    }
    staging->files.count = staging->folders.count = 0;
}

bool file_replace(const char *path, Contents contents, Diagnostics *diagnostics) {
    Staging staging = {diagnostics->arena, diagnostics};
    const bool replaced = staging_add(&staging, path, contents) && staging_commit(&staging);
    staging_discard(&staging);
    return replaced;
}
