// Guesses what a field holds that nothing reads, so that the user can be told how to bind it.
#pragma once

#include "base/text.h"

typedef enum { HINT_YEAR, HINT_HEIGHT, HINT_FLOORS, HINT_KINDS } HintKind;

typedef struct {
    HintKind named;    // what its name suggests; HINT_KINDS if nothing
    bool is_ruled_out; // by its name
    size_t known;      // values other than 0, null and the like
    size_t fitting;    // of those, the ones that suit the kind: years, if the name suggests nothing
    double least, most; // of the fitting ones
} FieldHint;

FieldHint field_hint_start(Arena *scratch, const char *name);
void field_hint_add(FieldHint *hint, const char *value);
// HINT_KINDS if the field looks like none of them.
HintKind field_hint_kind(const FieldHint *hint);

// "year", and "a year".
const char *hint_attribute(HintKind kind);
const char *hint_phrase(HintKind kind);
