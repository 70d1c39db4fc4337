// Two rules are copies if they differ only in id, weight, description and layout.
#include "base/hash.h"
#include "check/check.h"
#include "check/walk.h"

static void mix(uint64_t *hash, uint64_t part) {
    *hash = hash_pair(*hash, part);
}

static void mix_expression(void *hash, const Expr *expression) {
    mix(hash, hash_pair(hash_pair(expression->kind, expression->measure),
                        hash_pair(expression->index, expression->operands.count)));
    mix(hash, (uintptr_t)expression->builtin);
    mix(hash, is_constant_text(expression) ? hash_text(expression->value.text)
                                           : hash_number(0, expression->value.number));
}

// The counts keep apart what the walk alone would run together.
static void mix_pattern(uint64_t *hash, const Pattern *pattern) {
    mix(hash,
        pattern ? hash_pair(pattern->parts.count, hash_pair(pattern->repeats, pattern->axis)) : 0);
    for (size_t i = 0; pattern && i < pattern->parts.count; i++) {
        mix(hash, pattern->parts.items[i].successor.count);
        mix_pattern(hash, pattern->parts.items[i].repeat);
    }
}

static void mix_step(void *hash, const Step *step) {
    mix(hash, hash_pair(hash_pair(step->kind, step->symbol),
                        hash_pair((uintptr_t)step->builtin, step->arguments.count)));
    for (size_t i = 0; i < step->branches.count; i++) {
        const Branch *branch = &step->branches.items[i];
        mix(hash,
            hash_pair(hash_pair(branch->selector, branch->grouping), branch->successor.count));
    }
    for (size_t i = 0; i < step->patterns.count; i++) {
        mix_pattern(hash, &step->patterns.items[i]);
    }
}

// A sum, so that the order of the conditions does not count.
static uint64_t conditions_hash(const Checker *checker, const Candidate *candidate) {
    uint64_t sum = 0;
    for (size_t i = 0; i < candidate->condition_count; i++) {
        const Condition *condition = &candidate->conditions[i];
        const Domain *domain = &checker->database->attributes.items[condition->attribute].domain;
        sum += hash_pair(hash_pair(condition->attribute, condition->contain),
                         hash_text(range_text(checker->arena, domain, &condition->range)));
    }
    return sum;
}

void check_duplicate_rules(const Checker *checker) {
    for (size_t s = 0; s < checker->database->symbols.count; s++) {
        const Symbol *symbol = &checker->database->symbols.items[s];
        Map seen = {0};
        for (uint32_t i = 0; i < symbol->rules.count; i++) {
            const Rule *rule = &symbol->rules.items[i];
            uint64_t hash = conditions_hash(checker, &symbol->candidates.items[i]);
            mix(&hash, hash_pair(hash_pair(rule->control, rule->role), rule->stage));
            walk_successor(&rule->successor, &(Visitor){mix_step, mix_expression, &hash});
            const uint32_t first = map_get(&seen, hash);
            if (first == NO_INDEX) {
                map_put(checker->arena, &seen, hash, i);
            } else {
                report_warning(
                    checker->diagnostics, rule->place,
                    "'%s' is a copy of '%s'; remove it, and add its weight to that one's", rule->id,
                    symbol->rules.items[first].id);
            }
        }
    }
}
