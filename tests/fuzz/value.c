// A field's value that is read is not empty. The same text is also tried as a list, a code and
// a field's name.
#include "feature/field_hints.h"
#include "feature/lists.h"
#include "feature/values.h"
#include "fuzz.h"

#include <math.h>
#include <string.h>

static void try_as_code(Arena *arena, const char *text) {
    require(list_choices(arena, list_unwrapped(arena, text)).count > 0);
    require(letters_fit("*", text));
    const Code code = {text, strchr(text, '*'), NAN, NAN};
    const CodeText itself = code_text(text);
    require(codes_fit(&(Codes){CLONE(arena, Code, &code, 1), 1, 1}, &itself) == FIT_EXACT);
    require(!letters_fit(text, "roof_type") || !strpbrk(text, "0123456789"));
}

static void try_as_field(Arena *arena, const char *text) {
    const char *difference = value_difference(arena, text, text);
    require(*difference != '-');
    FieldHint hint = field_hint_start(arena, text);
    field_hint_add(&hint, text);
    require(hint.fitting <= hint.known);
}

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
    try_as_code(arena, text);
    try_as_field(arena, text);
}
