// Command-line flags as table rows, which also give the help.
#pragma once

#include "cli/terminal.h"
#include "geom/vec.h"

// Exactly one of the three targets is set.
typedef struct {
    const char *name;
    const char *alias; // may be NULL
    const char *value; // its name in the help
    const char *help;
    const char **text; // the last use wins
    Strings *list;     // every use is kept
    bool *is_set;
} Option;

typedef struct {
    const char *title;
    const Option *options;
    size_t count;
} OptionGroup;

typedef ARRAY(OptionGroup) OptionGroups;

// Copies the rows.
void options_add(Arena *arena, OptionGroups *groups, const char *title, const Option *options,
                 size_t count);

// Takes "--name value", "--name=value" and "-j2". Words that are no flags go to `operands`. False
// if the command is over, after an error or --help; `status` is then its own, and else is left at
// STATUS_BAD_USAGE for the command's further checks.
bool options_read(Terminal *terminal, const char *usage, OptionGroups groups, int count,
                  char **words, Strings *operands, Status *status);
// The reverse: adds the words that would set the groups' targets as they are.
void options_spell(Arena *arena, const OptionGroups *groups, Strings *words);

// A whole number within bounds. Leaves `number` alone if `text` is NULL.
bool option_whole(const char *flag, const char *text, uint64_t least, uint64_t most,
                  uint64_t *number, Diagnostics *diagnostics);
// "30x15", both above 0 and up to `most`.
bool option_size(const char *flag, const char *text, double most, Vec2 *size,
                 Diagnostics *diagnostics);
// The index of the text among "a|b|c".
bool option_choice(const char *flag, const char *text, const char *words, uint32_t *index,
                   Diagnostics *diagnostics);
// Checks that each has the form NAME=VALUE.
bool option_pairs(const char *flag, const Strings *pairs, const char *example,
                  Diagnostics *diagnostics);
