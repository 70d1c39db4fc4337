// Calling GDAL so that it prints nothing, reaches no host, and is left in order.
#pragma once

#include "base/diagnostics.h"

// What GDAL has said: the first of each kind since it was last emptied. The room is fixed because
// an arena may jump when memory is spent, which must not happen inside GDAL.
typedef struct {
    char failure[400], warning[400];
    char link[400]; // that it was not allowed to follow
    bool is_out_of_memory;
} GdalLog;

// As work_then_release, with this thread's messages from GDAL in `log`. `release` may be NULL. A
// link that GDAL would have followed gives a warning.
bool gdal_run(GdalLog *log, bool (*work)(void *context), void (*release)(void *context),
              void *context, Diagnostics *diagnostics);
