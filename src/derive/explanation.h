// Why the matcher chose as it did, as recorded during a real derivation.
#pragma once

#include "rulebase/database.h"

// Which matches to record: those among any of these lists of candidates, or that of one shape.
typedef struct {
    ARRAY(const Candidate *) topics;
    uint32_t shape; // its id in the tree, or NO_INDEX
} Question;

typedef struct {
    uint32_t obstacle;                      // the attribute that excluded it, or NO_INDEX
    double priority, density, draw, chance; // of a survivor; outranked ones have no chance
} Verdict;

// A goal that a control rule gave to a piece of the shape.
typedef struct {
    uint32_t index[3], total[3];
    const Goal *goal;
} Assignment;

// Stands for all shapes with the same winner and the same reasons against the others.
typedef struct {
    const Candidate *candidates;
    const Verdict *verdicts;
    size_t count;
    uint32_t winner; // or NO_INDEX
    uint32_t shape;  // the first of them
    size_t shape_count;
    const Goal *const
        *goals; // of that shape, by attribute; NULL for measures that no one asked for
    ARRAY(Assignment) assignments;
} Match;

typedef ARRAY(Match *) Matches;

// The ids behind a list of candidates.
typedef struct {
    const char *name; // of the symbol; "style" for the styles
    const Candidate *candidates;
    Strings ids;
} Topic;

typedef ARRAY(Topic) Topics;

// The styles first, then the symbols that have rules, then the control symbols.
Topics topics_of(Arena *arena, const Database *database);
const Topic *topic_of(const Topics *topics, const Match *match);

// NULL if the candidate does not state the attribute.
const Condition *condition_on(const Candidate *candidate, uint32_t attribute);
