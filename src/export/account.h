// A building's recorded matches, put into words and into JSON.
#pragma once

#include "derive/building.h"

typedef struct {
    Arena *arena;
    const Database *database;
    Topics topics;
    Strings only_rules; // none tells of every candidate
    bool all_goals;     // of a shape; else only those that a candidate states
} Account;

void account_as_text(const Account *account, const Building *building, Buffer *text);
void account_matches_as_text(const Account *account, const Building *building, Buffer *text);
void account_as_json(const Account *account, const Building *building, Buffer *json);

// What the two share.

bool account_shows_goal(const Account *account, const Match *match, uint32_t attribute);
bool account_shows_rule(const Account *account, const char *id);
// "default", "style", "field", "settings", "flag", "rule" or "measure"
const char *account_source(const Account *account, const Goal *goal);
const char *account_attribute(const Account *account, uint32_t attribute);
const char *account_range(const Account *account, uint32_t attribute, const Range *range);
// `*` if the candidate does not state the attribute.
const char *account_condition(const Account *account, const Candidate *candidate,
                              uint32_t attribute);
