#define _GNU_SOURCE // NOLINT: for O_TMPFILE
#include "gis/files/spool.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <unistd.h>

// Further files share one descriptor, since a process has only so many.
enum { MOST_DESCRIPTORS = 100 };

static const char *temporary_folder(void) {
    const char *folder = getenv("TMPDIR"); // NOLINT(concurrency-mt-unsafe): nothing sets it
    return folder && *folder ? folder : "/tmp";
}

static int open_nameless(Arena *arena) {
    char *path = text_format(arena, "%s/mullion-XXXXXX", temporary_folder());
    int descriptor = open(temporary_folder(), O_TMPFILE | O_RDWR | O_CLOEXEC, 0600);
    // Not every file system has such files.
    if (descriptor < 0 && (descriptor = mkostemp(path, O_CLOEXEC)) >= 0) {
        unlink(path);
    }
    return descriptor;
}

void spool_close(Spool *spool) {
    for (size_t i = 0; i < spool->descriptors.count; i++) {
        close(spool->descriptors.items[i]);
    }
    spool->descriptors.count = 0;
    arena_free(&spool->scratch);
}

// The reader of OpenStreetMap takes a whole file.
static bool needs_own_file(const char *name) {
    return text_ends_with_nocase(name, ".osm") || text_ends_with_nocase(name, ".pbf");
}

void spool_begin(Spool *spool, const char *name) {
    const size_t count = spool->descriptors.count;
    RESERVE(spool->arena, spool->descriptors, count + 1);
    const bool shares = count >= MOST_DESCRIPTORS && !needs_own_file(name);
    const bool is_new = !shares || !spool->shared;
    spool->descriptor =
        is_new ? open_nameless(spool->arena) : spool->descriptors.items[spool->shared];
    spool->error = spool->descriptor < 0 ? errno : 0;
    if (is_new && !spool->error) {
        spool->descriptors.items[spool->descriptors.count++] = spool->descriptor;
        spool->shared = shares ? count : spool->shared;
    }
    const char *path = text_format(spool->arena, "/proc/self/fd/%d", spool->descriptor);
    spool->file = (StoredFile){name, path, file_size(path), 0, shares};
}

bool spool_write(Spool *spool, const void *bytes, size_t size) {
    if (spool->file.size + size > (uint64_t)LARGEST_STORED_GIB << 30) {
        spool->error = EFBIG;
    }
    for (size_t done = 0; done < size && !spool->error;) {
        const ssize_t written = write(spool->descriptor, (const char *)bytes + done, size - done);
        spool->error = written < 0 && errno != EINTR ? errno : 0;
        done += written > 0 ? (size_t)written : 0;
    }
    spool->file.size += size;
    return !spool->error;
}

bool spool_finish(Spool *spool, StoredFile *file) {
    *file = spool->file;
    if (file->size > (uint64_t)LARGEST_STORED_GIB << 30) {
        return report_error(spool->diagnostics, place_of_file(file->name),
                            "is larger than the limit of %d GiB; give it as a plain file",
                            LARGEST_STORED_GIB);
    }
    return !spool->error ||
           report_error(spool->diagnostics, place_of_file(file->name),
                        "cannot be copied to %s: %s; set TMPDIR to a folder with room for it",
                        temporary_folder(), system_error_text(spool->arena, spool->error));
}

bool spool_scan(Spool *spool, const StoredFile *file, PieceReader *read, void *context) {
    enum { USUAL_PIECE = 1 << 18 };
    size_t size = USUAL_PIECE;
    for (uint64_t offset = 0; !progress_is_cancelled(spool->progress);) {
        arena_reset(&spool->scratch);
        const Contents piece = stored_piece(&spool->scratch, file, offset, size);
        const bool is_last = offset + piece.size >= file->size;
        if (!is_last && piece.size < size) {
            return report_error(spool->diagnostics, place_of_file(file->name),
                                "cannot be read to its end; has it just changed?");
        }
        const size_t used = read(context, &spool->scratch, piece, is_last);
        if (is_last || used == END_OF_SCAN) {
            return true;
        }
        if (!used && size >= (size_t)LARGEST_FILE_MIB << 20) {
            return report_error(spool->diagnostics, place_of_file(file->name),
                                "has a row of over %d MiB; a closing quote may be missing",
                                LARGEST_FILE_MIB);
        }
        size = used ? USUAL_PIECE : 2 * size;
        offset += used;
    }
    return false;
}
