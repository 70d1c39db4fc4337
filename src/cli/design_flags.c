#include "cli/design_flags.h"

#include "api/shipped.h"
#include "base/encoding.h"

#include <string.h>

void design_flags_add_sources(Arena *arena, OptionGroups *groups, DesignFlags *flags) {
    const Option rules[] = {
        {"--rules", NULL, "PATH",
         "an .xml or .cga file, or a folder, that replaces the shipped rules",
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
        {"--settings", NULL, "FILE",
         "styles, goals and seeds for all buildings and for single ones", .text = &flags->settings},
        {"--start", NULL, "SYMBOL",
         "the start symbol (default Lot or a .cga file's own, or Facade for --facade)",
         .text = &flags->start},
    };
    options_add(arena, groups, "Design", design, COUNT_OF(design));
    design_flags_add_sources(arena, groups, flags);
}

bool design_flags_check(const DesignFlags *flags, Diagnostics *diagnostics) {
    const SettingList seeds = settings_of_pairs(diagnostics->arena, &flags->seeds);
    for (size_t i = 0; i < seeds.count; i++) {
        uint64_t seed = 0;
        if (!option_whole("--seed", seeds.items[i].value, 0, UINT64_MAX, &seed, diagnostics)) {
            return false;
        }
    }
    return option_pairs("--set", &flags->sets, "NAME=RANGE", diagnostics);
}

const char *design_flags_style_file(const DesignFlags *flags) {
    const char *style = flags->style;
    return style && (strchr(style, '/') || text_ends_with_nocase(style, ".xml")) ? style : NULL;
}

DatabaseSources design_flags_sources(Arena *arena, const DesignFlags *flags) {
    RuleChoice choice = {flags->rules, flags->added_rules, flags->assets};
    if (design_flags_style_file(flags)) {
        choice.added_rules.capacity = 0; // the flags keep their list
        PUSH(arena, choice.added_rules, flags->style);
    }
    return shipped_sources(arena, &choice);
}

Database *design_flags_load(const DesignFlags *flags, Diagnostics *diagnostics) {
    const DatabaseSources sources = design_flags_sources(diagnostics->arena, flags);
    return database_load(&sources, diagnostics);
}

// Of a file's styles, the last is meant: it may extend the others.
static bool find_style_in_file(const char *path, const Database *database, const char **name,
                               Diagnostics *diagnostics) {
    const Style *last = NULL;
    for (const Style *it = database->styles.items;
         it < database->styles.items + database->styles.count; it++) {
        last = text_equal(it->place.file, path) && (!last || it->place.line >= last->place.line)
                   ? it
                   : last;
    }
    *name = last ? text_copy(diagnostics->arena, last->name) : NULL;
    return last || report_error(diagnostics, place_of_file(path), "holds no <style>");
}

bool design_flags_entries(const DesignFlags *flags, const Database *database,
                          SettingsEntries *entries, Diagnostics *diagnostics) {
    Arena *arena = diagnostics->arena;
    SettingsEntry own = {.style = flags->style,
                         .goals = settings_of_pairs(arena, &flags->sets),
                         .seeds = settings_of_pairs(arena, &flags->seeds)};
    const char *text = NULL;
    *entries = (SettingsEntries){0};
    if ((design_flags_style_file(flags) &&
         !find_style_in_file(flags->style, database, &own.style, diagnostics)) ||
        (flags->settings && (!file_read_text(arena, flags->settings, &text, diagnostics) ||
                             !settings_parse(flags->settings, text, entries, diagnostics)))) {
        return false;
    }
    PUSH(arena, *entries, own);
    for (size_t i = entries->count - 1; i > 1; i--) {
        entries->items[i] = entries->items[i - 1];
        entries->items[i - 1] = own;
    }
    return true;
}

bool design_flags_wishes(const DesignFlags *flags, const Database *database,
                         const SourceOptions *source, SettingsEntries *entries, Wishes *wishes,
                         Diagnostics *diagnostics) {
    return wishes_start(wishes, database,
                        flags->start ? flags->start : source_start_symbol(source, database),
                        diagnostics) &&
           design_flags_entries(flags, database, entries, diagnostics) &&
           wishes_add_all(wishes, database, entries, diagnostics);
}
