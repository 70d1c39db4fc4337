#include "api/handle.h"

#include <stdlib.h>
#include <string.h>

#define SPELT(major, minor, patch) #major "." #minor "." #patch
#define VERSION_OF(major, minor, patch) SPELT(major, minor, patch)

// Padding at the end would be taken for a member that a later release puts there.
#define ENDS_WITH(Type, member) (offsetof(Type, member) + sizeof((Type){0}.member) == sizeof(Type))
_Static_assert(ENDS_WITH(MullionDatabaseOptions, data_folder) &&
                   ENDS_WITH(MullionFootprint, facts) && ENDS_WITH(MullionStreet, flags) &&
                   ENDS_WITH(MullionDistrictOptions, start) &&
                   ENDS_WITH(MullionBuildOptions, flags),
               "the structs that callers fill in must end without padding");

static const char OUT_OF_MEMORY[] = "mullion: error: out of memory";

const char *mullion_version(void) {
    return VERSION_OF(MULLION_VERSION_MAJOR, MULLION_VERSION_MINOR, MULLION_VERSION_PATCH);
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
    void (*fill)(void *handle, const void *context);
    const void *context;
} Filling;

static void fill_and_sum_up(void *context) {
    const Filling *filling = context;
    Handle *handle = filling->handle;
    filling->fill(handle, filling->context);
    handle->error = messages_text(&handle->diagnostics, SEVERITY_ERROR);
    handle->warnings = messages_text(&handle->diagnostics, SEVERITY_WARNING);
}

void *handle_make(size_t size, const char *earlier_error,
                  void (*fill)(void *handle, const void *context), const void *context) {
    Handle *handle = calloc(1, size);
    if (!handle) {
        return NULL;
    }
    handle->diagnostics.arena = &handle->arena;
    handle->error = earlier_error;
    if (!earlier_error && !memory_guard(fill_and_sum_up, &(Filling){handle, fill, context})) {
        handle->error = OUT_OF_MEMORY;
    }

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

static size_t size_of_options(const void *options) {
    return *(const size_t *)options;
}

bool options_take(const void *given, void *defaults, const char *name, Diagnostics *diagnostics) {
    if (!given) {
        return true;
    }
    const size_t size = size_of_options(given);
    if (size <= sizeof size || size % sizeof size) {
        return report_error(diagnostics, NOWHERE,
                            "%s: its size is not set; start from mullion_default_...()", name);
    }
    if (size > size_of_options(defaults)) {
        return report_error(
            diagnostics, NOWHERE,
            "%s: its size is not set, or the program was built for a later release than %s", name,
            mullion_version());
    }
    memcpy(defaults, given, size);
    return true;
}

bool options_are_array(const void *array, size_t count, void *defaults, const char *name,
                       Diagnostics *diagnostics) {
    bool valid =
        !count || (array ? options_take(array, defaults, name, diagnostics)
                         : report_error(diagnostics, NOWHERE, "the array of %s is NULL", name));
    for (size_t i = 1; valid && i < count; i++) {
        valid = size_of_options(options_at(array, i)) == size_of_options(array) ||
                report_error(diagnostics, NOWHERE, "%s %zu: its size is not set", name, i);
    }
    return valid;
}

const void *options_at(const void *array, size_t index) {
    return (const char *)array + index * size_of_options(array);
}

Strings strings_of_list(Arena *arena, const char *const *list) {
    Strings strings = {0};
    for (; list && *list; list++) {
        PUSH(arena, strings, text_copy(arena, *list));
    }
    return strings;
}
