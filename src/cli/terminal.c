#include "cli/terminal.h"

#include "messages/flag_names.h"

#include <signal.h>
#include <stdatomic.h>
#include <stdio.h>
#include <unistd.h>

enum { BAR_WIDTH = 30, MOST_PRINTED = 100 };

static atomic_bool interrupted;

static void on_signal(int number) {
    (void)number;
    interrupted = true;
}

// A second Ctrl-C ends the program at once. What is ignored, as under nohup, stays so.
void terminal_catch_interrupts(void) {
    static const int SIGNALS[] = {SIGINT, SIGTERM, SIGHUP};
    const struct sigaction stop = {.sa_handler = on_signal,
                                   .sa_flags = (int)(SA_RESETHAND | SA_RESTART)};
    for (size_t i = 0; i < COUNT_OF(SIGNALS); i++) {
        struct sigaction present;
        if (sigaction(SIGNALS[i], NULL, &present) == 0 && present.sa_handler != SIG_IGN) {
            sigaction(SIGNALS[i], &stop, NULL);
        }
    }
}

Terminal terminal_start(Arena *arena) {
    // These would end it without a word; ignored, they make the write fail instead.
    const struct sigaction ignore = {.sa_handler = SIG_IGN};
    sigaction(SIGXFSZ, &ignore, NULL);
    sigaction(SIGPIPE, &ignore, NULL);
    return (Terminal){.arena = arena, .diagnostics.arena = arena, .shown_percent = -1};
}

bool terminal_is_interrupted(void) {
    return interrupted;
}

void terminal_clear(Terminal *terminal) {
    if (terminal->shown_percent >= 0) {
        (void)fputs("\r\033[K", stderr);
        terminal->shown_percent = -1;
    }
}

// Without the control characters that users' text may hold, which a terminal would obey.
static void print_line(Terminal *terminal, const char *line) {
    terminal_clear(terminal);
    Arena scratch = {0};
    char *safe = text_copy(&scratch, line);
    for (char *c = safe; *c; c++) {
        *c = (char)((unsigned char)*c < ' ' || *c == 0x7f ? ' ' : *c);
    }
    (void)fprintf(stderr, "%s\n", safe);
    arena_free(&scratch);
}

void terminal_flush(Terminal *terminal) {
    const Diagnostics *all = &terminal->diagnostics;
    while (terminal->flushed < all->list.count) {
        Diagnostic spelt = all->list.items[terminal->flushed++];
        spelt.message = message_with_flag_names(terminal->arena, spelt.message);
        const char *text = diagnostic_text(terminal->arena, &spelt);
        if ((spelt.severity == SEVERITY_NOTE && terminal->quiet) ||
            !names_add_new(terminal->arena, &terminal->printed, text)) {
            continue;
        }
        if (terminal->printed.list.count <= MOST_PRINTED || terminal->flushed == all->list.count) {
            print_line(terminal, text);
        } else if (terminal->printed.list.count == MOST_PRINTED + 1) {
            print_line(terminal, "mullion: further messages are left out");
        }
    }
}

// Shows a bar if standard error is a terminal.
static void show_progress(void *context, const char *doing, double share) {
    Terminal *terminal = context;
    terminal_flush(terminal);
    const int percent = (int)(100 * share);
    if (terminal->quiet || percent == terminal->shown_percent || !isatty(STDERR_FILENO)) {
        return;
    }
    char bar[BAR_WIDTH + 1] = {0};
    for (int i = 0; i < BAR_WIDTH; i++) {
        bar[i] = i < percent * BAR_WIDTH / 100 ? '#' : '.';
    }
    (void)fprintf(stderr, "\r%s [%s] %d%%\033[K", doing, bar, percent);
    terminal->shown_percent = percent;
}

void terminal_say(Terminal *terminal, const char *line) {
    terminal_flush(terminal);
    if (!terminal->quiet) {
        print_line(terminal, line);
    }
}

// The libraries' "cancelled" is left out, since terminal_status says more.
static void take_message(void *context, const MullionMessage *message) {
    Terminal *terminal = context;
    if (message->severity == MULLION_SEVERITY_PRINT) {
        print_line(terminal, message->text);
    } else if (!interrupted || message->severity != MULLION_SEVERITY_ERROR) {
        diagnostics_add(&terminal->diagnostics,
                        &(Diagnostic){(Severity)message->severity,
                                      {message->file, message->line, message->column},
                                      message->text});
    }
}

static bool is_cancelled(void *context) {
    (void)context;
    return interrupted;
}

const MullionCallbacks *terminal_callbacks(Terminal *terminal) {
    terminal->callbacks = mullion_default_callbacks();
    terminal->callbacks.context = terminal;
    terminal->callbacks.message = take_message;
    terminal->callbacks.progress = show_progress;
    terminal->callbacks.cancel = is_cancelled;
    return &terminal->callbacks;
}

Status terminal_status(Terminal *terminal, bool done) {
    if (!done && interrupted) {
        report_error(&terminal->diagnostics, NOWHERE, "interrupted; no output was replaced");
        return STATUS_INTERRUPTED;
    }
    return done ? STATUS_DONE : STATUS_FAILED;
}
