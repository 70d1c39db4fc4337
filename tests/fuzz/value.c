// A field's value that is read is not empty. The same text is also tried as a CSV file.
#include "feature/values.h"
#include "fuzz.h"
#include "gis/csv.h"

void fuzz(Arena *arena, const char *text) {
    for (int i = 0; i < DOMAINS; i++) {
        const Domain domain = fuzz_domain(i);
        const bool numbers = domain.kind == DOMAIN_NUMBER || domain.kind == DOMAIN_INT;
        for (int reading = 0; reading <= (numbers ? READ_DATE : 0); reading++) {
            const FieldRule rule = {.reading = (Reading)reading};
            Range range;
            if (value_read(arena, text, &(ValueForm){&domain, &rule, 0.3048}, &range) ==
                VALUE_READ) {
                require(range_overlaps(&range, &range));
            }
        }
    }
    require(csv_normalised(arena, text) != NULL);
}
