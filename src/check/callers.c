#include "check/callers.h"

#include "check/walk.h"

typedef struct {
    const Database *database;
    const char *name;
    uint32_t control; // of that name, or NO_INDEX
    bool found;
} Search;

static void search_step(void *context, const Step *step) {
    Search *it = context;
    it->found |= step->kind == STEP_SYMBOL &&
                 text_equal(it->database->symbols.items[step->symbol].name, it->name);
}

static void search_text(void *context, const Expr *expression) {
    Search *it = context;
    it->found |= it->control != NO_INDEX && is_constant_text(expression) &&
                 text_equal(expression->value.text, it->name);
}

static bool leads_to(const ControlRule *rule, uint32_t control) {
    bool leads = false;
    for (size_t i = 0; i < rule->steps.count; i++) {
        const ControlStep *step = &rule->steps.items[i];
        leads |= step->command ? step->command->goal.attribute == ATTRIBUTE_CONTROL &&
                                     step->command->goal.range.low == control
                               : step->symbol == control;
    }
    return leads;
}

Strings callers_of(Arena *arena, const Database *database, const char *name) {
    Search search = {database, name, names_find(&database->control_names, name)};
    Strings ids = {0};
    for (size_t s = 0; s < database->symbols.count; s++) {
        for (size_t i = 0; i < database->symbols.items[s].rules.count; i++) {
            const Rule *rule = &database->symbols.items[s].rules.items[i];
            search.found = search.control != NO_INDEX && rule->control == search.control;
            walk_successor(&rule->successor, &(Visitor){search_step, search_text, &search});
            if (search.found) {
                PUSH(arena, ids, rule->id);
            }
        }
    }
    for (size_t s = 0; search.control != NO_INDEX && s < database->controls.count; s++) {
        for (size_t i = 0; i < database->controls.items[s].rules.count; i++) {
            if (leads_to(&database->controls.items[s].rules.items[i], search.control)) {
                PUSH(arena, ids, database->controls.items[s].rules.items[i].id);
            }
        }
    }
    return ids;
}
