#include "feature/field_goals.h"

#include "feature/values.h"

#include <string.h>

static const char NO_FIELD[] = "-";

typedef struct {
    const char *name; // of the field
    uint32_t attribute;
    ValueForm form;
} Binding;

typedef struct {
    Indices bindings; // that apply to it
    const char *gave; // the first attribute for which it was the best field; may be NULL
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
    uint32_t *best_use;   // and the field
    Range *ranges;
    bool *is_muted; // for each attribute
    const char *style_field;
};

static void add_binding(FieldMapper *mapper, const char *name, uint32_t attribute,
                        const FieldRule *rule, double unit) {
    if (mapper->is_muted[attribute]) {
        return;
    }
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

// That which a table has for this field, or which its name ends in, as in HEIGHT_FT. 0 if none.
static double implied_unit(const FieldMapper *mapper, const char *field, const FieldRule *usual) {
    const Database *database = mapper->database;
    for (size_t i = database->fields.count; usual && i-- > 0;) {
        const FieldRule *rule = &database->fields.items[i];
        for (size_t n = 0; rule->attribute == usual->attribute && n < rule->names.count; n++) {
            if (field_is_named(field, rule->names.items[n])) {
                return rule->unit;
            }
        }
    }
    const Strings words = text_split(mapper->arena, field, "_ ([");
    const char *last = text_split(mapper->arena, LAST(words), ")]").items[0];
    return usual && usual->reading == READ_LENGTH && words.count > 1 &&
                   !text_equal_nocase(last, "in")
               ? unit_in_metres(last)
               : 0;
}

static bool add_users_binding(FieldMapper *mapper, const char *text, Diagnostics *diagnostics) {
    const Database *database = mapper->database;
    const char *equals = strchr(text, '=');
    const char *name = text_trimmed(mapper->arena, text, (size_t)(equals - text));
    const char *colon = strrchr(equals, ':');
    const double unit = colon ? unit_in_metres(colon + 1) : 0;
    const char *field = text_trimmed(mapper->arena, equals + 1,
                                     unit > 0 ? (size_t)(colon - equals - 1) : strlen(equals + 1));
    const uint32_t attribute = names_find(&database->attribute_names, name);
    if (attribute == NO_INDEX && text_equal(name, "style")) {
        mapper->style_field = mapper->style_field ? mapper->style_field : field;
    } else if (attribute == NO_INDEX) {
        return report_error(diagnostics, NOWHERE, "`fields`: unknown attribute '%s'%s", name,
                            names_hint(mapper->arena, &database->attribute_names.list, name));
    } else if (text_equal(field, NO_FIELD)) {
        mapper->is_muted[attribute] = true;
    } else {
        const FieldRule *rule = usual_rule(database, attribute);
        add_binding(mapper, field, attribute, rule,
                    unit > 0 ? unit : implied_unit(mapper, field, rule));
    }
    return true;
}

FieldMapper *field_mapper_create(Arena *arena, const Database *database, const Strings *bindings,
                                 Diagnostics *diagnostics) {
    const size_t declared = database_declared_count(database);
    FieldMapper *mapper = NEW(arena, FieldMapper);
    *mapper = (FieldMapper){.arena = arena,
                            .database = database,
                            .is_muted = NEW_ARRAY(arena, bool, declared),
                            .best_use = NEW_UNSET(arena, uint32_t, declared),
                            .best = NEW_UNSET(arena, uint32_t, declared),
                            .ranges = NEW_UNSET(arena, Range, declared)};
    for (size_t i = bindings->count; i-- > 0;) {
        if (!add_users_binding(mapper, bindings->items[i], diagnostics)) {
            return NULL;
        }
    }
    mapper->users_count = mapper->bindings.count;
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
            mapper->best_use[binding->attribute] = (uint32_t)(use - mapper->uses.items);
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

void field_mapper_prepare(FieldMapper *mapper, const FeatureSource *source, FeatureSet *set) {
    (void)mapper, (void)source, (void)set;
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
            FieldUse *use = &mapper->uses.items[mapper->best_use[i]];
            use->gave = use->gave ? use->gave : mapper->database->attributes.items[i].name;
            PUSH(mapper->arena, goals,
                 (Goal){.attribute = i, .range = mapper->ranges[i], .source = SOURCE_FIELD});
        }
    }
    return goals;
}

// The field must be there.
static const char *spelling_of(const Fields *fields, const char *name) {
    const Field *field = fields->items;
    while (!field_is_named(field->name, name)) {
        field++;
    }
    return field->name;
}

uint32_t field_mapper_style(FieldMapper *mapper, const Fields *fields) {
    const char *field = mapper->style_field ? mapper->style_field : "style";
    const char *name = field_value(fields, field);
    const Strings *styles = &mapper->database->style_names.list;
    for (uint32_t i = 0; name && i < styles->count; i++) {
        if (names_agree(styles->items[i], name)) {
            use_of(mapper, spelling_of(fields, field))->gave = "style";
            return i;
        }
    }
    if (name && styles->count) {
        note_unreadable(use_of(mapper, spelling_of(fields, field)), name, "style");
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
    for (size_t i = 0; i < mapper->users_count + (mapper->style_field != NULL); i++) {
        const char *name =
            i < mapper->users_count ? mapper->bindings.items[i].name : mapper->style_field;
        if (!text_equal(name, NO_FIELD) && !has_field(columns, name) &&
            !has_field(&set->all_names.list, name) && !has_field(&mapper->names.list, name)) {
            return report_error(diagnostics, place_of_file(path),
                                "`fields`: there is no field '%s'; the fields are %s%s", name,
                                text_join(mapper->arena, columns, ", "),
                                names_hint(mapper->arena, columns, name));
        }
    }
    for (size_t i = 0; i < mapper->uses.count; i++) {
        const FieldUse *use = &mapper->uses.items[i];
        if (use->unreadable) {
            const bool is_style = text_equal(use->wanted, "style");
            report_warning(diagnostics, place_of_file(path),
                           "field '%s': %zu %s left unknown, such as '%.60s'; `list %s%s` shows "
                           "what can be read",
                           mapper->names.list.items[i], use->unreadable,
                           use->unreadable == 1 ? "value" : "values", use->example,
                           is_style ? "styles" : "attributes ", is_style ? "" : use->wanted);
        }
    }
    return true;
}

static const char *first_few(Arena *arena, Strings names) {
    enum { FEW = 12 };
    const bool has_more = names.count > FEW;
    SORT(names, compare_strings);
    names.count = has_more ? FEW : names.count;
    return text_format(arena, "%s%s", names.count ? text_join(arena, &names, ", ") : "none",
                       has_more ? " and more" : "");
}

const char *field_mapper_note(const FieldMapper *mapper) {
    Arena *arena = mapper->arena;
    Strings used = {0};
    Strings unused = {0};
    for (size_t i = 0; i < mapper->uses.count; i++) {
        const char *name = mapper->names.list.items[i];
        const FieldUse *use = &mapper->uses.items[i];
        if (*name != '@' && use->gave) {
            PUSH(arena, used,
                 names_agree(name, use->gave) ? name
                                              : text_format(arena, "%s as %s", name, use->gave));
        } else if (!use->bindings.count && !field_may_be_id(name) && *name != '@') {
            PUSH(arena, unused, name);
        }
    }
    return used.count || unused.count
               ? text_format(
                     arena,
                     "fields that were used, and beat the style: %s. Not used: %s. See `fields`",
                     first_few(arena, used), first_few(arena, unused))
               : NULL;
}
