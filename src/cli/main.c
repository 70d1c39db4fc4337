#include "base/names.h"
#include "cli/commands.h"
#include "include/mullion.h"

#include <stdio.h>

static const struct {
    const char *name, *help;
    Status (*run)(Terminal *terminal, int count, char **words);
    bool ends_itself; // when it is interrupted
} COMMANDS[] = {
    {"build", "turn footprints into buildings, as models and pictures", command_build, true},
    {"merge", "join the shards of a tileset", command_merge, true},
    {"check", "find mistakes in rules", command_check},
    {"explain", "say why a building got the rules that it got", command_explain},
    {"variants", "show one design under several seeds, or along one attribute", command_variants,
     true},
    {"serve", "open the studio, to design and author in a browser", command_serve, true},
    {"list", "show the attributes, styles, symbols, rules or operations", command_list},
};

static void print_usage(FILE *stream) {
    (void)fputs("Usage: mullion COMMAND [flags]\n\nCommands:\n", stream);
    for (size_t i = 0; i < COUNT_OF(COMMANDS); i++) {
        (void)fprintf(stream, "  %-10s %s\n", COMMANDS[i].name, COMMANDS[i].help);
    }
    (void)fputs("\n'mullion COMMAND --help' gives its flags, with examples.\n", stream);
}

static Status dispatch(Terminal *terminal, int count, char **words) {
    if (!count) {
        print_usage(stderr);
        return STATUS_BAD_USAGE;
    }
    if (text_equal(words[0], "--help") || text_equal(words[0], "-h") ||
        text_equal(words[0], "help")) {
        print_usage(stdout);
        return STATUS_DONE;
    }
    if (text_equal(words[0], "--version")) {
        printf("mullion %s\n", mullion_version());
        return STATUS_DONE;
    }
    Nearest nearest = {.word = words[0]};
    for (size_t i = 0; i < COUNT_OF(COMMANDS); i++) {
        if (text_equal(words[0], COMMANDS[i].name)) {
            if (COMMANDS[i].ends_itself) {
                terminal_catch_interrupts();
            }
            return COMMANDS[i].run(terminal, count - 1, words + 1);
        }
        nearest_offer(&nearest, COMMANDS[i].name);
    }
    report_error(&terminal->diagnostics, NOWHERE, "unknown command '%s'%s", words[0],
                 nearest.best ? nearest_hint(terminal->arena, &nearest) : "; see mullion --help");
    return STATUS_BAD_USAGE;
}

typedef struct {
    Terminal terminal;
    int count;
    char **words;
    Status status;
} Invocation;

static void run(void *context) {
    Invocation *it = context;
    it->status = dispatch(&it->terminal, it->count - 1, it->words + 1);
    terminal_flush(&it->terminal);
}

int main(int count, char **words) {
    Arena arena = {0};
    Invocation invocation = {terminal_start(&arena), count, words};
    invocation.terminal.program = count ? words[0] : "mullion";
    if (!memory_guard(run, &invocation)) {
        (void)fputs("mullion: error: out of memory\n", stderr);
        invocation.status = STATUS_FAILED;
    }
    arena_free(&arena);
    return (int)invocation.status;
}
