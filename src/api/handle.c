#include "api/handle.h"

#include <stdlib.h>

_Static_assert((int)MULLION_SEVERITY_ERROR == (int)SEVERITY_ERROR,
               "severities are passed on as they are");

static const char OUT_OF_MEMORY[] = "mullion: error: out of memory";

static void pass_message(void *context, const Diagnostic *diagnostic) {
    const MullionCallbacks *callbacks = &((Handle *)context)->callbacks;
    const Place place = diagnostic->place;
    if (callbacks->message) {
        callbacks->message(callbacks->context,
                           &(MullionMessage){(MullionSeverity)diagnostic->severity, place.file,
                                             place.line, place.column, diagnostic->message});
    }
}

static void pass_progress(void *context, const char *stage, double share) {
    const MullionCallbacks *callbacks = &((Handle *)context)->callbacks;
    if (callbacks->progress) {
        callbacks->progress(callbacks->context, stage, share);
    }
}

// The caller need say so only once.
static bool ask_cancel(void *context) {
    Handle *handle = context;
    if (!handle->is_cancelled && handle->callbacks.cancel &&
        handle->callbacks.cancel(handle->callbacks.context)) {
        handle->is_cancelled = true;
    }
    return handle->is_cancelled;
}

bool handle_listen(Handle *handle, const MullionCallbacks *callbacks) {
    handle->callbacks = mullion_default_callbacks();
    handle->progress = (Progress){pass_progress, ask_cancel, handle};
    handle->diagnostics.listen = pass_message;
    handle->diagnostics.listener = handle;
    return options_take(callbacks, &handle->callbacks, "MullionCallbacks", &handle->diagnostics);
}

static const char *messages_text(const Diagnostics *diagnostics, Severity severity) {
    Strings lines = {0};
    for (size_t i = 0; i < diagnostics->list.count; i++) {
        if (diagnostics->list.items[i].severity == severity) {
            PUSH(diagnostics->arena, lines,
                 diagnostic_text(diagnostics->arena, &diagnostics->list.items[i]));
        }
    }
    return lines.count ? text_join(diagnostics->arena, &lines, "\n") : NULL;
}

typedef struct {
    Handle *handle;
    bool (*fill)(void *handle, const void *context);
    const void *context;
} Filling;

static void fill_and_sum_up(void *context) {
    const Filling *filling = context;
    Handle *handle = filling->handle;
    if (!filling->fill(handle, filling->context) && !handle->diagnostics.errors) {
        report_error(&handle->diagnostics, NOWHERE, "cancelled");
    }
    handle->error = messages_text(&handle->diagnostics, SEVERITY_ERROR);
    handle->warnings = messages_text(&handle->diagnostics, SEVERITY_WARNING);
}

void *handle_make(size_t size, const char *earlier_error,
                  bool (*fill)(void *handle, const void *context), const void *context) {
    Handle *handle = calloc(1, size);
    if (!handle) {
        return NULL;
    }
    handle->diagnostics.arena = &handle->arena;
    handle->error = earlier_error;
    if (!earlier_error && !memory_guard(fill_and_sum_up, &(Filling){handle, fill, context})) {
        handle->error = OUT_OF_MEMORY;
        pass_message(handle, &(Diagnostic){SEVERITY_ERROR, NOWHERE, "out of memory"});
    }
    handle->callbacks = (MullionCallbacks){0};
    return handle;
}

const char *handle_error(const void *handle) {
    return handle ? ((const Handle *)handle)->error : OUT_OF_MEMORY;
}

const char *handle_warnings(const void *handle) {
    return handle ? ((const Handle *)handle)->warnings : NULL;
}

void handle_free(void *handle) {
    if (handle) {
        arena_free(&((Handle *)handle)->arena);
        free(handle);
    }
}

const MullionReport *const *public_reports(Arena *arena, const Reports *reports) {
    const MullionReport **list = NEW_ARRAY(arena, const MullionReport *, reports->count + 1);
    for (size_t i = 0; i < reports->count; i++) {
        const Reported *it = &reports->items[i];
        const MullionReport copy = {text_copy(arena, it->key), it->count, it->sum};
        list[i] = CLONE(arena, MullionReport, &copy, 1);
    }
    return list;
}
