#include "rulebase/narrowing.h"

#include <math.h>

static const char *narrow_set(Arena *arena, const Domain *domain, const char *text) {
    const Strings names = text_split(arena, text, "|");
    Strings kept = {0};
    for (size_t i = 0; i < names.count; i++) {
        if (domain_find(domain, names.items[i]) != NO_INDEX) {
            PUSH(arena, kept, names.items[i]);
        }
    }
    return kept.count ? text_join(arena, &kept, "|") : NULL;
}

static const char *narrow_interval(Arena *arena, const Domain *domain, const char *text) {
    const Domain unbounded = domain_of_numbers(domain->kind);
    Range range;
    if (range_parse(arena, &unbounded, text, &range)) {
        return text;
    }
    if (range.high < domain->min || range.low > domain->max) {
        return NULL;
    }
    range.low = isinf(range.low) ? range.low : fmax(range.low, domain->min);
    range.high = isinf(range.high) ? range.high : fmin(range.high, domain->max);
    return range_text(arena, domain, &range);
}

const char *range_text_narrowed(Arena *arena, const Domain *domain, const char *text) {
    Range range;
    if (!range_parse(arena, domain, text, &range)) {
        return text;
    }
    switch (domain->kind) {
    case DOMAIN_ENUM:
        return narrow_set(arena, domain, text);
    case DOMAIN_INT:
    case DOMAIN_NUMBER:
        return narrow_interval(arena, domain, text);
    default:
        return text;
    }
}

Range range_outside(const Domain *domain) {
    return domain->kind == DOMAIN_ENUM ? (Range){RANGE_SET, .members = 0}
                                       : (Range){RANGE_INTERVAL, .low = INFINITY, .high = INFINITY};
}
