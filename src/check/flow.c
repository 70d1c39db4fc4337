#include "check/check.h"
#include "check/walk.h"

typedef struct {
    const Checker *checker;
    bool *symbols, *controls; // reached
    Indices waiting_symbols, waiting_controls;
} Reach;

static void reach(Arena *arena, bool *reached, Indices *waiting, uint32_t index) {
    if (index != NO_INDEX && !reached[index]) {
        reached[index] = true;
        PUSH(arena, *waiting, index);
    }
}

static void reach_control(Reach *it, uint32_t index) {
    reach(it->checker->arena, it->controls, &it->waiting_controls, index);
}

static void reach_goal(Reach *it, const Goal *goal) {
    reach_control(it, goal->attribute == ATTRIBUTE_CONTROL ? (uint32_t)goal->range.low : NO_INDEX);
}

static void reach_step(void *context, const Step *step) {
    Reach *it = context;
    reach(it->checker->arena, it->symbols, &it->waiting_symbols,
          step->kind == STEP_SYMBOL ? step->symbol : NO_INDEX);
}

// Successors name control symbols in text, which may travel through parameters and functions.
static void reach_text(void *context, const Expr *expression) {
    Reach *it = context;
    if (is_constant_text(expression)) {
        reach_control(it,
                      names_find(&it->checker->database->control_names, expression->value.text));
    }
}

static Reach find_reach(const Checker *checker) {
    const Database *database = checker->database;
    Reach it = {checker, NEW_ARRAY(checker->arena, bool, database->symbols.count),
                NEW_ARRAY(checker->arena, bool, database->controls.count)};
    const Visitor visitor = {reach_step, reach_text, &it};
    reach(checker->arena, it.symbols, &it.waiting_symbols, checker->start);
    // What --facade starts as.
    reach(checker->arena, it.symbols, &it.waiting_symbols,
          database_symbol(checker->arena, database, "Facade", 0));
    for (uint32_t s = 0; s < database->symbols.count; s++) {
        reach(checker->arena, it.symbols, &it.waiting_symbols,
              database->symbols.items[s].is_entry ? s : NO_INDEX);
    }
    for (size_t s = 0; s < it.waiting_symbols.count; s++) {
        const Symbol *symbol = &database->symbols.items[it.waiting_symbols.items[s]];
        for (size_t i = 0; i < symbol->rules.count; i++) {
            reach_control(&it, symbol->rules.items[i].control);
            walk_successor(&symbol->rules.items[i].successor, &visitor);
        }
    }
    for (size_t i = 0; i < database->functions.count; i++) {
        walk_expression(database->functions.items[i].body, &visitor);
    }
    for (size_t s = 0; s < database->styles.count; s++) {
        for (size_t i = 0; i < database->styles.items[s].goals.count; i++) {
            reach_goal(&it, &database->styles.items[s].goals.items[i]);
        }
    }
    for (size_t s = 0; s < it.waiting_controls.count; s++) {
        const ControlSymbol *symbol = &database->controls.items[it.waiting_controls.items[s]];
        for (size_t r = 0; r < symbol->rules.count; r++) {
            for (size_t i = 0; i < symbol->rules.items[r].steps.count; i++) {
                const ControlStep *step = &symbol->rules.items[r].steps.items[i];
                step->command ? reach_goal(&it, &step->command->goal)
                              : reach_control(&it, step->symbol);
            }
        }
    }
    return it;
}

// A misspelt call makes a leaf, and leaves the symbol that was meant unreached.
static const char *unreached_mend(const Checker *checker, const Reach *reached, const char *name) {
    const Database *database = checker->database;
    Nearest nearest = {.word = name};
    for (size_t i = 0; i < database->symbols.count; i++) {
        if (reached->symbols[i] && !database->symbols.items[i].rules.count) {
            nearest_offer(&nearest, database->symbols.items[i].name);
        }
    }
    return nearest.best
               ? text_format(checker->arena, "the leaf '%s' may be a slip for it", nearest.best)
               : "call it or remove its rules";
}

static void report_unreached(const Checker *checker) {
    const Database *database = checker->database;
    const Reach reached = find_reach(checker);
    const char *start = database->symbols.items[checker->start].name;
    for (size_t i = 0; i < database->symbols.count; i++) {
        const Symbol *symbol = &database->symbols.items[i];
        if (!reached.symbols[i] && symbol->rules.count) {
            report_warning(checker->diagnostics, symbol->rules.items[0].place,
                           "nothing leads from '%s' to '%s'; %s", start, symbol->name,
                           unreached_mend(checker, &reached, symbol->name));
        }
    }
    for (size_t i = 0; i < database->controls.count; i++) {
        if (!reached.controls[i]) {
            report_warning(checker->diagnostics, database->controls.items[i].rules.items[0].place,
                           "nothing leads from '%s' to the control symbol '%s'; name it in a "
                           "rule's `control` or a <call>",
                           start, database->control_names.list.items[i]);
        }
    }
}

static bool successor_can_end(const Successor *successor, const bool *ends);

static bool pattern_can_end(const Pattern *pattern, const bool *ends) {
    bool can = false;
    for (size_t i = 0; i < pattern->parts.count; i++) {
        const PatternPart *part = &pattern->parts.items[i];
        can |= part->repeat ? pattern_can_end(part->repeat, ends)
                            : successor_can_end(&part->successor, ends);
    }
    return can;
}

// One way out of a block is enough, since its other pieces may come to be empty.
static bool successor_can_end(const Successor *successor, const bool *ends) {
    bool all = true;
    for (size_t s = 0; all && s < successor->count; s++) {
        const Step *step = &successor->items[s];
        all = step->kind == STEP_SYMBOL ? ends[step->symbol]
                                        : !step->branches.count && !step->patterns.count;
        for (size_t i = 0; i < step->branches.count; i++) {
            all |= successor_can_end(&step->branches.items[i].successor, ends);
        }
        for (size_t i = 0; !step->branches.count && i < step->patterns.count; i++) {
            all |= pattern_can_end(&step->patterns.items[i], ends);
        }
    }
    return all;
}

// Where every rule has a condition, a derivation can end by meeting none.
static bool symbol_can_end(const Database *database, size_t index, const bool *ends) {
    const Symbol *symbol = &database->symbols.items[index];
    bool conditional = true;
    bool can = false;
    for (size_t i = 0; i < symbol->rules.count; i++) {
        conditional &= symbol->candidates.items[i].condition_count > 0;
        can |= successor_can_end(&symbol->rules.items[i].successor, ends);
    }
    return can || conditional;
}

static bool control_can_end(const Database *database, size_t index, const bool *ends) {
    const ControlSymbol *symbol = &database->controls.items[index];
    bool conditional = true;
    bool can = false;
    for (size_t r = 0; r < symbol->rules.count; r++) {
        conditional &= symbol->candidates.items[r].condition_count > 0;
        bool all = true;
        for (size_t i = 0; i < symbol->rules.items[r].steps.count; i++) {
            const ControlStep *step = &symbol->rules.items[r].steps.items[i];
            all &= step->command || ends[step->symbol];
        }
        can |= all;
    }
    return can || conditional;
}

static const bool *find_ends(const Checker *checker, size_t count,
                             bool (*can_end)(const Database *, size_t, const bool *)) {
    bool *ends = NEW_ARRAY(checker->arena, bool, count);
    for (bool changed = true; changed;) {
        changed = false;
        for (size_t i = 0; i < count; i++) {
            if (!ends[i] && can_end(checker->database, i, ends)) {
                ends[i] = changed = true;
            }
        }
    }
    return ends;
}

static void report_endless(const Checker *checker) {
    static const char MEND[] = "has no way out of a recursion; add a rule or a case that ends it";
    const Database *database = checker->database;
    const bool *ends = find_ends(checker, database->symbols.count, symbol_can_end);
    for (size_t i = 0; i < database->symbols.count; i++) {
        const Symbol *symbol = &database->symbols.items[i];
        if (!ends[i]) {
            report_warning(checker->diagnostics, symbol->rules.items[0].place, "'%s' %s",
                           symbol->name, MEND);
        }
    }
    ends = find_ends(checker, database->controls.count, control_can_end);
    for (size_t i = 0; i < database->controls.count; i++) {
        if (!ends[i]) {
            report_warning(checker->diagnostics, database->controls.items[i].rules.items[0].place,
                           "'%s' %s", database->control_names.list.items[i], MEND);
        }
    }
}

void check_flow(const Checker *checker) {
    report_unreached(checker);
    report_endless(checker);
}
