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

struct Team {
    void (*work)(Worker *worker, void *context);
    void *context;
    pthread_mutex_t lock;
    pthread_cond_t changed;
    bool is_out_of_memory;
};

void worker_lock(Worker *worker) {
    pthread_mutex_lock(&worker->team->lock);
    worker->holds_lock = true;
    if (worker->team->is_out_of_memory) {
        memory_give_up();
    }
}

void worker_unlock(Worker *worker) {
    worker->holds_lock = false;
    pthread_mutex_unlock(&worker->team->lock);
}

void worker_wait(Worker *worker) {
    pthread_cond_wait(&worker->team->changed, &worker->team->lock);
    if (worker->team->is_out_of_memory) {
        memory_give_up();
    }
}

void worker_wake_others(Worker *worker) {
    pthread_cond_broadcast(&worker->team->changed);
}

static void do_work(void *context) {
    Worker *worker = context;
    worker->team->work(worker, worker->team->context);
}

static void *run_worker(void *team) {
    Worker worker = {.team = team};
    if (!memory_guard(do_work, &worker)) {
        if (!worker.holds_lock) {
            pthread_mutex_lock(&worker.team->lock);
        }
        worker.team->is_out_of_memory = true;
        worker_wake_others(&worker);
        worker_unlock(&worker);
    }
    arena_free(&worker.scratch);
    return NULL;
}

void threads_run(unsigned count, void (*work)(Worker *worker, void *context), void *context) {
    Team team = {work, context, PTHREAD_MUTEX_INITIALIZER, PTHREAD_COND_INITIALIZER, false};
    pthread_t threads[MOST_THREADS];
    // The default follows `ulimit -s`, and is small where that is unlimited.
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, STACK_BYTES);
    unsigned started = 0;
    while (started + 1 < count && started < MOST_THREADS &&
           pthread_create(&threads[started], &attributes, run_worker, &team) == 0) {
        started++;
    }
    pthread_attr_destroy(&attributes);
    run_worker(&team);
    while (started) {
        pthread_join(threads[--started], NULL);
    }
    if (team.is_out_of_memory) {
        memory_give_up();
    }
}

double seconds_now(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec * 1e-9;
}
