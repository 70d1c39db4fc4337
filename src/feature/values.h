// Heights, counts, dates, colours and words, as people really write them in fields.
#pragma once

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

// In metres; 0 if the text is no length.
double value_length(const char *text);
// Metres in a unit such as "ft"; 0 if it is none.
double unit_in_metres(const char *name);

// True if the two differ only in letter case and in how they part their words.
bool names_agree(const char *a, const char *b);
