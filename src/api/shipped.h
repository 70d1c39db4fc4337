// Where the shipped files are, and how a user's rules are laid over them.
#pragma once

#include "rulebase/database.h"

typedef struct {
    Strings rules, added_rules, assets;
    const char *data_folder; // may be NULL
} RuleChoice;

DatabaseSources shipped_sources(Arena *arena, const RuleChoice *choice);

// The real path of something in the share/mullion that belongs to this code; NULL if there is none.
const char *shipped_path(Arena *arena, const char *name);
