// Running out of memory on one of several threads.
#include "base/threads.h"
#include "testing.h"

#include <stdatomic.h>

// The first to come runs out while it holds the lock. The others would wait for ever.
static void spend_or_wait(Worker *worker, void *arrivals) {
    const bool is_first = !(*(atomic_int *)arrivals)++;
    worker_lock(worker);
    worker->scratch.limit = 1;
    for (;;) {
        if (is_first) {
            arena_take(&worker->scratch, 1, 2);
        } else {
            worker_wait(worker);
        }
    }
}

static void run_four(void *arrivals) {
    threads_run(4, spend_or_wait, arrivals);
}

static void all_threads_end_and_the_caller_hears_of_it(void) {
    atomic_int arrivals = 0;
    CHECK(!memory_guard(run_four, &arrivals));
    CHECK_EQUAL(arrivals, 4);
}

SUITE(threads, false, TEST(all_threads_end_and_the_caller_hears_of_it));
