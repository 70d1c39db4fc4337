// Mistakes in a database that loads. Each is a warning, with its place and a mend.
#pragma once

#include "rulebase/database.h"

typedef struct {
    Arena *arena;
    const Database *database;
    uint32_t start; // symbol
    Diagnostics *diagnostics;
} Checker;

// Symbols that nothing leads to.
void check_unreached(const Checker *checker);
// Symbols from which no derivation ends.
void check_endless_recursion(const Checker *checker);
// Values for which a symbol has no rule.
void check_gaps(const Checker *checker);
// Rules that ask of a variable what nothing ever sets.
void check_never_wins(const Checker *checker);
void check_duplicate_rules(const Checker *checker);
void check_assets(const Checker *checker);
