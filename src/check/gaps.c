// A search over single values of the attributes that a symbol's rules state. One value stands for
// each stretch between the ends of their ranges.
#include "check/check.h"
#include "rulebase/topics.h"

#include <math.h>

enum { MOST_STEPS = 1000000 };

typedef struct {
    const Checker *checker;
    Arena *arena;
    const Symbol *symbol;
    const Range **values; // by attribute; NULL while it is open
    size_t steps;
} Search;

// Measures have no stated bounds, and are not negative unless a rule reckons with that.
static Numbers numbers_to_try(const Search *search, uint32_t index) {
    const Attribute *attribute = &search->checker->database->attributes.items[index];
    Numbers ends = {0};
    for (size_t i = 0; i < search->symbol->candidates.count; i++) {
        const Condition *condition = condition_on(&search->symbol->candidates.items[i], index);
        for (int side = 0; condition && side < 2; side++) {
            const double end = side ? condition->range.high : condition->range.low;
            if (isfinite(end)) {
                PUSH(search->arena, ends, end);
            }
        }
    }
    SORT(ends, compare_numbers);
    const double first = ends.count ? ends.items[0] : 0;
    const double least = attribute->computed && first >= 0 ? 0 : attribute->domain.min;
    Numbers numbers = {0};
    PUSH(search->arena, numbers, fmax(first - 1, least));
    for (size_t i = 0; i < ends.count; i++) {
        const double beyond = i + 1 < ends.count ? (ends.items[i] + ends.items[i + 1]) / 2
                                                 : fmin(ends.items[i] + 1, attribute->domain.max);
        if (i + 1 == ends.count || ends.items[i + 1] > ends.items[i]) {
            PUSH(search->arena, numbers, ends.items[i]);
            PUSH(search->arena, numbers,
                 attribute->domain.kind == DOMAIN_INT ? ceil(beyond) : beyond);
        }
    }
    return numbers;
}

static Numbers values_to_try(const Search *search, uint32_t index) {
    const Domain *domain = &search->checker->database->attributes.items[index].domain;
    if (domain->kind == DOMAIN_NUMBER || domain->kind == DOMAIN_INT) {
        return numbers_to_try(search, index);
    }
    // No list of colours holds them all, so any odd one serves.
    Numbers values = {0};
    for (size_t i = 0;
         i < domain->values.count + (domain->kind == DOMAIN_COLOR || domain->kind == DOMAIN_TEXT);
         i++) {
        PUSH(search->arena, values, domain->kind == DOMAIN_COLOR ? 0x123456 : (double)i);
    }
    return values;
}

// False if the values so far exclude it. Else `open` gets an attribute that still may, if any.
static bool may_match(const Search *search, const Candidate *candidate, uint32_t *open) {
    *open = NO_INDEX;
    for (size_t i = 0; i < candidate->condition_count; i++) {
        const Condition *condition = &candidate->conditions[i];
        const Range *value = search->values[condition->attribute];
        if (value && !range_overlaps(value, &condition->range)) {
            return false;
        }
        *open = value ? *open : condition->attribute;
    }
    return true;
}

// If so, `values` holds the example.
static bool has_gap(Search *search) {
    uint32_t next = NO_INDEX;
    for (size_t i = 0; i < search->symbol->candidates.count; i++) {
        uint32_t open = NO_INDEX;
        if (may_match(search, &search->symbol->candidates.items[i], &open)) {
            if (open == NO_INDEX) {
                return false;
            }
            next = next == NO_INDEX ? open : next;
        }
    }
    if (next == NO_INDEX) {
        return true;
    }
    const Domain *domain = &search->checker->database->attributes.items[next].domain;
    const Numbers values = values_to_try(search, next);
    Range *value = NEW(search->arena, Range);
    for (size_t i = 0; i < values.count && search->steps++ < MOST_STEPS; i++) {
        *value = range_point(search->arena, domain, values.items[i]);
        search->values[next] = value;
        if (has_gap(search)) {
            return true;
        }
    }
    search->values[next] = NULL;
    return false;
}

static const char *example_text(const Search *search) {
    const Database *database = search->checker->database;
    Strings pairs = {0};
    for (size_t i = 0; i < database->attributes.count; i++) {
        const Attribute *attribute = &database->attributes.items[i];
        if (search->values[i]) {
            PUSH(search->arena, pairs,
                 text_format(search->arena, "%s=%s", attribute->name,
                             range_text(search->arena, &attribute->domain, search->values[i])));
        }
    }
    return text_join(search->arena, &pairs, " ");
}

void check_gaps(const Checker *checker) {
    const Database *database = checker->database;
    Arena arena = {0};
    for (size_t i = 0; i < database->symbols.count; i++) {
        const Symbol *symbol = &database->symbols.items[i];
        Search search = {checker, &arena, symbol,
                         NEW_ARRAY(&arena, const Range *, database->attributes.count)};
        if (symbol->rules.count && has_gap(&search)) {
            report_warning(checker->diagnostics, symbol->rules.items[0].place,
                           "'%s' has no rule for %s; widen one, or add one without <when> and with "
                           "a tiny weight",
                           symbol->name, example_text(&search));
        } else if (search.steps >= MOST_STEPS) {
            report_warning(checker->diagnostics, symbol->rules.items[0].place,
                           "'%s' has too many cases to search for gaps; add a rule without <when> "
                           "and with a tiny weight",
                           symbol->name);
        }
        arena_reset(&arena);
    }
    arena_free(&arena);
}
