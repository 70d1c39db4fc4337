// Heights, counts, dates, colours and words, as people really write them in fields.
#pragma once

#include "feature/codes.h"
#include "rulebase/database.h"

typedef enum {
    VALUE_READ,
    VALUE_UNKNOWN,    // the field says that it does not know: null, 0, -9999
    VALUE_UNREADABLE, // worth a warning
} ValueResult;

typedef struct {
    const Domain *domain;
    const FieldRule *rule; // may be NULL
    double unit;           // metres in a length that names no unit of its own; 0 for 1
} ValueForm;

ValueResult value_read(Arena *arena, const char *text, const ValueForm *form, Range *range);
// True for null, n/a and the like.
bool value_is_nothing(const char *text);

// In metres; 0 if the text is no length.
double value_length(const char *text);
// Metres in a unit such as "ft"; 0 if it is none.
double unit_in_metres(const char *name);
// One elevation less another, as text for value_read. It is empty if either is NULL or unknown.
const char *value_difference(Arena *arena, const char *top, const char *ground);
