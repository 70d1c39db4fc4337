// The flags that say which rules to use and what to wish of them.
#pragma once

#include "cli/options.h"
#include "source/source.h"

typedef struct {
    Strings rules, added_rules, assets, sets, seeds;
    const char *style, *settings, *start;
} DesignFlags;

void design_flags_add(Arena *arena, OptionGroups *groups, DesignFlags *flags);
// Only those that name files of rules.
void design_flags_add_sources(Arena *arena, OptionGroups *groups, DesignFlags *flags);
// What can be checked without the rules.
bool design_flags_check(const DesignFlags *flags, Diagnostics *diagnostics);

// NULL unless --style names a file.
const char *design_flags_style_file(const DesignFlags *flags);
DatabaseSources design_flags_sources(Arena *arena, const DesignFlags *flags);
Database *design_flags_load(const DesignFlags *flags, Diagnostics *diagnostics);

// The flags beat what the settings ask of all buildings, and not what they ask of one. The database
// is needed only for a style's file.
bool design_flags_entries(const DesignFlags *flags, const Database *database,
                          SettingsEntries *entries, Diagnostics *diagnostics);
// All but the level of detail and what is to be kept or checked. `entries` gets those behind them.
bool design_flags_wishes(const DesignFlags *flags, const Database *database,
                         const SourceOptions *source, SettingsEntries *entries, Wishes *wishes,
                         Diagnostics *diagnostics);
