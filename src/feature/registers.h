// Finds the register that a feature comes from, and applies what it says of the whole feature.
// Each feature is judged alone, so that files of several registers can be read together.
#pragma once

#include "feature/feature.h"
#include "rulebase/database.h"

typedef struct RegisterFinder RegisterFinder;

RegisterFinder *register_finder_create(Arena *arena, const Database *database);
// The fields of the input whose features follow, even those for which a feature has no value.
void register_finder_set_columns(RegisterFinder *finder, const Strings *columns);

// True if some register looks at this field to recognise, name or link a feature.
bool register_finder_needs(RegisterFinder *finder, const char *field);
// True if the register looks at this field to skip, link or name a feature.
bool register_tests_field(const Register *source, const char *field);

// If a register recognises the feature, this gives it that, its reason to be left out, its place as
// a part and, if `may_name`, its id.
void register_apply(RegisterFinder *finder, Arena *scratch, bool may_name, Feature *feature);
