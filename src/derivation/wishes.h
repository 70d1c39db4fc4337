// What is asked of every building of a run.
#pragma once

#include "base/progress.h"
#include "derivation/explanation.h"
#include "rulebase/settings.h"

enum { FINEST_LOD = 3 };

typedef struct Wishes Wishes;

struct Wishes {
    uint64_t seed;
    const uint64_t *aspect_seeds; // for each of the database's aspects; NULL to use `seed` for all
    uint32_t style;               // or NO_INDEX
    GoalList goals;
    // Buildings with a style, goals and seeds of their own. Nothing else of an exception counts.
    Names exception_ids;
    ARRAY(Wishes) exceptions;

    uint32_t start; // symbol
    int lod;
    bool check_kinds;
    bool keep_tree;
    bool keep_doors;
    bool without_caches;      // slower, with the same result
    bool with_batches;        // fills in a Building's `batches` and `unbatched`
    bool only_large_batches;  // for writers that give each instance a node of its own
    bool without_submeshes;   // leaves its `submeshes` empty
    const Question *question; // may be NULL
    const Progress *progress; // asked now and then whether to give up
};

// These look names up in the database, and keep what they need in the diagnostics' arena.

// Adds to `goals`. `source` is for those that come from no settings file.
bool goals_read(const Database *database, const SettingList *list, GoalSource source,
                GoalList *goals, Diagnostics *diagnostics);

// Wishes for nothing but the start symbol.
bool wishes_start(Wishes *wishes, const Database *database, const char *symbol,
                  Diagnostics *diagnostics);
// An entry for one building takes over what has been wished for all until then.
bool wishes_add(Wishes *wishes, const Database *database, const SettingsEntry *entry,
                Diagnostics *diagnostics);
bool wishes_add_all(Wishes *wishes, const Database *database, const SettingsEntries *entries,
                    Diagnostics *diagnostics);

// Those whose style, goals and seeds hold for this building.
const Wishes *wishes_of_building(const Wishes *wishes, const char *id);

static inline uint64_t wishes_seed(const Wishes *wishes, size_t aspect) {
    return wishes->aspect_seeds ? wishes->aspect_seeds[aspect] : wishes->seed;
}
