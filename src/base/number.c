#include "base/number.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

enum { KEPT_DIGITS = 40, LARGEST_EXPONENT = 9999 };

// A number as digits times a power of ten. Without a decimal point, strtod reads it the same
// everywhere and still rounds correctly.
typedef struct {
    char digits[KEPT_DIGITS + 24];
    int count;
    long exponent;
    bool seen;
} Decimal;

static const char *scan_digits(const char *at, Decimal *decimal, bool fraction) {
    for (; char_is_digit(*at); at++) {
        decimal->seen = true;
        decimal->exponent -= fraction;
        if (decimal->count == KEPT_DIGITS) {
            decimal->exponent++;
        } else if (decimal->count || *at != '0') {
            decimal->digits[decimal->count++] = *at;
        }
    }
    return at;
}

static const char *scan_exponent(const char *at, Decimal *decimal) {
    if (char_lower(*at) != 'e') {
        return at;
    }
    const char *digit = at + 1 + (at[1] == '-' || at[1] == '+');
    if (!char_is_digit(*digit)) {
        return at;
    }
    long exponent = 0;
    for (; char_is_digit(*digit); digit++) {
        exponent = exponent > LARGEST_EXPONENT ? exponent : exponent * 10 + (*digit - '0');
    }
    decimal->exponent += at[1] == '-' ? -exponent : exponent;
    return digit;
}

bool number_scan(const char **cursor, double *number) {
    const char *at = *cursor;
    const bool negative = *at == '-';
    Decimal decimal = {0};
    at = scan_digits(at + (negative || *at == '+'), &decimal, false);
    if (at[0] == '.' && at[1] != '.') {
        at = scan_digits(at + 1, &decimal, true);
    }
    if (!decimal.seen) {
        return false;
    }
    at = scan_exponent(at, &decimal);
    (void)snprintf(decimal.digits + decimal.count, sizeof decimal.digits - KEPT_DIGITS, "e%ld",
                   decimal.exponent);
    const double magnitude = decimal.count ? strtod(decimal.digits, NULL) : 0;
    if (!isfinite(magnitude)) {
        return false;
    }
    *number = negative ? -magnitude : magnitude;
    *cursor = at;
    return true;
}

bool number_parse(const char *text, double *number) {
    text = text_skip_space(text);
    return number_scan(&text, number) && !*text_skip_space(text);
}

static void add_digits(Buffer *buffer, uint64_t number, int at_least) {
    char digits[20];
    size_t start = sizeof digits;
    for (; number || at_least > 0; number /= 10, at_least--) {
        digits[--start] = (char)('0' + number % 10);
    }
    buffer_add_bytes(buffer, digits + start, sizeof digits - start);
}

void buffer_add_whole(Buffer *buffer, uint64_t number) {
    add_digits(buffer, number, 1);
}

void buffer_add_fixed(Buffer *buffer, double number, int decimals) {
    static const uint64_t POWERS[] = {1,      10,      100,      1000,      10000,
                                      100000, 1000000, 10000000, 100000000, 1000000000};
    const double scaled = round(fabs(number) * (double)POWERS[decimals]);
    if (!(scaled < 1e18)) {
        buffer_add_significant(buffer, number, 17);
        return;
    }
    if (number < 0 && scaled > 0) {
        buffer_add_char(buffer, '-');
    }
    add_digits(buffer, (uint64_t)scaled / POWERS[decimals], 1);
    uint64_t fraction = (uint64_t)scaled % POWERS[decimals];
    if (fraction) {
        for (; fraction % 10 == 0; fraction /= 10) {
            decimals--;
        }
        buffer_add_char(buffer, '.');
        add_digits(buffer, fraction, decimals);
    }
}

void buffer_add_significant(Buffer *buffer, double number, int digits) {
    char printed[48];
    (void)snprintf(printed, sizeof printed, "%.*g", digits, number + 0.0);
    // The locale's decimal mark may be any run of other bytes.
    bool marked = false;
    for (const char *c = printed; *c; c++) {
        if (char_is_digit(*c) || char_is_letter(*c) || *c == '-' || *c == '+') {
            buffer_add_char(buffer, *c);
        } else if (!marked) {
            buffer_add_char(buffer, '.');
            marked = true;
        }
    }
}

const char *number_text(Arena *arena, double number) {
    Buffer buffer = {.arena = arena};
    buffer_add_significant(&buffer, number, 10);
    return buffer_text(&buffer);
}

bool whole_parse(const char *text, uint64_t *number) {
    *number = 0;
    bool valid = *text;
    for (const char *digit = text; valid && *digit; digit++) {
        valid = char_is_digit(*digit) && !__builtin_mul_overflow(*number, 10, number) &&
                !__builtin_add_overflow(*number, *digit - '0', number);
    }
    return valid;
}
