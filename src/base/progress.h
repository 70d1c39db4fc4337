// How long work tells its caller how far it has come, and learns that it should stop.
#pragma once

#include <stdbool.h>

// Wherever one is taken, it may be NULL, and so may either function.
typedef struct {
    // `stage` is a word such as "reading", and `share` runs from 0 to 1. Work calls it from any of
    // its threads, but never from two at once.
    void (*report)(void *context, const char *stage, double share);
    // Work asks often, and from several threads at once.
    bool (*is_cancelled)(void *context);
    void *context;
} Progress;

static inline void progress_report(const Progress *progress, const char *stage, double share) {
    if (progress && progress->report) {
        progress->report(progress->context, stage, share);
    }
}

// Work that is cancelled gives up without a message: the public function adds one.
static inline bool progress_is_cancelled(const Progress *progress) {
    return progress && progress->is_cancelled && progress->is_cancelled(progress->context);
}
