#include "gis/files/pipes.h"

#include "base/hash.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

enum { MILLISECONDS_BETWEEN_CHECKS = 100 };

static bool is_standard_input(const char *path) {
    return text_equal(path, "-") || text_equal(path, "/dev/stdin");
}

bool is_pipe(const char *path) {
    struct stat status;
    return is_standard_input(path) || (stat(path, &status) == 0 && S_ISFIFO(status.st_mode));
}

const char *input_name(const char *path) {
    return is_standard_input(path) ? "standard input" : path;
}

// Gives an errno, or 0. It never waits for long, so that a silent writer cannot delay a signal.
static int copy_to_end(Spool *spool, int descriptor) {
    char bytes[1 << 16];
    while (!progress_is_cancelled(spool->progress)) {
        struct pollfd waiting = {descriptor, POLLIN, 0};
        if (poll(&waiting, 1, MILLISECONDS_BETWEEN_CHECKS) <= 0) {
            continue;
        }
        const ssize_t size = read(descriptor, bytes, sizeof bytes);
        if (size < 0 && errno != EINTR && errno != EAGAIN) {
            return errno;
        }
        if (size == 0 || (size > 0 && !spool_write(spool, bytes, (size_t)size))) {
            break;
        }
    }
    return 0;
}

static int copy_pipe(Spool *spool, const char *path) {
    if (is_standard_input(path)) {
        return copy_to_end(spool, STDIN_FILENO);
    }
    const int descriptor = open(path, O_RDONLY | O_NONBLOCK | O_CLOEXEC);
    if (descriptor < 0) {
        return errno;
    }
    const int error = copy_to_end(spool, descriptor);
    close(descriptor);
    return error;
}

static size_t add_to_digest(void *digest, Arena *scratch, Contents piece, bool is_last) {
    (void)scratch, (void)is_last;
    *(uint64_t *)digest = hash_pair(*(uint64_t *)digest, hash_bytes(piece.bytes, piece.size));
    return piece.size;
}

bool pipes_read(Pipes *pipes, const char *path, const Progress *progress, StoredFile *copy,
                Diagnostics *diagnostics) {
    const char *name = input_name(path);
    for (size_t i = 0; i < pipes->list.count; i++) {
        if (text_equal(pipes->list.items[i].name, name)) {
            *copy = pipes->list.items[i];
            return true;
        }
    }
    if (is_standard_input(path) && isatty(STDIN_FILENO)) {
        return report_error(diagnostics, place_of_file(name),
                            "is a terminal; pipe a file into it, or name one");
    }
    Spool *spool = &pipes->spool;
    spool->arena = &pipes->arena;
    spool->diagnostics = diagnostics;
    spool->progress = progress;
    spool_begin(spool, text_copy(spool->arena, name));
    const int error = copy_pipe(spool, path);
    if (error) {
        return report_error(diagnostics, place_of_file(name), "cannot be read: %s",
                            system_error_text(spool->arena, error));
    }
    uint64_t digest = 0;
    if (!spool_finish(spool, copy) || !spool_scan(spool, copy, add_to_digest, &digest)) {
        return false;
    }
    PUSH(spool->arena, pipes->list, *copy);
    pipes->digest += digest;
    return true;
}

void pipes_close(Pipes *pipes) {
    spool_close(&pipes->spool);
    arena_free(&pipes->arena);
    *pipes = (Pipes){0};
}
