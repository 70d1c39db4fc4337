#include "feature/codes.h"

#include "base/number.h"

#include <math.h>

static char folded(char c) {
    return (char)(c == ':' || c == '-' || c == ' ' || c == '.' ? '_' : char_lower(c));
}

size_t names_shared_start(const char *a, const char *b) {
    size_t size = 0;
    while (a[size] && folded(a[size]) == folded(b[size])) {
        size++;
    }
    return size;
}

bool names_agree(const char *a, const char *b) {
    const size_t shared = names_shared_start(a, b);
    return !a[shared] && !b[shared];
}

static const char *skip_marks(const char *at, bool skips) {
    while (skips && (folded(*at) == '_' || *at == '|')) {
        at++;
    }
    return at;
}

// After a mismatch only the last * needs to take more, so the time is at worst the product of the
// two lengths.
static bool pattern_fits(const char *pattern, const char *text, bool ignores_marks) {
    const char *after_star = NULL;
    const char *taken = NULL;
    for (;;) {
        pattern = skip_marks(pattern, ignores_marks);
        text = skip_marks(text, ignores_marks);
        if (*pattern == '*') {
            after_star = ++pattern;
            taken = text;
        } else if (!*text) {
            return !*pattern;
        } else if (folded(*pattern) == folded(*text)) {
            pattern++;
            text++;
        } else if (after_star) {
            pattern = after_star;
            text = ++taken;
        } else {
            return false;
        }
    }
}

bool letters_fit(const char *pattern, const char *text) {
    return pattern_fits(pattern, text, true);
}

CodeText code_text(const char *text) {
    // Most codes are whole numbers, which are much quicker to read.
    uint64_t whole = 0;
    double number = 0;
    if (whole_parse(text, &whole)) {
        return (CodeText){text, (double)whole};
    }
    return (CodeText){text, number_parse(text, &number) ? number : NAN};
}

static CodeFit code_fit(const Code *code, const CodeText *text) {
    if (names_agree(code->spelling, text->text)) {
        return FIT_EXACT;
    }
    if (!code->has_star) {
        return text->number >= code->low && text->number <= code->high ? FIT_PATTERN : FIT_NONE;
    }
    if (!code->spelling[1]) {
        return FIT_OTHERWISE;
    }
    return pattern_fits(code->spelling, text->text, false) ? FIT_PATTERN : FIT_NONE;
}

CodeFit codes_fit(const Codes *codes, const CodeText *text) {
    CodeFit best = FIT_NONE;
    for (size_t i = 0; best != FIT_EXACT && i < codes->count; i++) {
        const CodeFit fit = code_fit(&codes->items[i], text);
        best = fit > best ? fit : best;
    }
    return best;
}
