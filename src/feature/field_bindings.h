// The list of all the ways in which a field can set an attribute.
#pragma once

#include "feature/values.h"

typedef enum { BOUND_BY_USER, BOUND_BY_TABLE, BOUND_BY_NAME } BindingOrigin;

typedef struct {
    const char *name; // of the field
    uint32_t attribute;
    ValueForm form;
    BindingOrigin origin;
    bool is_muted; // the user wants no field for this attribute
} Binding;

typedef struct {
    ARRAY(Binding) list;     // the strongest first
    Strings users_fields;    // that the input must have
    const char *style_field; // may be NULL
    bool *is_muted;          // for each attribute
} Bindings;

// `users` are as for field_mapper_create. False, with an error, if one is wrong.
bool bindings_make(Arena *arena, const Database *database, const Strings *users, Bindings *bindings,
                   Diagnostics *diagnostics);

// The indices of those that may read a field of this name, in rising order.
Indices bindings_of_field(Arena *arena, const Bindings *bindings, const char *field);
// Whether one of the field's `own` bindings reads it in a feature of this register, which may be
// NULL.
bool binding_applies(const Bindings *bindings, const Indices *own, const Binding *binding,
                     const Register *source);
