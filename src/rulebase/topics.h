// Each list of candidates that the matcher chooses from, with the names that users know it by.
#pragma once

#include "rulebase/database.h"

// The ids behind a list of candidates.
typedef struct {
    const char *name; // of the symbol; "style" for the styles
    const Candidate *candidates;
    Strings ids;
} Topic;

typedef ARRAY(Topic) Topics;

// The styles first, then the symbols that have rules, then the control symbols.
Topics topics_of(Arena *arena, const Database *database);
const Topic *topic_of(const Topics *topics, const Candidate *candidates);
