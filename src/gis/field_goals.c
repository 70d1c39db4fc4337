#include "gis/field_goals.h"

#include "gis/values.h"

#include <string.h>

// A Shapefile cuts its field names to this length.

typedef struct {
    const char *name; // of the field
    uint32_t attribute;
    ValueForm form;
} Binding;

typedef struct {
    Indices bindings; // that apply to it
    size_t unreadable;
    const char *example, *wanted;
} FieldUse;

struct FieldMapper {
    Arena *arena;
    const Database *database;
    ARRAY(Binding) bindings; // the strongest first
    size_t users_count;      // of those at the start
    Names names;
    ARRAY(FieldUse) uses; // by name
    uint32_t *best;       // for each attribute: the binding that has set it
    Range *ranges;
};

static void add_binding(FieldMapper *mapper, const char *name, uint32_t attribute,
                        const FieldRule *rule, double unit) {
    PUSH(mapper->arena, mapper->bindings,
         (Binding){
             name, attribute, {&mapper->database->attributes.items[attribute].domain, rule, unit}});
}

// Any field for an attribute is read as the last table for it says, unless that only lists words.
static const FieldRule *usual_rule(const Database *database, uint32_t attribute) {
    for (size_t i = database->fields.count; i-- > 0;) {
        if (database->fields.items[i].attribute == attribute &&
            database->fields.items[i].reading != READ_LISTED) {
            return &database->fields.items[i];
        }
    }
    return NULL;
}

static bool add_users_binding(FieldMapper *mapper, const char *text, Diagnostics *diagnostics) {
    const Database *database = mapper->database;
    const char *equals = strchr(text, '=');
    const char *name = text_trimmed(mapper->arena, text, (size_t)(equals - text));
    const uint32_t attribute = names_find(&database->attribute_names, name);
    if (attribute == NO_INDEX) {
        return report_error(diagnostics, NOWHERE, "--field: unknown attribute '%s'%s", name,
                            names_hint(mapper->arena, &database->attribute_names.list, name));
    }
    const char *colon = strrchr(equals, ':');
    const double unit = colon ? unit_in_metres(colon + 1) : 0;
    const size_t size = unit > 0 ? (size_t)(colon - equals - 1) : strlen(equals + 1);
    add_binding(mapper, text_trimmed(mapper->arena, equals + 1, size), attribute,
                usual_rule(database, attribute), unit);
    return true;
}

FieldMapper *field_mapper_create(Arena *arena, const Database *database, const Strings *bindings,
                                 Diagnostics *diagnostics) {
    const size_t declared = database_declared_count(database);
    FieldMapper *mapper = NEW(arena, FieldMapper);
    *mapper = (FieldMapper){.arena = arena,
                            .database = database,
                            .users_count = bindings->count,
                            .best = NEW_UNSET(arena, uint32_t, declared),
                            .ranges = NEW_UNSET(arena, Range, declared)};
    for (size_t i = bindings->count; i-- > 0;) {
        if (!add_users_binding(mapper, bindings->items[i], diagnostics)) {
            return NULL;
        }
    }
    for (size_t i = database->fields.count; i-- > 0;) {
        const FieldRule *rule = &database->fields.items[i];
        for (size_t n = 0; n < rule->names.count; n++) {
            add_binding(mapper, rule->names.items[n], rule->attribute, rule, rule->unit);
        }
    }
    for (uint32_t i = 0; i < declared; i++) {
        if (!database->attributes.items[i].is_variable) {
            add_binding(mapper, database->attributes.items[i].name, i, usual_rule(database, i), 0);
        }
    }
    return mapper;
}

// A field that the user has bound to an attribute is read for it in that way alone.
static bool is_bound_already(const FieldMapper *mapper, const FieldUse *use, uint32_t attribute) {
    for (size_t i = 0; i < use->bindings.count; i++) {
        if (use->bindings.items[i] < mapper->users_count &&
            mapper->bindings.items[use->bindings.items[i]].attribute == attribute) {
            return true;
        }
    }
    return false;
}

static FieldUse *use_of(FieldMapper *mapper, const char *field) {
    const uint32_t index = names_intern(mapper->arena, &mapper->names, field);
    if (index == mapper->uses.count) {
        FieldUse use = {0};
        for (uint32_t i = 0; i < mapper->bindings.count; i++) {
            const Binding *binding = &mapper->bindings.items[i];
            if (field_is_named(field, binding->name) &&
                !is_bound_already(mapper, &use, binding->attribute)) {
                PUSH(mapper->arena, use.bindings, i);
            }
        }
        PUSH(mapper->arena, mapper->uses, use);
    }
    return &mapper->uses.items[index];
}

static void note_unreadable(FieldUse *use, const char *value, const char *wanted) {
    if (!use->unreadable++ || strcmp(value, use->example) < 0) {
        use->example = value;
        use->wanted = wanted;
    }
}

static void read_field(FieldMapper *mapper, const Field *field) {
    FieldUse *use = use_of(mapper, field->name);
    const char *failed = NULL;
    bool understood = false;
    for (size_t i = 0; i < use->bindings.count; i++) {
        const uint32_t index = use->bindings.items[i];
        const Binding *binding = &mapper->bindings.items[index];
        Range range;
        const ValueResult result = value_read(mapper->arena, field->value, &binding->form, &range);
        if (result == VALUE_READ && index < mapper->best[binding->attribute]) {
            mapper->best[binding->attribute] = index;
            mapper->ranges[binding->attribute] = range;
        }
        understood |= result == VALUE_READ;
        failed = result == VALUE_UNREADABLE
                     ? mapper->database->attributes.items[binding->attribute].name
                     : failed;
    }
    if (failed && !understood) {
        note_unreadable(use, field->value, failed);
    }
}

GoalList field_mapper_goals(FieldMapper *mapper, const Fields *fields) {
    const size_t declared = database_declared_count(mapper->database);
    for (size_t i = 0; i < declared; i++) {
        mapper->best[i] = NO_INDEX;
    }
    for (size_t i = 0; i < fields->count; i++) {
        read_field(mapper, &fields->items[i]);
    }
    GoalList goals = {0};
    for (uint32_t i = 0; i < declared; i++) {
        if (mapper->best[i] != NO_INDEX) {
            PUSH(mapper->arena, goals,
                 (Goal){.attribute = i, .range = mapper->ranges[i], .source = SOURCE_FIELD});
        }
    }
    return goals;
}

uint32_t field_mapper_style(FieldMapper *mapper, const Fields *fields) {
    const char *name = field_value(fields, "style");
    const Strings *styles = &mapper->database->style_names.list;
    for (uint32_t i = 0; name && i < styles->count; i++) {
        if (names_agree(styles->items[i], name)) {
            return i;
        }
    }
    if (name && styles->count) {
        note_unreadable(use_of(mapper, "style"), name, "style");
    }
    return NO_INDEX;
}

static bool has_field(const Strings *names, const char *wanted) {
    for (size_t i = 0; i < names->count; i++) {
        if (field_is_named(names->items[i], wanted)) {
            return true;
        }
    }
    return false;
}

bool field_mapper_report(const FieldMapper *mapper, const char *path, const FeatureSet *set,
                         Diagnostics *diagnostics) {
    const Strings *columns = &set->field_names;
    for (size_t i = 0; i < mapper->users_count; i++) {
        const char *name = mapper->bindings.items[i].name;
        if (!has_field(columns, name) && !has_field(&set->all_names.list, name) &&
            !has_field(&mapper->names.list, name)) {
            return report_error(diagnostics, place_of_file(path),
                                "--field: there is no field '%s'; the fields are %s%s", name,
                                text_join(mapper->arena, columns, ", "),
                                names_hint(mapper->arena, columns, name));
        }
    }
    for (size_t i = 0; i < mapper->uses.count; i++) {
        const FieldUse *use = &mapper->uses.items[i];
        if (use->unreadable) {
            report_warning(diagnostics, place_of_file(path),
                           "field '%s': %zu %s left unknown, such as '%.60s', which is no %s",
                           mapper->names.list.items[i], use->unreadable,
                           use->unreadable == 1 ? "value" : "values", use->example, use->wanted);
        }
    }
    return true;
}
