// A range that is read is not empty, and its own text can be read again.
#include "fuzz.h"

void fuzz(Arena *arena, const char *text) {
    for (int i = 0; i < DOMAINS; i++) {
        const Domain domain = fuzz_domain(i);
        Range range;
        if (!range_parse(arena, &domain, text, &range)) {
            require(range_overlaps(&range, &range) && range_is_inside(&range, &range));
            require(!range_parse(arena, &domain, range_text(arena, &domain, &range), &range));
        }
    }
}
