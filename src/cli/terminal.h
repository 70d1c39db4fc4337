// What the user sees on standard error, and Ctrl-C.
#pragma once

#include "base/diagnostics.h"
#include "base/names.h"
#include "include/mullion.h"

typedef enum {
    STATUS_DONE = 0,
    STATUS_FAILED = 1,
    STATUS_BAD_USAGE = 2,
    STATUS_INTERRUPTED = 130
} Status;

typedef struct {
    Arena *arena;
    const char *program; // as it was called
    bool quiet;          // only errors and warnings
    Diagnostics diagnostics;
    size_t flushed;    // of those
    Names printed;     // their texts; a run that writes tiles and a model meets each problem twice
    int shown_percent; // of the progress bar; -1 while none is shown
    MullionCallbacks callbacks; // for the libraries, once terminal_callbacks has been called
} Terminal;

Terminal terminal_start(Arena *arena);
// From here on Ctrl-C only sets a flag, so that partial files can be removed.
void terminal_catch_interrupts(void);
bool terminal_is_interrupted(void);

// With these, the libraries' messages and progress reach the terminal, and Ctrl-C cancels them.
const MullionCallbacks *terminal_callbacks(Terminal *terminal);

// Prints the diagnostics that are new.
void terminal_flush(Terminal *terminal);
// Takes the bar away.
void terminal_clear(Terminal *terminal);
// Prints a line, unless it is to be quiet.
void terminal_say(Terminal *terminal, const char *line);

// What a command that writes files exits with.
Status terminal_status(Terminal *terminal, bool done);
