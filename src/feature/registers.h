// Finds the register that a feature comes from, and applies what it says of the whole feature.
// Each feature is judged alone, so that files of several registers can be read together.
#pragma once

#include "feature/feature.h"
#include "rulebase/database.h"

typedef struct RegisterFinder RegisterFinder;

RegisterFinder *register_finder_create(Arena *arena, const Database *database);
// Tells it of fields that the input has, even where a feature has no value for them.
void register_finder_add_columns(RegisterFinder *finder, const Strings *columns);

// NULL if no register recognises the feature.
const Register *register_of(RegisterFinder *finder, Arena *scratch, const Fields *fields);
// True if some register looks at this field to recognise, name or link a feature.
bool register_finder_needs(RegisterFinder *finder, const char *field);
// True if the register looks at this field to skip, link or name a feature.
bool register_tests_field(const Register *source, const char *field);

// Gives the feature its reason to be left out, its place as a part and, if `may_name`, its id.
// Returns its register, or NULL.
const Register *register_apply(RegisterFinder *finder, Arena *scratch, bool may_name,
                               Feature *feature);
