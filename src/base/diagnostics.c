#include "base/diagnostics.h"

static void add(Diagnostics *diagnostics, Severity severity, Place place, const char *message) {
    place.file = place.file ? text_copy(diagnostics->arena, place.file) : NULL;
    PUSH(diagnostics->arena, diagnostics->list, (Diagnostic){severity, place, message});
    diagnostics->errors += severity == SEVERITY_ERROR;
    diagnostics->warnings += severity == SEVERITY_WARNING;
    if (diagnostics->listen) {
        diagnostics->listen(diagnostics->listener, &LAST(diagnostics->list));
    }
}

bool report_error(Diagnostics *diagnostics, Place place, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    add(diagnostics, SEVERITY_ERROR, place, text_vformat(diagnostics->arena, format, arguments));
    va_end(arguments);
    return false;
}

void report_warning(Diagnostics *diagnostics, Place place, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    add(diagnostics, SEVERITY_WARNING, place, text_vformat(diagnostics->arena, format, arguments));
    va_end(arguments);
}

void report_note(Diagnostics *diagnostics, Place place, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    add(diagnostics, SEVERITY_NOTE, place, text_vformat(diagnostics->arena, format, arguments));
    va_end(arguments);
}

void diagnostics_print(Diagnostics *diagnostics, const char *line) {
    if (diagnostics->listen) {
        diagnostics->listen(diagnostics->listener, &(Diagnostic){SEVERITY_PRINT, NOWHERE, line});
    }
}

void diagnostics_add(Diagnostics *diagnostics, const Diagnostic *diagnostic) {
    add(diagnostics, diagnostic->severity, diagnostic->place,
        text_copy(diagnostics->arena, diagnostic->message));
}

void diagnostics_append(Diagnostics *diagnostics, const Diagnostics *more) {
    for (size_t i = 0; i < more->list.count; i++) {
        diagnostics_add(diagnostics, &more->list.items[i]);
    }
}

const char *place_text(Arena *arena, Place place) {
    if (!place.file) {
        return "mullion";
    }
    if (!place.line) {
        return place.file;
    }
    return text_format(arena, "%s:%u:%u", place.file, place.line, place.column ? place.column : 1);
}

const char *severity_name(Severity severity) {
    static const char *const NAMES[] = {"print", "note", "warning", "error"};
    return NAMES[severity];
}

const char *diagnostic_text(Arena *arena, const Diagnostic *diagnostic) {
    return text_format(arena, "%s: %s: %s", place_text(arena, diagnostic->place),
                       severity_name(diagnostic->severity), diagnostic->message);
}
