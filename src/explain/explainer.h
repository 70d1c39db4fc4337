// A building's recorded matches, put into words and into JSON.
#pragma once

#include "derivation/building.h"
#include "rulebase/topics.h"

typedef struct {
    Arena *arena;
    const Database *database;
    Topics topics;
    Strings only_rules; // none tells of every candidate
    bool all_goals;     // of a shape; else only those that a candidate states
} Explainer;

void explain_as_text(const Explainer *explainer, const Building *building, Buffer *text);
void explain_matches_as_text(const Explainer *explainer, const Building *building, Buffer *text);
void explain_as_json(const Explainer *explainer, const Building *building, Buffer *json);

// What the two share.

bool explainer_shows_goal(const Explainer *explainer, const Match *match, uint32_t attribute);
bool explainer_shows_rule(const Explainer *explainer, const char *id);
// "default", "style", "field", "settings", "flag", "rule" or "measure"
const char *explainer_source(const Explainer *explainer, const Goal *goal);
const char *explainer_attribute(const Explainer *explainer, uint32_t attribute);
const char *explainer_range(const Explainer *explainer, uint32_t attribute, const Range *range);
// `*` if the candidate does not state the attribute.
const char *explainer_condition(const Explainer *explainer, const Candidate *candidate,
                                uint32_t attribute);
