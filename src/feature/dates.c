// The text is searched for years, decades and centuries, and the result spans all that are found.
// Days and months fall away because they are too short to be years.
#include "feature/dates.h"

#include <math.h>
#include <string.h>

enum { LONGEST_DATE = 80, ABOUT_YEARS = 5 };

static bool has_any(const char *text, const char *const *words) {
    while (*words && !strstr(text, *words)) {
        words++;
    }
    return *words;
}

static bool is_century(const char *text, const char *digits, const char *end) {
    const bool prefixed =
        digits > text && digits[-1] == 'c' && (digits == text + 1 || !char_is_letter(digits[-2]));
    const bool ordinal = char_is_letter(*end) || *end == '.';
    return end - digits <= 2 &&
           (prefixed ||
            (ordinal && has_any(end, (const char *const[]){"cent", " c", "jh", "jahrh", NULL})));
}

// "Early" and the like take a third of a decade or century.
static void narrow_to_third(const char *text, Range *span) {
    const double third = (span->high - span->low + 1) / 3;
    if (strstr(text, "early")) {
        span->high -= round(2 * third);
    } else if (strstr(text, "mid")) {
        *span = (Range){RANGE_INTERVAL, .low = span->low + round(third),
                        .high = span->high - round(third)};
    } else if (strstr(text, "late")) {
        span->low += round(2 * third);
    }
}

// False if these digits are no year.
static bool read_span(const char *text, const char *digits, const char *end, Range *span) {
    const long size = end - digits;
    double number = 0;
    for (const char *digit = digits; digit < digits + (size == 8 ? 4 : size); digit++) {
        number = number * 10 + (*digit - '0');
    }
    *span = (Range){RANGE_INTERVAL, .low = number, .high = number};
    if (is_century(text, digits, end)) {
        *span = (Range){RANGE_INTERVAL, .low = 100 * number - 99, .high = 100 * number};
    } else if (size != 3 && size != 4 && size != 8) {
        return false;
    } else if (*end == 's' || text_starts_with(end, "'s") || text_starts_with(end, "er")) {
        span->high += 9;
    }
    if (span->high > span->low) {
        narrow_to_third(text, span);
    }
    const bool minus =
        digits > text && digits[-1] == '-' && (digits == text + 1 || strchr("(.", digits[-2]));
    if (minus || strstr(end, "bc")) {
        *span = (Range){RANGE_INTERVAL, .low = -span->high, .high = -span->low};
    }
    return true;
}

bool date_read(const char *text, Range *years) {
    char lower[LONGEST_DATE + 1] = {0};
    const size_t size = strlen(text);
    for (size_t i = 0; i < size && size <= LONGEST_DATE; i++) {
        lower[i] = char_lower(text[i]);
    }
    *years = (Range){RANGE_INTERVAL, .low = INFINITY, .high = -INFINITY};
    for (const char *at = lower; *at;) {
        const char *end = at + strspn(at, "0123456789");
        Range span;
        // What follows a time's colon or a decimal point is no year either.
        const bool fraction = at > lower + 2 && at[-1] == '.' && char_is_digit(at[-2]) &&
                              at - lower > 4 && strspn(at - 5, "0123456789") == 4;
        if (end > at && !fraction && !memchr(lower, ':', (size_t)(at - lower)) &&
            read_span(lower, at, end, &span)) {
            years->low = fmin(years->low, span.low);
            years->high = fmax(years->high, span.high);
        }
        at = end > at ? end : at + 1;
    }
    if (years->low > years->high) {
        return false;
    }
    if (has_any(lower, (const char *const[]){"before", "pre", "until", "vor ", "<", NULL}) ||
        text_starts_with(lower, "..")) {
        years->low = -INFINITY;
    } else if (has_any(lower,
                       (const char *const[]){"after", "post", "since", "nach ", ">", NULL}) ||
               text_ends_with_nocase(lower, "..")) {
        years->high = INFINITY;
    } else if (has_any(lower,
                       (const char *const[]){"~", "ca", "circa", "about", "around", "um ", NULL}) ||
               text_starts_with(lower, "c.")) {
        years->low -= ABOUT_YEARS;
        years->high += ABOUT_YEARS;
    }
    return true;
}
