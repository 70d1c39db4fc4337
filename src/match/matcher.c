#include "match/matcher.h"

#include "base/hash.h"

#include <math.h>

static bool satisfies(const Goal *goal, const Condition *condition) {
    return range_overlaps(&goal->range, &condition->range) &&
           (!goal->contain || range_is_inside(&condition->range, &goal->range)) &&
           (!condition->contain || range_is_inside(&goal->range, &condition->range));
}

static bool states(const Candidate *candidate, uint32_t attribute) {
    for (size_t i = 0; i < candidate->condition_count; i++) {
        if (candidate->conditions[i].attribute == attribute) {
            return true;
        }
    }
    return false;
}

typedef struct {
    double score, value;
    uint32_t index;
    bool is_open; // some goal that it states is not known
} Standing;

// Fills in `standing` on the way.
static uint32_t first_obstacle(const Subject *subject, const Candidate *candidate,
                               Standing *standing) {
    for (size_t i = 0; i < subject->required.count; i++) {
        if (!states(candidate, subject->required.items[i])) {
            return subject->required.items[i];
        }
    }
    for (size_t i = 0; i < candidate->condition_count; i++) {
        const Condition *condition = &candidate->conditions[i];
        const Goal *goal = subject->goal(subject->context, condition->attribute);
        if (goal && !satisfies(goal, condition)) {
            return condition->attribute;
        }
        standing->score += goal ? goal->priority : 0;
        standing->is_open |= !goal;
    }
    return NO_INDEX;
}

double match_score(const Subject *subject, const Candidate *candidate) {
    Standing standing = {0};
    return first_obstacle(subject, candidate, &standing) == NO_INDEX ? standing.score : -INFINITY;
}

uint32_t match_obstacle(const Subject *subject, const Candidate *candidate) {
    return first_obstacle(subject, candidate, &(Standing){0});
}

double match_likelihood(const Subject *subject, const Candidate *candidate) {
    double likelihood = candidate->weight;
    for (size_t i = 0; i < candidate->condition_count; i++) {
        const Condition *condition = &candidate->conditions[i];
        const Goal *goal = subject->goal(subject->context, condition->attribute);
        if (goal && goal->distribution) {
            likelihood *= distribution_factor(goal->distribution, &condition->range);
        }
    }
    return likelihood;
}

// One value for each rule and building makes equal shapes agree. As the inverse
// of an exponential variate, it lets each rule win in exact proportion to its likelihood.
double match_draw(const Subject *subject, const Candidate *candidate) {
    const uint64_t hash = hash_pair(subject->seeds[candidate->aspect], candidate->id_hash);
    return -1 / log(hash_to_unit(hash_pair(hash, subject->occurrence)));
}

static double stochastic_value(const Subject *subject, const Candidate *candidate) {
    return match_draw(subject, candidate) * match_likelihood(subject, candidate);
}

uint32_t match_select(const Subject *subject, const Candidate *candidates, size_t count) {
    uint32_t winner = NO_INDEX;
    double best_score = -1;
    double best_value = NAN; // left undrawn until the winner has a rival
    for (uint32_t i = 0; i < count; i++) {
        const double score = match_score(subject, &candidates[i]);
        if (score > best_score + SCORE_TOLERANCE) {
            winner = i;
            best_score = score;
            best_value = NAN;
        } else if (score >= best_score - SCORE_TOLERANCE) {
            if (isnan(best_value)) {
                best_value = stochastic_value(subject, &candidates[winner]);
            }
            const double value = stochastic_value(subject, &candidates[i]);
            if (value > best_value) {
                winner = i;
                best_value = value;
            }
        }
    }
    return winner;
}

static bool beats(const Standing *a, const Standing *b) {
    return a->score > b->score + SCORE_TOLERANCE ||
           (a->score >= b->score - SCORE_TOLERANCE && a->value > b->value);
}

// Nothing after a candidate that is sure to be admitted can win, so the list stays short.
Indices match_shortlist(Arena *arena, const Subject *subject, const Candidate *candidates,
                        size_t count) {
    ARRAY(Standing) ranked = {0};
    for (uint32_t i = 0; i < count; i++) {
        Standing standing = {.index = i};
        const Standing *sure = ranked.count && !LAST(ranked).is_open ? &LAST(ranked) : NULL;
        if (first_obstacle(subject, &candidates[i], &standing) != NO_INDEX ||
            (sure && standing.score < sure->score - SCORE_TOLERANCE)) {
            continue;
        }
        standing.value = count > 1 ? stochastic_value(subject, &candidates[i]) : 0;
        if (sure && !beats(&standing, sure)) {
            continue;
        }
        size_t at = ranked.count;
        PUSH(arena, ranked, standing);
        for (; at && beats(&standing, &ranked.items[at - 1]); at--) {
            ranked.items[at] = ranked.items[at - 1];
        }
        ranked.items[at] = standing;
        ranked.count = standing.is_open ? ranked.count : at + 1;
    }
    Indices order = {NEW_UNSET(arena, uint32_t, ranked.count), ranked.count, ranked.count};
    for (size_t i = 0; i < ranked.count; i++) {
        order.items[i] = ranked.items[i].index;
    }
    return order;
}

const Condition *condition_on(const Candidate *candidate, uint32_t attribute) {
    for (size_t i = 0; i < candidate->condition_count; i++) {
        if (candidate->conditions[i].attribute == attribute) {
            return &candidate->conditions[i];
        }
    }
    return NULL;
}
