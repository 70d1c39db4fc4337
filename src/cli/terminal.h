// What the user sees on standard error, and Ctrl-C.
#pragma once

#include "base/diagnostics.h"
#include "base/names.h"

typedef struct {
    Arena *arena;
    const char *program; // as it was called
    bool quiet;          // only errors and warnings
    Diagnostics diagnostics;
    size_t flushed;    // of those
    Names printed;     // their texts; a run that writes tiles and a model meets each problem twice
    int shown_percent; // of the progress bar; -1 while none is shown
} Terminal;

Terminal terminal_start(Arena *arena);
// From here on Ctrl-C only sets a flag, so that partial files can be removed.
void terminal_catch_interrupts(void);
bool terminal_is_interrupted(void);

// Prints the diagnostics that are new.
void terminal_flush(Terminal *terminal);
// Shows a bar if standard error is a terminal.
void terminal_progress(Terminal *terminal, const char *doing, double share);
// Takes the bar away.
void terminal_clear(Terminal *terminal);
// Without the control characters that users' text may hold, which a terminal would obey.
void terminal_print(Terminal *terminal, const char *line);
// These two do the same, unless it is to be quiet.
void terminal_say(Terminal *terminal, const char *line);
void terminal_note(Terminal *terminal, const char *note);
