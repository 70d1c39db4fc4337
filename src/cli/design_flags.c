#include "cli/design_flags.h"

#include <stdlib.h>
#include <string.h>

void design_flags_add(Arena *arena, OptionGroups *groups, DesignFlags *flags) {
    const Option design[] = {
        {"--style", NULL, "NAME|FILE",
         "a style for all buildings; else a field `style`, else the best match",
         .text = &flags->style},
        {"--set", NULL, "NAME=RANGE", "a goal, such as ornament=0.6..1 or roof=hipped|gabled",
         .list = &flags->sets},
        {"--seed", NULL, "N|ASPECT=N",
         "the variant (default 0), or that of one aspect, such as window=9", .list = &flags->seeds},
    };
    const Option rules[] = {
        {"--rules", NULL, "PATH", "a file or folder that replaces the shipped rules",
         .list = &flags->rules},
        {"--add-rules", NULL, "PATH", "rules on top of those; the same id replaces a rule",
         .list = &flags->added_rules},
        {"--assets", NULL, "FOLDER",
         "a further folder that rules may read models and textures from", .list = &flags->assets},
        {"--start", NULL, "SYMBOL", "the start symbol (default Lot)", .text = &flags->start},
    };
    options_add(arena, groups, "Design", design, COUNT_OF(design));
    options_add(arena, groups, "Rules", rules, COUNT_OF(rules));
}

static const char *after_equals(const char *pair) {
    const char *equals = strchr(pair, '=');
    return equals ? equals + 1 : pair;
}

static const char *before_equals(Arena *arena, const char *pair) {
    return text_trimmed(arena, pair, strcspn(pair, "="));
}

bool design_flags_check(const DesignFlags *flags, Diagnostics *diagnostics) {
    for (size_t i = 0; i < flags->seeds.count; i++) {
        uint64_t seed = 0;
        if (!option_whole("--seed", after_equals(flags->seeds.items[i]), 0, UINT64_MAX, &seed,
                          diagnostics)) {
            return false;
        }
    }
    return option_pairs("--set", &flags->sets, "NAME=RANGE", diagnostics);
}

// $MULLION_DATA, else the share folder of the program's prefix, else the source tree.
static const char *data_folder(Arena *arena) {
    const char *named = getenv("MULLION_DATA");
    if (named && *named) {
        return named;
    }
    const char *program = path_real(arena, "/proc/self/exe");
    const char *shared = program ? path_real(arena, text_format(arena, "%s/../share/mullion",
                                                                path_folder(arena, program)))
                                 : NULL;
    return shared ? shared : MULLION_SOURCE_FOLDER;
}

static bool names_a_file(const char *style) {
    return style && (strchr(style, '/') || text_ends_with_nocase(style, ".xml"));
}

Database *design_flags_load(Arena *arena, const DesignFlags *flags, Diagnostics *diagnostics) {
    static const char *const SHIPPED[] = {"rulebase", "controlgrammar", "styles"};
    const char *data = data_folder(arena);
    ARRAY(RuleSource) sources = {0};
    unsigned layer = 0;
    // The tables of field names serve any rules.
    if (flags->rules.count && file_exists(text_format(arena, "%s/rulebase/fields", data))) {
        PUSH(arena, sources, (RuleSource){text_format(arena, "%s/rulebase/fields", data), layer++});
    }
    for (size_t i = 0; !flags->rules.count && i < COUNT_OF(SHIPPED); i++) {
        PUSH(arena, sources, (RuleSource){text_format(arena, "%s/%s", data, SHIPPED[i]), layer});
    }
    for (size_t i = 0; i < flags->rules.count; i++) {
        PUSH(arena, sources, (RuleSource){flags->rules.items[i], layer});
    }
    for (size_t i = 0; i < flags->added_rules.count; i++) {
        PUSH(arena, sources, (RuleSource){flags->added_rules.items[i], ++layer});
    }
    if (names_a_file(flags->style)) {
        PUSH(arena, sources, (RuleSource){flags->style, ++layer});
    }
    return database_load(
        &(DatabaseSources){sources.items, sources.count, flags->assets, &VOCABULARY}, diagnostics);
}

// Of a file's styles, the last is meant: it may extend the others.
static bool find_style(Arena *arena, const char *style, const Database *database, uint32_t *found,
                       Diagnostics *diagnostics) {
    const Strings *names = &database->style_names.list;
    *found = style ? names_find(&database->style_names, style) : NO_INDEX;
    for (uint32_t i = 0; names_a_file(style) && i < names->count; i++) {
        const Place place = database->styles.items[i].place;
        if (text_equal(place.file, style) &&
            (*found == NO_INDEX || place.line >= database->styles.items[*found].place.line)) {
            *found = i;
        }
    }
    if (!style || *found != NO_INDEX) {
        return true;
    }
    if (names_a_file(style)) {
        return report_error(diagnostics, place_of_file(style), "holds no <style>");
    }
    return report_error(diagnostics, NOWHERE, "unknown style '%s'; the styles are: %s%s", style,
                        names->count ? text_join(arena, names, ", ") : "none",
                        names_hint(arena, names, style));
}

static bool find_seeds(Arena *arena, const Strings *flags, const Database *database, Wishes *wishes,
                       Diagnostics *diagnostics) {
    const Strings *aspects = &database->aspects.list;
    uint64_t *seeds = NEW_UNSET(arena, uint64_t, aspects->count);
    for (size_t i = 0; i < flags->count; i++) {
        if (!strchr(flags->items[i], '=')) {
            option_whole("--seed", flags->items[i], 0, UINT64_MAX, &wishes->seed, diagnostics);
        }
    }
    for (size_t i = 0; i < aspects->count; i++) {
        seeds[i] = wishes->seed;
    }
    for (size_t i = 0; i < flags->count; i++) {
        const char *name = before_equals(arena, flags->items[i]);
        const uint32_t aspect = *name ? names_find(&database->aspects, name) : NO_INDEX;
        if (aspect != NO_INDEX && strchr(flags->items[i], '=')) {
            option_whole("--seed", after_equals(flags->items[i]), 0, UINT64_MAX, &seeds[aspect],
                         diagnostics);
        } else if (strchr(flags->items[i], '=')) {
            const Strings named = {aspects->items + 1, aspects->count - 1, 0};
            return report_error(diagnostics, NOWHERE,
                                "--seed: unknown aspect '%s'; the aspects are: %s%s", name,
                                text_join(arena, &named, ", "), names_hint(arena, &named, name));
        }
    }
    wishes->aspect_seeds = seeds;
    return true;
}

bool design_flags_wishes(Arena *arena, const DesignFlags *flags, const Database *database,
                         Wishes *wishes, Diagnostics *diagnostics) {
    const char *start = flags->start ? flags->start : "Lot";
    *wishes = (Wishes){.start = database_symbol(arena, database, start, 0)};
    if (wishes->start == NO_INDEX || !database->symbols.items[wishes->start].rules.count) {
        return report_error(diagnostics, NOWHERE,
                            "no rule has the start symbol '%s'; name another with --start%s", start,
                            database_symbol_hint(arena, database, start));
    }
    for (size_t i = 0; i < flags->sets.count; i++) {
        Goal goal;
        const char *problem =
            database_parse_goal(arena, database, before_equals(arena, flags->sets.items[i]),
                                after_equals(flags->sets.items[i]), &goal);
        if (problem) {
            return report_error(diagnostics, NOWHERE, "--set: %s", problem);
        }
        goal.source = SOURCE_FLAG;
        PUSH(arena, wishes->goals, goal);
    }
    return find_style(arena, flags->style, database, &wishes->style, diagnostics) &&
           find_seeds(arena, &flags->seeds, database, wishes, diagnostics);
}
