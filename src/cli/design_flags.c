#include "cli/design_flags.h"

#include <stdlib.h>
#include <string.h>

void design_flags_add_sources(Arena *arena, OptionGroups *groups, DesignFlags *flags) {
    const Option rules[] = {
        {"--rules", NULL, "PATH", "a file or folder that replaces the shipped rules",
         .list = &flags->rules},
        {"--add-rules", NULL, "PATH", "rules on top of those; the same id replaces a rule",
         .list = &flags->added_rules},
        {"--assets", NULL, "FOLDER",
         "a further folder that rules may read models and textures from", .list = &flags->assets},
    };
    options_add(arena, groups, "Rules", rules, COUNT_OF(rules));
}

void design_flags_add(Arena *arena, OptionGroups *groups, DesignFlags *flags) {
    const Option design[] = {
        {"--style", NULL, "NAME|FILE",
         "a style for all buildings; else a field `style`, else the best match",
         .text = &flags->style},
        {"--set", NULL, "NAME=RANGE", "a goal, such as ornament=0.6..1 or roof=hipped|gabled",
         .list = &flags->sets},
        {"--seed", NULL, "N|ASPECT=N",
         "the variant (default 0), or that of one aspect, such as window=9", .list = &flags->seeds},
        {"--start", NULL, "SYMBOL", "the start symbol (default Lot)", .text = &flags->start},
    };
    options_add(arena, groups, "Design", design, COUNT_OF(design));
    design_flags_add_sources(arena, groups, flags);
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
static bool find_style_in_file(const char *path, const Database *database, Wishes *wishes,
                               Diagnostics *diagnostics) {
    const Style *styles = database->styles.items;
    wishes->style = NO_INDEX;
    for (uint32_t i = 0; i < database->styles.count; i++) {
        if (text_equal(styles[i].place.file, path) &&
            (wishes->style == NO_INDEX ||
             styles[i].place.line >= styles[wishes->style].place.line)) {
            wishes->style = i;
        }
    }
    return wishes->style != NO_INDEX ||
           report_error(diagnostics, place_of_file(path), "holds no <style>");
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
    *wishes = (Wishes){0};
    return wishes_name_start(wishes, database, flags->start ? flags->start : "Lot", diagnostics) &&
           wishes_add_goals(wishes, database, &flags->sets, diagnostics) &&
           (names_a_file(flags->style)
                ? find_style_in_file(flags->style, database, wishes, diagnostics)
                : wishes_name_style(wishes, database, flags->style, diagnostics)) &&
           find_seeds(arena, &flags->seeds, database, wishes, diagnostics);
}
