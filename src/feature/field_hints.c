#include "feature/field_hints.h"

#include "base/number.h"
#include "feature/dates.h"
#include "feature/values.h"

#include <math.h>
#include <string.h>

// The words are patterns for a field's name, in which _ marks the start or end of a word. They are
// English, German, Dutch, French, Spanish, Portuguese, Italian, Nordic, Finnish and Polish.
static const struct {
    const char *attribute, *phrase, *words;
    double least, most;
} KINDS[] = {
    [HINT_YEAR] = {"year", "a year",
                   "year yr built constr erected jahr jaar annee année _ano_ _año_ _anyo_ anno "
                   "byggår byggeår _aar_ vuosi valmis _rok_",
                   1000, 2100},
    [HINT_HEIGHT] = {"height", "a height",
                     "height hgt _ht_ _h_ hoehe höhe hohe hoogte haut altura altezza höjd hojd "
                     "høyde hoyde højde korkeus wysok",
                     2, 1000},
    [HINT_FLOORS] = {"floors", "a number of storeys",
                     "floor flr storey stories story levels geschoss stockw etage étage bouwla "
                     "verdiep niveau planta piso andar paviment piani våning vaning etasje kerros "
                     "kondyg",
                     1, 170},
};

// With one of these, a name is about something else than the building as it stands.
static const char OTHER_SUBJECTS[] =
    "addr source check survey updat edit modif alter renov demol ref_ _id_ code zip post area _min "
    "_ele absol ground sea_ under below basement eave roof: maxheight _x_ _y_";

// "BldgHt" becomes "_bldg_ht_".
static const char *with_marked_words(Arena *scratch, const char *name) {
    Buffer marked = {.arena = scratch};
    buffer_add_char(&marked, '_');
    for (const char *at = name; *at; at++) {
        if (at > name && char_lower(*at) != *at && char_lower(at[-1]) == at[-1]) {
            buffer_add_char(&marked, '_');
        }
        buffer_add_char(&marked, (char)(strchr(" -.()", *at) ? '_' : char_lower(*at)));
    }
    buffer_add_char(&marked, '_');
    return buffer_text(&marked);
}

static bool holds_any(Arena *scratch, const char *name, const char *list) {
    const Strings words = text_words(scratch, list);
    for (size_t i = 0; i < words.count; i++) {
        if (strstr(name, words.items[i])) {
            return true;
        }
    }
    return false;
}

FieldHint field_hint_start(Arena *scratch, const char *name) {
    const char *marked = with_marked_words(scratch, name);
    // "Above ground" is no reason for doubt, as "ground" otherwise is.
    FieldHint hint = {.is_ruled_out = holds_any(scratch, marked, OTHER_SUBJECTS) &&
                                      !holds_any(scratch, marked, "above_ground aboveground"),
                      .least = INFINITY,
                      .most = -INFINITY};
    while (hint.named < HINT_KINDS && !holds_any(scratch, marked, KINDS[hint.named].words)) {
        hint.named++;
    }
    return hint;
}

// NAN if the value is no number of that kind.
static double number_of(const FieldHint *hint, const char *value) {
    Range years;
    uint64_t whole = 0;
    switch (hint->named) {
    case HINT_YEAR:
        return date_read(value, &years) ? (isfinite(years.low) ? years.low : years.high) : NAN;
    case HINT_HEIGHT:
    case HINT_FLOORS:
        return value_length(value);
    default:
        return whole_parse(value, &whole) ? (double)whole : NAN;
    }
}

void field_hint_add(FieldHint *hint, const char *value) {
    const bool is_gap = *value == '-' || !value[strspn(value, "0.")] || value_is_nothing(value);
    if (hint->is_ruled_out || is_gap) {
        return;
    }
    const HintKind kind = hint->named == HINT_KINDS ? HINT_YEAR : hint->named;
    const double number = number_of(hint, value);
    hint->known++;
    if (number >= KINDS[kind].least && number <= KINDS[kind].most) {
        hint->fitting++;
        hint->least = fmin(hint->least, number);
        hint->most = fmax(hint->most, number);
    }
}

HintKind field_hint_kind(const FieldHint *hint) {
    if (!hint->fitting || 5 * hint->fitting < 4 * hint->known) {
        return HINT_KINDS;
    }
    // Only years can be told by their values alone: they spread over decades, up to our own time.
    const bool spreads_like_years = hint->fitting >= 10 && hint->least >= 1200 &&
                                    hint->most >= 1950 && hint->most <= 2050 &&
                                    hint->most - hint->least >= 30;
    return hint->named == HINT_KINDS && spreads_like_years ? HINT_YEAR : hint->named;
}

const char *hint_attribute(HintKind kind) {
    return KINDS[kind].attribute;
}

const char *hint_phrase(HintKind kind) {
    return KINDS[kind].phrase;
}
