// The flags that say which rules to use and what to wish of them.
#pragma once

#include "cli/options.h"
#include "pipeline/design.h"

typedef struct {
    Strings rules, added_rules, assets;
    Design design;
} DesignFlags;

void design_flags_add(Arena *arena, OptionGroups *groups, DesignFlags *flags);
// Only those that name files of rules.
void design_flags_add_sources(Arena *arena, OptionGroups *groups, DesignFlags *flags);
// What can be checked without the rules.
bool design_flags_check(const DesignFlags *flags, Diagnostics *diagnostics);

// With the file of --style, if that names one.
Strings design_flags_added_rules(Arena *arena, const DesignFlags *flags);

// The libraries' options, with the terminal's callbacks.
MullionDatabaseOptions design_flags_for_database(Terminal *terminal, const DesignFlags *flags);
MullionDistrictOptions design_flags_for_district(Terminal *terminal, const DesignFlags *flags);
