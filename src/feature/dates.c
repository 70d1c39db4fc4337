// The text is searched for years, decades and centuries, and the result spans all that are found.
// Days and months fall away because they are too short to be years.
#include "feature/dates.h"

#include "base/number.h"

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

// From the start of the Gregorian calendar's year 1 to that of this year.
static double days_until(double year) {
    const double past = year - 1;
    return 365 * past + floor(past / 4) - floor(past / 100) + floor(past / 400);
}

// Esri's services give a date as milliseconds since 1970. Smaller numbers may be 18930501, and
// greater ones 18930501120000.
static bool read_epoch(const char *text, Range *years) {
    double milliseconds = 0;
    if (!number_parse(text, &milliseconds) || fabs(milliseconds) < 1e10 || milliseconds >= 1e13 ||
        milliseconds < -2e14) {
        return false;
    }
    // New Year's Day begins up to 14 hours earlier than at Greenwich.
    const double day = floor((milliseconds / 3600e3 + 14) / 24);
    double year = 1970 + floor(day / 365.2425) + 1;
    while (days_until(year) - days_until(1970) > day) {
        year--;
    }
    *years = (Range){RANGE_INTERVAL, .low = year, .high = year};
    return true;
}

// The size of the mark that a spreadsheet has put into 1,925 or 1 925, if `text` starts so; or 0.
static size_t thousands_mark(const char *text) {
    static const char *const MARKS[] = {",",           ".", " ", "'", "\xc2\xa0", "\xe2\x80\xaf",
                                        "\xe2\x80\x99"};
    for (size_t i = 0; (*text == '1' || *text == '2') && i < COUNT_OF(MARKS); i++) {
        if (text_starts_with(text + 1, MARKS[i]) &&
            strspn(text + 1 + strlen(MARKS[i]), "0123456789") == 3) {
            return strlen(MARKS[i]);
        }
    }
    return 0;
}

// In lower case and without thousands marks. `plain` stays empty if the text is too long.
static void copy_plain(const char *text, char plain[LONGEST_DATE + 1]) {
    const bool fits = strlen(text) <= LONGEST_DATE;
    for (const char *at = text; fits && *at; at++) {
        *plain++ = char_lower(*at);
        at += at == text || !char_is_digit(at[-1]) ? thousands_mark(at) : 0;
    }
}

bool date_read(const char *text, Range *years) {
    if (read_epoch(text, years)) {
        return true;
    }
    char lower[LONGEST_DATE + 1] = {0};
    copy_plain(text, lower);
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
