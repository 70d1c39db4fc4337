// Errors, warnings and notes as values, each with its place.
//
// Below the program, a message names no flag. It names the member of the public options instead, in
// backticks, as in "choose one with `layer`". The program spells that as its flag.
#pragma once

#include "base/text.h"

// Lines and columns count from 1; 0 and NULL mean unknown. Columns count characters.
typedef struct {
    const char *file;
    uint32_t line, column;
} Place;

// A line that a rule prints is only passed on to the listener, and never kept.
typedef enum { SEVERITY_PRINT, SEVERITY_NOTE, SEVERITY_WARNING, SEVERITY_ERROR } Severity;

typedef struct {
    Severity severity;
    Place place;
    const char *message;
} Diagnostic;

// `{.arena = arena}` is an empty list. It copies what it is given.
typedef struct {
    Arena *arena;
    ARRAY(Diagnostic) list;
    size_t errors, warnings;
    // If not NULL, it hears of each as it is added.
    void (*listen)(void *listener, const Diagnostic *diagnostic);
    void *listener;
} Diagnostics;

#define NOWHERE ((Place){0})

static inline Place place_of_file(const char *file) {
    return (Place){.file = file};
}

// Always false, so that a failing function can return it.
bool report_error(Diagnostics *diagnostics, Place place, const char *format, ...) PRINTF_LIKE(3, 4);
void report_warning(Diagnostics *diagnostics, Place place, const char *format, ...)
    PRINTF_LIKE(3, 4);
// What a run has assumed or left out, which is nobody's mistake.
void report_note(Diagnostics *diagnostics, Place place, const char *format, ...) PRINTF_LIKE(3, 4);

void diagnostics_print(Diagnostics *diagnostics, const char *line);
void diagnostics_add(Diagnostics *diagnostics, const Diagnostic *diagnostic);
void diagnostics_append(Diagnostics *diagnostics, const Diagnostics *more);

const char *severity_name(Severity severity);
// "file:line:col", or as much of it as is known.
const char *place_text(Arena *arena, Place place);
// "file:line:col: error: message"
const char *diagnostic_text(Arena *arena, const Diagnostic *diagnostic);
