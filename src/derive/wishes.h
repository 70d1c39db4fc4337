// What is asked of every building of a run.
#pragma once

#include "derive/explanation.h"

enum { FINEST_LOD = 3 };

typedef struct {
    uint64_t seed;
    const uint64_t *aspect_seeds; // for each of the database's aspects; NULL to use `seed` for all
    uint32_t style;               // or NO_INDEX
    GoalList goals;
    uint32_t start; // symbol
    int lod;
    bool check_kinds;
    bool keep_tree;
    const Question *question; // may be NULL
} Wishes;

// These look names up in the database, and keep what they need in the diagnostics' arena.

bool wishes_name_start(Wishes *wishes, const Database *database, const char *symbol,
                       Diagnostics *diagnostics);
// NULL names none.
bool wishes_name_style(Wishes *wishes, const Database *database, const char *style,
                       Diagnostics *diagnostics);
// Each is "NAME=RANGE".
bool wishes_add_goals(Wishes *wishes, const Database *database, const Strings *goals,
                      Diagnostics *diagnostics);
