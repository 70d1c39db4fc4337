// Lets processes that would all do the same work take turns, so that only the first has to.
#pragma once

#include "base/progress.h"

// Waits until it has the lock of a file that is open for writing, or is cancelled. Closing the file
// releases it, and so does dying. It only saves work, so it does no harm if the file system has
// none.
void file_lock_wait(int descriptor, const Progress *progress);
