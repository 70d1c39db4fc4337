#define _GNU_SOURCE // NOLINT(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp):
                    // sched_getaffinity
#include "base/threads.h"

#include <pthread.h>
#include <sched.h>
#include <time.h>

enum { STACK_BYTES = 16 << 20 };

unsigned threads_available(void) {
    cpu_set_t allowed;
    if (sched_getaffinity(0, sizeof allowed, &allowed) != 0) {
        return 1;
    }
    const unsigned count = (unsigned)CPU_COUNT(&allowed);
    return count < MOST_THREADS ? count : MOST_THREADS;
}

void threads_run(unsigned count, void *(*work)(void *context), void *context) {
    pthread_t threads[MOST_THREADS];
    // The default follows `ulimit -s`, and is small where that is unlimited.
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, STACK_BYTES);
    unsigned started = 0;
    while (started + 1 < count && started < MOST_THREADS &&
           pthread_create(&threads[started], &attributes, work, context) == 0) {
        started++;
    }
    pthread_attr_destroy(&attributes);
    work(context);
    while (started) {
        pthread_join(threads[--started], NULL);
    }
}

double seconds_now(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec * 1e-9;
}
