// A locator that is read can be asked about any cell; a mirrored one answers alike from both ends.
#include "rulebase/locator.h"
#include "fuzz.h"

void fuzz(Arena *arena, const char *text) {
    static const uint32_t TOTALS[] = {1, 2, 7, 1000000};
    Locator locator;
    const bool read = !locator_parse(arena, text, &locator);
    for (size_t t = 0; read && t < COUNT_OF(TOTALS); t++) {
        for (uint32_t i = 0; i < TOTALS[t] && i < 7; i++) {
            const bool near = locator_has(&locator, i, TOTALS[t]);
            const bool far = locator_has(&locator, TOTALS[t] - 1 - i, TOTALS[t]);
            require(locator.counting == COUNT_FORWARD || near == far);
        }
    }
}
