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

static int compare_standings(const void *left, const void *right) {
    const Standing *a = left;
    const Standing *b = right;
    if (a->score != b->score) {
        return a->score > b->score ? -1 : 1;
    }
    const int by_value = compare_numbers(&b->value, &a->value);
    return by_value ? by_value : compare_indices(&a->index, &b->index);
}

// Best first. Scores that differ by rounding alone are made equal, and then sorted by value.
static void rank(Standing *standings, size_t count) {
    bool levelled = false;
    array_sort(standings, count, sizeof *standings, compare_standings);
    for (size_t i = 1; i < count; i++) {
        if (standings[i].score != standings[i - 1].score &&
            standings[i].score >= standings[i - 1].score - SCORE_TOLERANCE) {
            standings[i].score = standings[i - 1].score;
            levelled = true;
        }
    }
    array_sort(standings, levelled ? count : 0, sizeof *standings, compare_standings);
}

// Nothing after a candidate that is sure to be admitted can win, so the list stays short.
Indices match_shortlist(Arena *arena, const Subject *subject, const Candidate *candidates,
                        size_t count) {
    ARRAY(Standing) ranked = {0};
    Standing sure = {.score = -INFINITY}; // the best so far that is not open
    for (uint32_t i = 0; i < count; i++) {
        Standing standing = {.index = i};
        if (first_obstacle(subject, &candidates[i], &standing) != NO_INDEX ||
            standing.score < sure.score - SCORE_TOLERANCE) {
            continue;
        }
        standing.value = count > 1 ? stochastic_value(subject, &candidates[i]) : 0;
        if (beats(&standing, &sure)) {
            PUSH(arena, ranked, standing);
            sure = standing.is_open ? sure : standing;
        }
    }
    rank(ranked.items, ranked.count);
    Indices order = {0};
    for (size_t i = 0; i < ranked.count && (!i || ranked.items[i - 1].is_open); i++) {
        PUSH(arena, order, ranked.items[i].index);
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
