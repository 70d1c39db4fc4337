#include "derive/wishes.h"

#include <string.h>

bool wishes_name_start(Wishes *wishes, const Database *database, const char *symbol,
                       Diagnostics *diagnostics) {
    wishes->start = database_symbol(diagnostics->arena, database, symbol, 0);
    return (wishes->start != NO_INDEX && database->symbols.items[wishes->start].rules.count) ||
           report_error(diagnostics, NOWHERE, "no rule has the start symbol '%s'%s", symbol,
                        database_symbol_hint(diagnostics->arena, database, symbol));
}

bool wishes_name_style(Wishes *wishes, const Database *database, const char *style,
                       Diagnostics *diagnostics) {
    const Strings *names = &database->style_names.list;
    wishes->style = style ? names_find(&database->style_names, style) : NO_INDEX;
    return !style || wishes->style != NO_INDEX ||
           report_error(diagnostics, NOWHERE, "unknown style '%s'; the styles are: %s%s", style,
                        names->count ? text_join(diagnostics->arena, names, ", ") : "none",
                        names_hint(diagnostics->arena, names, style));
}

bool wishes_add_goals(Wishes *wishes, const Database *database, const Strings *goals,
                      Diagnostics *diagnostics) {
    Arena *arena = diagnostics->arena;
    for (size_t i = 0; i < goals->count; i++) {
        const char *text = goals->items[i];
        const char *equals = strchr(text, '=');
        Goal goal;
        const char *problem =
            equals ? database_parse_goal(arena, database,
                                         text_trimmed(arena, text, (size_t)(equals - text)),
                                         equals + 1, SOURCE_FLAG, &goal)
                   : "write NAME=RANGE";
        if (problem) {
            return report_error(diagnostics, NOWHERE, "%s: %s", text, problem);
        }

        PUSH(arena, wishes->goals, goal);
    }
    return true;
}
