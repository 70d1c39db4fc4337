#include "feature/values.h"

#include "base/number.h"
#include "feature/dates.h"
#include "feature/lists.h"

#include <string.h>

static const struct {
    const char *name;
    double metres;
} UNITS[] = {
    {"metres", 1},
    {"meters", 1},
    {"metre", 1},
    {"meter", 1},
    {"mm", 0.001},
    {"m", 1},
    {"cm", 0.01},
    {"km", 1000},
    {"feet", 0.3048},
    {"foot", 0.3048},
    {"ft", 0.3048},
    {"'", 0.3048},
    {"\xe2\x80\xb2", 0.3048},
    {"\xe2\x80\x99", 0.3048},
    {"usft", 1200.0 / 3937},
    {"yd", 0.9144},
    {"in", 0.0254},
    {"\"", 0.0254},
    {"\xe2\x80\xb3", 0.0254},
    {"\xe2\x80\x9d", 0.0254},
};

double unit_in_metres(const char *name) {
    for (size_t i = 0; i < COUNT_OF(UNITS); i++) {
        if (text_equal_nocase(name, UNITS[i].name)) {
            return UNITS[i].metres;
        }
    }
    return 0;
}

// Spaces, the no-break ones included.
static const char *skip_gaps(const char *at) {
    for (;;) {
        at = text_skip_space(at);
        const size_t size =
            text_starts_with(at, "\xc2\xa0") ? 2 : 3 * (size_t)text_starts_with(at, "\xe2\x80\xaf");
        if (!size) {
            return at;
        }
        at += size;
    }
}

// A comma between digits is a decimal mark.
static bool scan_decimal(const char **cursor, double *number) {
    enum { LONGEST = 48 };
    const char *start = skip_gaps(*cursor);
    char copy[LONGEST + 1] = {0};
    for (size_t i = 0; i < LONGEST && start[i]; i++) {
        copy[i] = (char)(start[i] == ',' && char_is_digit(start[i + 1]) ? '.' : start[i]);
    }
    const char *end = copy;
    if (!number_scan(&end, number) || (*end == '.' && end[1] != '.')) {
        return false;
    }
    *cursor = skip_gaps(start + (end - copy));
    return true;
}

static double scan_unit(const char **cursor) {
    for (size_t i = 0; i < COUNT_OF(UNITS); i++) {
        size_t same = 0;
        while (UNITS[i].name[same] && char_lower((*cursor)[same]) == UNITS[i].name[same]) {
            same++;
        }
        if (!UNITS[i].name[same] && !char_is_letter((*cursor)[same])) {
            *cursor =
                skip_gaps(*cursor + same + ((*cursor)[same] == '.' && (*cursor)[same + 1] != '.'));
            return UNITS[i].metres;
        }
    }
    return 0;
}

// Only in feet is a building's size a thousand or more.
static bool reads_as_thousands(const char *text) {
    return (*text == '1' || *text == '2') && text[1] == ',' && strspn(text + 2, "0123456789") == 3;
}

// "12 m", "40'" or "7'4\"". `unit` changes to the one that the text names; without one, `usual` is
// meant.
static bool scan_length(const char **cursor, double usual, double *unit, double *number) {
    const bool thousands = reads_as_thousands(skip_gaps(*cursor));
    if (!scan_decimal(cursor, number)) {
        return false;
    }
    const double named = scan_unit(cursor);
    double inches = 0;
    *unit = named > 0 ? named : *unit;
    *number = thousands && (*unit > 0 ? *unit : usual) == unit_in_metres("ft")
                  ? round(1000 * *number)
                  : *number;
    if (named == unit_in_metres("ft") && char_is_digit(**cursor) && scan_decimal(cursor, &inches)) {
        *number += inches / 12;
        scan_unit(cursor);
    }
    return true;
}

static const char *skip_hedge(const char *text) {
    static const char *const HEDGES[] = {"~", "ca.", "ca", "approx.", "approx", "about"};
    text = skip_gaps(text);
    for (size_t i = 0; i < COUNT_OF(HEDGES); i++) {
        if (text_starts_with(text, HEDGES[i])) {
            return text + strlen(HEDGES[i]);
        }
    }
    return text;
}

// One number, or several with ; .. or - between them. `listed` says that ; stood there. Units are
// read only if `unit` is above 0.
static bool read_numbers(const char *text, double unit, Range *range, bool *listed) {
    enum { MOST = 8 };
    double numbers[MOST];
    double units[MOST];
    size_t count = 0;
    for (const char *at = skip_hedge(text);; at += text_starts_with(at, "..") ? 2 : 1) {
        units[count] = 0;
        if (!(unit > 0 ? scan_length(&at, unit, &units[count], &numbers[count])
                       : scan_decimal(&at, &numbers[count]))) {
            return false;
        }
        count++;
        if (!*at) {
            break;
        }
        if (count == MOST || !(strchr(";-", *at) || text_starts_with(at, ".."))) {
            return false;
        }
        *listed |= *at == ';';
    }
    // In "30-40 ft", the last unit holds for all.
    *range = (Range){RANGE_INTERVAL, .low = INFINITY, .high = -INFINITY};
    for (unit = unit > 0 ? unit : 1; count--;) {
        unit = units[count] > 0 ? units[count] : unit;
        range->low = fmin(range->low, numbers[count] * unit);
        range->high = fmax(range->high, numbers[count] * unit);
    }
    return true;
}

double value_length(const char *text) {
    Range range;
    bool listed = false;
    return read_numbers(text, 1, &range, &listed) ? range.high : 0;
}

// Such as "40..", which is in the field's unit too.
static ValueResult read_open_range(Arena *arena, const char *text, const ValueForm *form,
                                   Range *range) {
    if (range_parse(arena, form->domain, text, range)) {
        return VALUE_UNREADABLE;
    }
    if (form->unit > 0) {
        range->low *= form->unit;
        range->high *= form->unit;
    }
    return VALUE_READ;
}

static ValueResult read_interval(Arena *arena, const char *text, const ValueForm *form,
                                 Reading reading, Range *range) {
    const Domain *domain = form->domain;
    const double unit = form->unit > 0 ? form->unit : reading == READ_LENGTH;
    double plain = 0;
    if (number_parse(text, &plain) &&
        ((plain == 0 && reading != READ_PLAIN) ||
         (plain == -9999 || (plain < 0 && reading != READ_PLAIN &&
                             (reading != READ_DATE || plain == -1 || plain == -999))))) {
        return VALUE_UNKNOWN;
    }
    bool listed = false;
    const bool read =
        reading == READ_DATE ? date_read(text, range) : read_numbers(text, unit, range, &listed);
    if (!read) {
        return read_open_range(arena, text, form, range);
    }
    // Of several heights, the greatest is the building's.
    range->low = listed && reading == READ_LENGTH ? range->high : range->low;
    if (reading == READ_LENGTH && range->high == 0) {
        return VALUE_UNKNOWN;
    }
    if (domain->kind == DOMAIN_INT) {
        // Half a storey is not rounded down to none.
        const double least = reading == READ_COUNT ? fmax(domain->min, 1) : domain->min;
        range->low =
            fmax(floor(range->low), range->low > 0 ? fmin(least, ceil(range->low)) : -INFINITY);
        range->high = ceil(range->high);
    }
    const bool too_low =
        isfinite(range->low) ? range->low < domain->min : range->high < domain->min;
    const bool too_high =
        isfinite(range->high) ? range->high > domain->max : range->low > domain->max;
    return too_low || too_high ? VALUE_UNREADABLE : VALUE_READ;
}

// "brick red" and "light_green" are at least red and green.
static bool read_color(Arena *arena, const char *text, Rgb *color) {
    double opacity = 1;
    const Strings words = text_split(arena, text, " _-");
    return color_parse(text, color, &opacity) ||
           (words.count > 1 && color_parse(LAST(words), color, NULL));
}

// The range that the table gives for a code; NULL if it has none.
static const char *listed_range(const FieldRule *rule, const char *text) {
    if (!rule || !rule->values.count) {
        return NULL;
    }
    const bool prefixed = rule->prefix && text_starts_with(text, rule->prefix);
    const CodeText code = code_text(prefixed ? text + strlen(rule->prefix) : text);
    const char *range = NULL;
    CodeFit best = FIT_NONE;
    for (size_t i = 0; best != FIT_EXACT && i < rule->values.count; i++) {
        const CodeFit fit = codes_fit(&rule->values.items[i].codes, &code);
        range = fit > best ? rule->values.items[i].range : range;
        best = fit > best ? fit : best;
    }
    return range;
}

static bool read_member(Arena *arena, const char *text, const Domain *domain, Range *range) {
    for (size_t i = 0; i < domain->values.count; i++) {
        if (names_agree(domain->values.items[i], text)) {
            *range = range_point(arena, domain, (double)i);
            return true;
        }
    }
    return !range_parse(arena, domain, text, range);
}

// Of "beige;brown", the first that can be read.
static ValueResult read_word(Arena *arena, const char *text, const ValueForm *form, Reading reading,
                             Range *range) {
    const Strings choices = list_choices(arena, text);
    for (size_t i = 0; i < choices.count; i++) {
        const char *listed = listed_range(form->rule, choices.items[i]);
        Rgb color = 0;
        if (listed && !range_parse(arena, form->domain, listed, range)) {
            return range_is_any(range, form->domain) ? VALUE_UNKNOWN : VALUE_READ;
        }
        if (reading != READ_LISTED && read_member(arena, choices.items[i], form->domain, range)) {
            return VALUE_READ;
        }
        if (reading != READ_LISTED && form->domain->kind == DOMAIN_COLOR &&
            read_color(arena, choices.items[i], &color)) {
            *range = range_point(arena, form->domain, color);
            return VALUE_READ;
        }
    }
    return reading == READ_LISTED ? VALUE_UNKNOWN : VALUE_UNREADABLE;
}

bool value_is_nothing(const char *text) {
    static const char *const NOTHING[] = {"",   "null", "<null>",  "nil", "nan", "n/a",
                                          "na", "#n/a", "unknown", "?",   "-",   "*"};
    for (size_t i = 0; i < COUNT_OF(NOTHING); i++) {
        if (text_equal_nocase(text, NOTHING[i])) {
            return true;
        }
    }
    return false;
}

ValueResult value_read(Arena *arena, const char *text, const ValueForm *form, Range *range) {
    const Reading reading = form->rule ? form->rule->reading : READ_PLAIN;
    // A .cga file's text is its own to take apart.
    text = form->domain->kind == DOMAIN_TEXT
               ? text_trimmed(arena, skip_gaps(text), strlen(skip_gaps(text)))
               : list_unwrapped(arena, skip_gaps(text));
    if (value_is_nothing(text)) {
        return VALUE_UNKNOWN;
    }
    if (form->domain->kind == DOMAIN_TEXT) {
        range_parse(arena, form->domain, text, range);
        return VALUE_READ;
    }
    const bool numeric = form->domain->kind == DOMAIN_NUMBER || form->domain->kind == DOMAIN_INT;
    const ValueResult result = numeric && reading != READ_LISTED && !listed_range(form->rule, text)
                                   ? read_interval(arena, text, form, reading, range)
                                   : read_word(arena, text, form, reading, range);
    const bool placeholder =
        text_equal_nocase(text, "none") || text_equal(text, "0") || text_equal(text, "-9999");
    return result == VALUE_UNREADABLE && placeholder ? VALUE_UNKNOWN : result;
}

const char *value_difference(Arena *arena, const char *top, const char *ground) {
    Range elevations[2];
    const char *const texts[] = {top, ground};
    for (size_t i = 0; i < COUNT_OF(texts); i++) {
        bool listed = false;
        // No land lies at -999 or 9999 metres, so those stand for gaps.
        if (!texts[i] || !read_numbers(texts[i], 0, &elevations[i], &listed) ||
            elevations[i].low <= -999 || elevations[i].high >= 9999) {
            return "";
        }
    }
    Buffer difference = {.arena = arena};
    buffer_add_fixed(&difference, elevations[0].high - elevations[1].low, 3);
    return buffer_text(&difference);
}
