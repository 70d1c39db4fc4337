// The inside of a FieldMapper, which field_goals.c fills and field_notes.c reports on.
#pragma once

#include "feature/field_bindings.h"
#include "feature/field_hints.h"
#include "feature/registers.h"

// What has become of the fields of one name.
typedef struct {
    Indices bindings; // that may read it
    size_t count;     // of its values
    bool is_read;     // a binding has applied to it
    const char *gave; // the first attribute for which it was the best field; may be NULL
    size_t unreadable;
    const char *example;
    uint32_t wanted; // the attribute for which the example was read; NO_INDEX for the style
    FieldHint hint;
} FieldUse;

// The best field so far for one attribute of one feature.
typedef struct {
    uint32_t binding; // NO_INDEX if there is none
    uint32_t use;
    Range range;
} BestField;

struct FieldMapper {
    Arena *arena;
    const Database *database;
    Bindings bindings;
    RegisterFinder *finder;
    bool *is_recognised; // for each register
    Names names;
    ARRAY(FieldUse) uses; // by name
    size_t feature_count;
    BestField *best;     // for each attribute
    size_t *goal_counts; // for each attribute: the features whose fields have set it
};
