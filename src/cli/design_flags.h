// The flags that say which rules to use and what to wish of them.
#pragma once

#include "cli/options.h"
#include "derive/building.h"

typedef struct {
    Strings rules, added_rules, assets, sets, seeds;
    const char *style, *start;
} DesignFlags;

void design_flags_add(Arena *arena, OptionGroups *groups, DesignFlags *flags);
// Only those that name files of rules.
void design_flags_add_sources(Arena *arena, OptionGroups *groups, DesignFlags *flags);
// What can be checked without the rules.
bool design_flags_check(const DesignFlags *flags, Diagnostics *diagnostics);

Database *design_flags_load(Arena *arena, const DesignFlags *flags, Diagnostics *diagnostics);
// All but the level of detail and what is to be kept or checked.
bool design_flags_wishes(Arena *arena, const DesignFlags *flags, const Database *database,
                         Wishes *wishes, Diagnostics *diagnostics);
