// Running one function on several threads.
#pragma once

#include "base/arena.h"

enum { MOST_THREADS = 256 };

// The processors that this process may use.
unsigned threads_available(void);

typedef struct Team Team;

// One of the threads.
typedef struct {
    Arena scratch; // its own, and freed when it ends
    Team *team;
    bool holds_lock;
} Worker;

// Calls `work` on up to `count` threads, the caller's among them, and waits for all. If the system
// grants fewer, fewer run: `work` must take its jobs from a shared queue. If one runs out of
// memory, the others end when they next take the lock, and then the caller runs out of memory too.
void threads_run(unsigned count, void (*work)(Worker *worker, void *context), void *context);

// The workers of one run share one lock.
void worker_lock(Worker *worker);
void worker_unlock(Worker *worker);
// Gives up the lock until another worker wakes the rest.
void worker_wait(Worker *worker);
void worker_wake_others(Worker *worker);

// From a clock that never jumps.
double seconds_now(void);
