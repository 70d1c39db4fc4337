// Users can set any attribute, but only rules set a variable, so all its values can be known.
#include "check/check.h"
#include "check/walk.h"

typedef ARRAY(Range) Ranges;

typedef struct {
    const Checker *checker;
    Ranges *of; // by attribute
} Possible;

static void note_goal(const Possible *possible, const Goal *goal) {
    if (goal->attribute != ATTRIBUTE_CONTROL) {
        PUSH(possible->checker->arena, possible->of[goal->attribute], goal->range);
    }
}

static void note_set(void *context, const Step *step) {
    const Possible *possible = context;
    Arena *arena = possible->checker->arena;
    // Setting a property is another row of the tables, under the property's name.
    if (step->kind != STEP_OPERATION || !text_equal(step->builtin->name, "set")) {
        return;
    }
    const uint32_t index = (uint32_t)step->arguments.items[0]->value.number;
    const Domain *domain = &possible->checker->database->attributes.items[index].domain;
    Outcomes outcomes = {0};
    add_outcomes(arena, step->arguments.items[1], &outcomes);
    for (size_t i = 0; i < outcomes.count; i++) {
        Goal goal = {index};
        if (outcomes.items[i]->kind != EXPR_CONSTANT ||
            range_parse(arena, domain, value_text(arena, outcomes.items[i]->value), &goal.range)) {
            goal.range = range_any(domain);
        }
        note_goal(possible, &goal);
    }
}

static Possible find_possible(const Checker *checker) {
    const Database *database = checker->database;
    Possible possible = {checker, NEW_ARRAY(checker->arena, Ranges, database->attributes.count)};
    for (size_t i = 0; i < database_declared_count(database); i++) {
        PUSH(checker->arena, possible.of[i], database->attributes.items[i].initial.range);
    }
    for (size_t s = 0; s < database->styles.count; s++) {
        for (size_t i = 0; i < database->styles.items[s].goals.count; i++) {
            note_goal(&possible, &database->styles.items[s].goals.items[i]);
        }
    }
    for (size_t s = 0; s < database->symbols.count; s++) {
        for (size_t i = 0; i < database->symbols.items[s].rules.count; i++) {
            walk_successor(&database->symbols.items[s].rules.items[i].successor,
                           &(Visitor){note_set, NULL, &possible});
        }
    }
    for (size_t s = 0; s < database->controls.count; s++) {
        for (size_t r = 0; r < database->controls.items[s].rules.count; r++) {
            const ControlRule *rule = &database->controls.items[s].rules.items[r];
            for (size_t i = 0; i < rule->steps.count; i++) {
                if (rule->steps.items[i].command) {
                    note_goal(&possible, &rule->steps.items[i].command->goal);
                }
            }
        }
    }
    return possible;
}

static void check_candidate(const Possible *possible, const Candidate *candidate, const char *id,
                            Place place) {
    const Checker *checker = possible->checker;
    for (size_t c = 0; c < candidate->condition_count; c++) {
        const Condition *condition = &candidate->conditions[c];
        const Attribute *attribute = &checker->database->attributes.items[condition->attribute];
        const Ranges *ranges = &possible->of[condition->attribute];
        bool met = !attribute->is_variable;
        for (size_t i = 0; i < ranges->count; i++) {
            met |= range_overlaps(&ranges->items[i], &condition->range);
        }
        if (!met) {
            report_warning(checker->diagnostics, place,
                           "'%s' can never win, since nothing sets %s=%s; set that somewhere, or "
                           "change the <when>",
                           id, attribute->name,
                           range_text(checker->arena, &attribute->domain, &condition->range));
        }
    }
}

void check_never_wins(const Checker *checker) {
    const Database *database = checker->database;
    const Possible possible = find_possible(checker);
    for (size_t s = 0; s < database->symbols.count; s++) {
        const Symbol *symbol = &database->symbols.items[s];
        for (size_t i = 0; i < symbol->rules.count; i++) {
            check_candidate(&possible, &symbol->candidates.items[i], symbol->rules.items[i].id,
                            symbol->rules.items[i].place);
        }
    }
    for (size_t s = 0; s < database->controls.count; s++) {
        const ControlSymbol *symbol = &database->controls.items[s];
        for (size_t i = 0; i < symbol->rules.count; i++) {
            check_candidate(&possible, &symbol->candidates.items[i], symbol->rules.items[i].id,
                            symbol->rules.items[i].place);
        }
    }
}
