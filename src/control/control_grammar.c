#include "control/control_grammar.h"

#include "derivation/goals.h"
#include "selection/record.h"
#include "selection/select.h"

typedef struct {
    uint32_t symbol, earlier;
} CallCount;

typedef struct {
    Run *run;
    const Shape *shape;
    Commands commands;
    ARRAY(CallCount) calls;
    size_t steps;
} ControlRun;

// Coherence alone would give every call of a symbol the same rule, so each call counts as new.
static uint64_t count_call(ControlRun *control, uint32_t symbol) {
    for (size_t i = 0; i < control->calls.count; i++) {
        if (control->calls.items[i].symbol == symbol) {
            return ++control->calls.items[i].earlier;
        }
    }
    PUSH(control->run->derivation->arena, control->calls, (CallCount){symbol, 0});
    return 0;
}

static void expand(ControlRun *control, uint32_t index, unsigned depth) {
    Derivation *derivation = control->run->derivation;
    const ControlSymbol *symbol = &derivation->database->controls.items[index];
    const uint32_t winner = select_candidate(control->run, control->shape, symbol->candidates.items,
                                             symbol->candidates.count, count_call(control, index));
    if (winner == NO_INDEX) {
        return;
    }
    const ControlRule *rule = &symbol->rules.items[winner];
    derivation->rule_used[rule->serial] = true;
    control->steps += rule->steps.count;
    if (depth > DEEPEST_CONTROL || control->steps > MOST_CONTROL_STEPS) {
        run_fail(control->run, rule->place,
                 "control rule '%s' runs away: the limit is a depth of %d and %d steps", rule->id,
                 DEEPEST_CONTROL, MOST_CONTROL_STEPS);
    }
    for (size_t i = 0; i < rule->steps.count; i++) {
        if (rule->steps.items[i].command) {
            PUSH(derivation->arena, control->commands, rule->steps.items[i].command);
        } else {
            expand(control, rule->steps.items[i].symbol, depth + 1);
        }
    }
}

Commands control_derive(Run *run, const Shape *shape, uint32_t symbol) {
    ControlRun control = {.run = run, .shape = shape};
    expand(&control, symbol, 1);
    return control.commands;
}

Commands control_begin_split(Run *run, Shape *shape) {
    const uint32_t symbol = shape->control;
    if (symbol == NO_INDEX) {
        return (Commands){0};
    }
    shape->control = NO_INDEX;
    return control_derive(run, shape, symbol);
}

void control_apply(Derivation *derivation, const Commands *commands, const GridCell *cell,
                   Shape *child) {
    for (size_t i = 0; i < commands->count; i++) {
        const Command *command = commands->items[i];
        bool located = true;
        for (int axis = 0; located && axis < 3; axis++) {
            located = locator_has(&command->locators[axis], cell->index[axis], cell->total[axis]);
        }
        if (located) {
            (command->narrow ? goal_narrow : goal_set)(derivation, child, &command->goal);
        }
        if (located && derivation->watched) {
            record_assignment(derivation, cell, &command->goal);
        }
    }
}
