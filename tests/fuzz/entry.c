#include "base/encoding.h"
#include "fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    Arena arena = {0};
    const char *text = text_slice(&arena, (const char *)bytes, size);
    if (text_is_utf8(text)) {
        fuzz(&arena, text);
    }
    arena_free(&arena);
    return 0;
}

Domain fuzz_domain(int index) {
    static const char *values[] = {"flat", "gabled", "half_hipped"};
    const Domain domains[DOMAINS] = {domain_of_numbers(DOMAIN_NUMBER),
                                     {DOMAIN_NUMBER, .min = 0.1, 2000},
                                     {DOMAIN_INT, .min = -5000, 2200},
                                     {DOMAIN_ENUM, .values = {values, COUNT_OF(values)}},
                                     domain_of_bools(),
                                     {DOMAIN_COLOR}};
    return domains[index];
}
