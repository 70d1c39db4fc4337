#include "tiles/digests.h"

#include "base/file.h"
#include "base/file_lock.h"
#include "base/hash.h"

#include <fcntl.h>
#include <unistd.h>

static const char KEPT_NAME[] = ".mullion-digests";

// The file is a row of these, in no order.
typedef struct {
    uint64_t key, digest;
    uint64_t check; // tells a whole one from what a killed shard has left
} KeptDigest;

static uint64_t find_or_add(int descriptor, const char *path, uint64_t key) {
    KeptDigest kept;
    off_t end = 0;
    for (; pread(descriptor, &kept, sizeof kept, end) == sizeof kept; end += sizeof kept) {
        if (kept.key == key && kept.check == hash_pair(kept.key, kept.digest)) {
            return kept.digest;
        }
    }
    const uint64_t digest = file_digest(path);
    kept = (KeptDigest){key, digest, hash_pair(key, digest)};
    // If this fails, the next shard reads the file again.
    const ssize_t written = pwrite(descriptor, &kept, sizeof kept, end);
    (void)written;
    return digest;
}

uint64_t digest_shared(Arena *arena, const char *path, const char *folder,
                       const Progress *progress) {
    const char *real = path_real(arena, path);
    const int descriptor = folder && real ? open(path_join(arena, folder, KEPT_NAME),
                                                 O_RDWR | O_CREAT | O_CLOEXEC | O_NOFOLLOW, 0666)
                                          : -1;
    if (descriptor < 0) {
        return file_digest(path);
    }
    file_lock_wait(descriptor, progress);
    const uint64_t digest =
        find_or_add(descriptor, path, hash_pair(hash_text(real), file_stamp(path)));
    (void)close(descriptor);
    return digest;
}

void digests_remove(Arena *arena, const char *folder) {
    (void)unlink(path_join(arena, folder, KEPT_NAME));
}
