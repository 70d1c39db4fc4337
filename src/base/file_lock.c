#include "base/file_lock.h"

#include <errno.h>
#include <fcntl.h>
#include <time.h>

void file_lock_wait(int descriptor, const Progress *progress) {
    struct flock all = {.l_type = F_WRLCK, .l_whence = SEEK_SET};
    while (fcntl(descriptor, F_SETLK, &all) != 0 && (errno == EAGAIN || errno == EACCES) &&
           !progress_is_cancelled(progress)) {
        (void)nanosleep(&(struct timespec){.tv_nsec = 50000000}, NULL);
    }
}
