#include "cli/options.h"

#include "base/names.h"
#include "base/number.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

void options_add(Arena *arena, OptionGroups *groups, const char *title, const Option *options,
                 size_t count) {
    PUSH(arena, *groups, (OptionGroup){title, CLONE(arena, Option, options, count), count});
}

static const Option *find_option(const OptionGroups *groups, const char *name,
                                 Diagnostics *diagnostics) {
    Nearest nearest = {.word = name};
    for (size_t g = 0; g < groups->count; g++) {
        for (const Option *option = groups->items[g].options;
             option < groups->items[g].options + groups->items[g].count; option++) {
            if (text_equal(option->name, name) ||
                (option->alias && text_equal(option->alias, name))) {
                return option;
            }
            nearest_offer(&nearest, option->name);
        }
    }
    report_error(diagnostics, NOWHERE, "unknown flag '%s'%s", name,
                 name[1] == '-' ? nearest_hint(diagnostics->arena, &nearest) : "");
    return NULL;
}

// Returns how many words it took, or 0.
static int parse_flag(const OptionGroups *groups, const char *word, const char *next,
                      Diagnostics *diagnostics) {
    const size_t size = word[1] == '-' ? strcspn(word, "=") : 2;
    const Option *option =
        find_option(groups, text_slice(diagnostics->arena, word, size), diagnostics);
    if (!option) {
        return 0;
    }
    const char *attached = word[size] ? word + size + (word[size] == '=') : NULL;
    if (option->is_set) {
        *option->is_set = true;
        return !attached || report_error(diagnostics, NOWHERE, "%s takes no value", option->name);
    }
    const char *value = attached ? attached : next;
    if (!value || !*value) {
        return report_error(diagnostics, NOWHERE, "%s needs a value: %s", option->name,
                            option->value);
    }
    if (option->list) {
        PUSH(diagnostics->arena, *option->list, value);
    } else {
        *option->text = value;
    }
    return attached ? 1 : 2;
}

static bool parse_words(const OptionGroups *groups, int count, char **words, Strings *operands,
                        Diagnostics *diagnostics) {
    bool flags_ended = false;
    for (int i = 0, taken = 1; i < count; i += taken) {
        taken = 1;
        if (flags_ended || words[i][0] != '-' || !words[i][1]) {
            PUSH(diagnostics->arena, *operands, words[i]);
        } else if (text_equal(words[i], "--")) {
            flags_ended = true;
        } else {
            taken = parse_flag(groups, words[i], i + 1 < count ? words[i + 1] : NULL, diagnostics);
        }
        if (!taken) {
            return false;
        }
    }
    return true;
}

static void print_help(Arena *arena, const OptionGroups *groups) {
    for (size_t g = 0; g < groups->count; g++) {
        printf("\n%s:\n", groups->items[g].title);
        for (const Option *option = groups->items[g].options;
             option < groups->items[g].options + groups->items[g].count; option++) {
            printf("  %-26s %s\n",
                   text_format(arena, "%s%s%s %s", option->alias ? option->alias : "",
                               option->alias ? ", " : "", option->name,
                               option->value ? option->value : ""),
                   option->help);
        }
    }
}

bool options_read(Terminal *terminal, const char *usage, OptionGroups groups, int count,
                  char **words, Strings *operands, Status *status) {
    bool help = false;
    options_add(terminal->arena, &groups, "Help",
                &(Option){"--help", "-h", NULL, "this text", .is_set = &help}, 1);
    *status = STATUS_BAD_USAGE;
    if (!parse_words(&groups, count, words, operands, &terminal->diagnostics)) {
        return false;
    }
    if (help) {
        printf("%s", usage);
        print_help(terminal->arena, &groups);
        *status = STATUS_DONE;
    }
    return !help;
}

static void spell_option(Arena *arena, const Option *option, Strings *words) {
    const char *name = option->alias ? option->alias : option->name;
    if (option->is_set && *option->is_set) {
        PUSH(arena, *words, name);
    }
    const Strings values =
        option->list ? *option->list : (Strings){option->text, option->text && *option->text};
    for (size_t i = 0; i < values.count; i++) {
        PUSH(arena, *words, name);
        PUSH(arena, *words, values.items[i]);
    }
}

void options_spell(Arena *arena, const OptionGroups *groups, Strings *words) {
    for (size_t g = 0; g < groups->count; g++) {
        for (size_t i = 0; i < groups->items[g].count; i++) {
            spell_option(arena, &groups->items[g].options[i], words);
        }
    }
}

bool option_whole(const char *flag, const char *text, uint64_t least, uint64_t most,
                  uint64_t *number, Diagnostics *diagnostics) {
    if (!text) {
        return true;
    }
    uint64_t value = 0;
    if (!whole_parse(text, &value) || value < least || value > most) {
        return report_error(diagnostics, NOWHERE,
                            "%s needs a whole number from %" PRIu64 " to %" PRIu64 ", not '%s'",
                            flag, least, most, text);
    }
    *number = value;
    return true;
}

bool option_size(const char *flag, const char *text, double most, Vec2 *size,
                 Diagnostics *diagnostics) {
    const Strings pieces = text_split(diagnostics->arena, text, "xX");
    bool valid = pieces.count == 2;
    for (size_t i = 0; valid && i < 2; i++) {
        double *side = i ? &size->y : &size->x;
        valid = number_parse(pieces.items[i], side) && *side >= 0.01 && *side <= most;
    }
    return valid ||
           report_error(
               diagnostics, NOWHERE,
               "%s needs two sizes above 0 and up to the limit of %s, such as 30x15, not '%s'",
               flag, number_text(diagnostics->arena, most), text);
}

bool option_choice(const char *flag, const char *text, const char *words, uint32_t *index,
                   Diagnostics *diagnostics) {
    const Strings choices = text_split(diagnostics->arena, words, "|");
    *index = strings_find(&choices, text);
    return *index != NO_INDEX ||
           report_error(diagnostics, NOWHERE, "%s needs one of %s, not '%s'", flag, words, text);
}

bool option_pairs(const char *flag, const Strings *pairs, const char *example,
                  Diagnostics *diagnostics) {
    for (size_t i = 0; i < pairs->count; i++) {
        const char *equals = strchr(pairs->items[i], '=');
        if (!equals || equals == pairs->items[i] || !equals[1]) {
            return report_error(diagnostics, NOWHERE, "%s needs the form %s, not '%s'", flag,
                                example, pairs->items[i]);
        }
    }
    return true;
}
