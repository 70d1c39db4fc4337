// A distribution that is read gives factors within their bounds, and draws within the range.
#include "match/distribution.h"
#include "fuzz.h"

static void try_on(Arena *arena, const Distribution *distribution, const Domain *domain,
                   const Range *range) {
    static const double DRAWS[] = {1e-15, 0.5, 1 - 1e-15};
    const double factor = distribution_factor(distribution, range);
    require(factor >= 1e-12 && factor <= 1);
    for (size_t i = 0; i < COUNT_OF(DRAWS); i++) {
        const Range point =
            range_point(arena, domain, distribution_draw(distribution, domain, range, DRAWS[i]));
        require(range_is_inside(&point, range));
    }
}

void fuzz(Arena *arena, const char *text) {
    static const char *const RANGES[] = {"*",   "3",           "1..1900", "1800..",
                                         "..2", "flat|gabled", "true"};
    for (int i = 0; i < DOMAINS; i++) {
        const Domain domain = fuzz_domain(i);
        const Distribution *distribution = NULL;
        const bool read = !distribution_parse(arena, &domain, text, &distribution);
        for (size_t r = 0; read && r < COUNT_OF(RANGES); r++) {
            Range range;
            if (!range_parse(arena, &domain, RANGES[r], &range)) {
                try_on(arena, distribution, &domain, &range);
            }
        }
    }
}
