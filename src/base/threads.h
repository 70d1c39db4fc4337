// Running one function on several threads.
#pragma once

enum { MOST_THREADS = 256 };

// The processors that this process may use.
unsigned threads_available(void);

// Calls `work(context)` on up to `count` threads, the caller's among them, and waits for all. If
// the system grants fewer, fewer run: `work` must take its jobs from a shared queue.
void threads_run(unsigned count, void *(*work)(void *context), void *context);

// From a clock that never jumps.
double seconds_now(void);
