#include "derivation/wishes.h"

#include "base/number.h"

bool wishes_start(Wishes *wishes, const Database *database, const char *symbol,
                  Diagnostics *diagnostics) {
    *wishes = (Wishes){.style = NO_INDEX,
                       .start = database_symbol(diagnostics->arena, database, symbol, 0),
                       .lod = FINEST_LOD};
    return (wishes->start != NO_INDEX && database->symbols.items[wishes->start].rules.count) ||
           report_error(diagnostics, NOWHERE, "no rule has the start symbol '%s'%s", symbol,
                        database_symbol_hint(diagnostics->arena, database, symbol));
}

static bool add_style(Wishes *wishes, const Database *database, const SettingsEntry *entry,
                      Diagnostics *diagnostics) {
    const Strings *names = &database->style_names.list;
    wishes->style = names_find(&database->style_names, entry->style);
    return wishes->style != NO_INDEX ||
           report_error(diagnostics, entry->place, "unknown style '%s'; the styles are: %s%s",
                        entry->style,
                        names->count ? text_join(diagnostics->arena, names, ", ") : "none",
                        names_hint(diagnostics->arena, names, entry->style));
}

bool goals_read(const Database *database, const SettingList *list, GoalSource source,
                GoalList *goals, Diagnostics *diagnostics) {
    Arena *arena = diagnostics->arena;
    goals->capacity = 0; // other wishes may share the list
    for (const Setting *it = list->items; it < list->items + list->count; it++) {
        if (!it->name) {
            return report_error(diagnostics, it->place, "%s: write NAME=RANGE", it->value);
        }
        Goal goal;
        const char *problem = database_parse_goal(arena, database, it->name, it->value,
                                                  it->place.file ? SOURCE_SETTINGS : source, &goal);
        if (problem) {
            return report_error(diagnostics, it->place, "%s=%s: %s", it->name, it->value, problem);
        }
        PUSH(arena, *goals, goal);
    }
    return true;
}

static bool read_seed(const Setting *setting, uint64_t *seed, Diagnostics *diagnostics) {
    return whole_parse(setting->value, seed) ||
           report_error(diagnostics, setting->place, "a seed is a whole number, not '%s'",
                        setting->value);
}

// An aspect's seed beats the one for all, wherever it stands in the list.
static bool add_seeds(Wishes *wishes, const Database *database, const SettingList *list,
                      Diagnostics *diagnostics) {
    for (const Setting *it = list->items; it < list->items + list->count; it++) {
        if (!it->name && !read_seed(it, &wishes->seed, diagnostics)) {
            return false;
        }
        wishes->aspect_seeds = it->name ? wishes->aspect_seeds : NULL;
    }
    uint64_t *seeds = NEW_UNSET(diagnostics->arena, uint64_t, database->aspects.list.count);
    for (size_t i = 0; i < database->aspects.list.count; i++) {
        seeds[i] = wishes_seed(wishes, i);
    }
    wishes->aspect_seeds = seeds;
    for (const Setting *it = list->items; it < list->items + list->count; it++) {
        uint32_t aspect = 0;
        if (it->name &&
            (!database_find_aspect(database, it->name, it->place, &aspect, diagnostics) ||
             !read_seed(it, &seeds[aspect], diagnostics))) {
            return false;
        }
    }
    return true;
}

bool wishes_add(Wishes *wishes, const Database *database, const SettingsEntry *entry,
                Diagnostics *diagnostics) {
    Wishes *own = wishes;
    if (entry->id) {
        const uint32_t index = names_intern(diagnostics->arena, &wishes->exception_ids, entry->id);
        if (index == wishes->exceptions.count) {
            PUSH(diagnostics->arena, wishes->exceptions, *wishes);
        }
        own = &wishes->exceptions.items[index];
    }
    return (!entry->style || add_style(own, database, entry, diagnostics)) &&
           (!entry->goals.count ||
            goals_read(database, &entry->goals, SOURCE_FLAG, &own->goals, diagnostics)) &&
           (!entry->seeds.count || add_seeds(own, database, &entry->seeds, diagnostics));
}

bool wishes_add_all(Wishes *wishes, const Database *database, const SettingsEntries *entries,
                    Diagnostics *diagnostics) {
    bool added = true;
    for (size_t i = 0; added && i < entries->count; i++) {
        added = wishes_add(wishes, database, &entries->items[i], diagnostics);
    }
    return added;
}

const Wishes *wishes_of_building(const Wishes *wishes, const char *id) {
    const uint32_t index = names_find(&wishes->exception_ids, id);
    return index == NO_INDEX ? wishes : &wishes->exceptions.items[index];
}
