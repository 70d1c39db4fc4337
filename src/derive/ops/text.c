// Functions of text and colours, and conversions between types.
#include "base/number.h"
#include "derive/ops/operation.h"

static Value to_text(const Call *call) {
    return value_of_text(value_text(call->arena, call->arguments[0]));
}

static Value to_number(const Call *call) {
    double number = 0;
    if (call->arguments[0].type != TYPE_TEXT) {
        return value_of_number(number_at(call, 0));
    }
    return value_of_number(number_parse(text_at(call, 0), &number) ? number : NAN);
}

static Value to_bool(const Call *call) {
    if (call->arguments[0].type != TYPE_TEXT) {
        return value_of_bool(number_at(call, 0) != 0);
    }
    const double number = to_number(call).number;
    return value_of_bool(text_equal_nocase(text_at(call, 0), "true") ||
                         (number != 0 && !isnan(number)));
}

// Moves on by so many characters, or to the end, and counts those that it passed.
static const char *skip_characters(const char *text, double wanted, double *passed) {
    for (*passed = 0; *text && *passed + 1 <= wanted; ++*passed) {
        const size_t size = utf8_character_size(text);
        text += size ? size : 1;
    }
    return text;
}

static Value length(const Call *call) {
    double count = 0;
    skip_characters(text_at(call, 0), INFINITY, &count);
    return value_of_number(count);
}

static Value substring(const Call *call) {
    double passed = 0;
    const char *start = skip_characters(text_at(call, 0), number_at(call, 1), &passed);
    const char *end = skip_characters(start, number_at(call, 2) - passed, &passed);
    return value_of_text(text_slice(call->arena, start, (size_t)(end - start)));
}

static Value blend(const Call *call, Rgb from, double weight, Rgb to, double other_weight) {
    double channels[3];
    for (int i = 0; i < 3; i++) {
        channels[i] = color_channel(from, i) * weight + color_channel(to, i) * other_weight;
    }
    return value_of_text(color_text(call->arena, color_from_channels(channels)));
}

static Value mix(const Call *call) {
    return blend(call, color_at(call, 0, NULL), 1 - number_at(call, 2), color_at(call, 1, NULL),
                 number_at(call, 2));
}

static Value shade(const Call *call) {
    return blend(call, color_at(call, 0, NULL), number_at(call, 1), 0, 0);
}

static Value saturation(const Call *call) {
    const Rgb color = color_at(call, 0, NULL);
    const double most =
        greater(greater(color_channel(color, 0), color_channel(color, 1)), color_channel(color, 2));
    const double least =
        lesser(lesser(color_channel(color, 0), color_channel(color, 1)), color_channel(color, 2));
    return value_of_number(most - least);
}

static const Builtin ROWS[] = {
    {"str", "x:any", "As text.", NULL, to_text, TYPE_TEXT},
    {"float", "x:any", "As a number.", NULL, to_number, TYPE_NUMBER},
    {"bool", "x:any", "True for \"true\" and for any number but 0.", NULL, to_bool, TYPE_BOOL},
    {"len", "text:text", "How many characters it has.", NULL, length, TYPE_NUMBER},
    {"substring", "text:text, from, to", "The characters from one index up to another.", NULL,
     substring, TYPE_TEXT},
    {"mix", "from:text, to:text, share", "A colour between two.", NULL, mix, TYPE_TEXT},
    {"shade", "color:text, factor", "A darker or lighter colour.", NULL, shade, TYPE_TEXT},
    {"chroma", "color:text", "From 0 for a grey to 1 for a pure hue.", NULL, saturation,
     TYPE_NUMBER},
};

FAMILY(TEXT_FAMILY, "Text and colours", ROWS);
