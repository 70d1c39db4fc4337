#include "feature/field_bindings.h"

#include "feature/fields.h"

#include <string.h>

static const char NO_FIELD[] = "-";

typedef struct {
    Arena *arena;
    const Database *database;
    Bindings *bindings;
} Maker;

static void add_binding(const Maker *maker, const char *name, uint32_t attribute,
                        const FieldRule *rule, double unit, BindingOrigin origin) {
    const ValueForm form = {&maker->database->attributes.items[attribute].domain, rule, unit};
    PUSH(maker->arena, maker->bindings->list,
         (Binding){name, attribute, form, origin, maker->bindings->is_muted[attribute]});
}

// Any field for an attribute is read as the last general table for it says, unless that only lists
// words.
static const FieldRule *usual_rule(const Database *database, uint32_t attribute) {
    for (size_t i = database->fields.count; i-- > 0;) {
        const FieldRule *rule = &database->fields.items[i];
        if (rule->attribute == attribute && rule->reading != READ_LISTED && !rule->owner) {
            return rule;
        }
    }
    return NULL;
}

// That which a general table has for this field, or which its name ends in, as in HEIGHT_FT. 0 if
// none.
static double implied_unit(const Maker *maker, const char *field, const FieldRule *usual) {
    const Database *database = maker->database;
    for (size_t i = database->fields.count; usual && i-- > 0;) {
        const FieldRule *rule = &database->fields.items[i];
        const bool counts = rule->attribute == usual->attribute && !rule->owner;
        for (size_t n = 0; counts && n < rule->names.count; n++) {
            if (field_is_named(field, rule->names.items[n])) {
                return rule->unit;
            }
        }
    }
    const Strings words = text_split(maker->arena, field, "_ ([");
    const char *last = text_split(maker->arena, LAST(words), ")]").items[0];
    return usual && usual->reading == READ_LENGTH && words.count > 1 &&
                   !text_equal_nocase(last, "in")
               ? unit_in_metres(last)
               : 0;
}

static bool add_users_binding(const Maker *maker, const char *text, Diagnostics *diagnostics) {
    const Database *database = maker->database;
    Bindings *bindings = maker->bindings;
    const char *equals = strchr(text, '=');
    const char *name = text_trimmed(maker->arena, text, (size_t)(equals - text));
    const char *colon = strrchr(equals, ':');
    const double unit = colon ? unit_in_metres(colon + 1) : 0;
    const char *field = text_trimmed(maker->arena, equals + 1,
                                     unit > 0 ? (size_t)(colon - equals - 1) : strlen(equals + 1));
    const uint32_t attribute = names_find(&database->attribute_names, name);
    if (attribute == NO_INDEX && text_equal(name, "style")) {
        bindings->style_field = bindings->style_field ? bindings->style_field : field;
    } else if (attribute == NO_INDEX) {
        return report_error(diagnostics, NOWHERE, "`fields`: unknown attribute '%s'%s", name,
                            names_hint(maker->arena, &database->attribute_names.list, name));
    } else if (text_equal(field, NO_FIELD)) {
        bindings->is_muted[attribute] = true;
    } else if (!bindings->is_muted[attribute]) {
        const FieldRule *rule = usual_rule(database, attribute);
        add_binding(maker, field, attribute, rule,
                    unit > 0 ? unit : implied_unit(maker, field, rule), BOUND_BY_USER);
        PUSH(maker->arena, bindings->users_fields, field);
    }
    return true;
}

bool bindings_make(Arena *arena, const Database *database, const Strings *users, Bindings *bindings,
                   Diagnostics *diagnostics) {
    const size_t declared = database_declared_count(database);
    const Maker maker = {arena, database, bindings};
    *bindings = (Bindings){.is_muted = NEW_ARRAY(arena, bool, declared)};
    for (size_t i = users->count; i-- > 0;) {
        if (!add_users_binding(&maker, users->items[i], diagnostics)) {
            return false;
        }
    }
    if (bindings->style_field && !text_equal(bindings->style_field, NO_FIELD)) {
        PUSH(arena, bindings->users_fields, bindings->style_field);
    }
    for (size_t i = database->fields.count; i-- > 0;) {
        const FieldRule *rule = &database->fields.items[i];
        for (size_t n = 0; n < rule->names.count; n++) {
            add_binding(&maker, rule->names.items[n], rule->attribute, rule, rule->unit,
                        BOUND_BY_TABLE);
        }
    }
    for (uint32_t i = 0; i < declared; i++) {
        if (!database->attributes.items[i].is_variable) {
            add_binding(&maker, database->attributes.items[i].name, i, usual_rule(database, i), 0,
                        BOUND_BY_NAME);
        }
    }
    return true;
}

// NULL unless it comes from a register's table.
static const Register *owner_of(const Binding *binding) {
    return binding->origin == BOUND_BY_TABLE ? binding->form.rule->owner : NULL;
}

// A field that the user has bound is read for that attribute in that way alone, and by no register.
static bool is_overruled(const Bindings *bindings, const Indices *stronger,
                         const Binding *binding) {
    for (size_t i = 0; i < stronger->count; i++) {
        const Binding *other = &bindings->list.items[stronger->items[i]];
        if (other->origin == BOUND_BY_USER &&
            (other->attribute == binding->attribute || owner_of(binding))) {
            return true;
        }
    }
    return false;
}

Indices bindings_of_field(Arena *arena, const Bindings *bindings, const char *field) {
    Indices own = {0};
    for (uint32_t i = 0; i < bindings->list.count; i++) {
        const Binding *binding = &bindings->list.items[i];
        const bool fits = owner_of(binding) ? field_fits(field, binding->name)
                                            : field_is_named(field, binding->name);
        if (fits && !is_overruled(bindings, &own, binding)) {
            PUSH(arena, own, i);
        }
    }
    return own;
}

// What a register says of a field replaces its general meaning, but for that of a higher layer.
bool binding_applies(const Bindings *bindings, const Indices *own, const Binding *binding,
                     const Register *source) {
    if (owner_of(binding)) {
        return owner_of(binding) == source;
    }
    if (!source || binding->origin == BOUND_BY_USER ||
        (binding->origin == BOUND_BY_TABLE && binding->form.rule->layer > source->layer)) {
        return true;
    }
    for (size_t i = 0; i < own->count; i++) {
        if (owner_of(&bindings->list.items[own->items[i]]) == source) {
            return false;
        }
    }
    return true;
}
