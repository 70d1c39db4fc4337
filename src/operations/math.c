// Functions of numbers. Angles are in degrees.
#include "operations/operation.h"

static double sine(double angle) {
    return sin(radians(angle));
}

static double cosine(double angle) {
    return cos(radians(angle));
}

static double tangent(double angle) {
    return tan(radians(angle));
}

static double arc_sine(double x) {
    return degrees(asin(x));
}

static double arc_cosine(double x) {
    return degrees(acos(x));
}

static double arc_tangent(double x) {
    return degrees(atan(x));
}

enum { ABS, FLOOR, CEIL, RINT, SQRT, EXP, LN, LOG10, SIN, COS, TAN, ASIN, ACOS, ATAN };

static Value unary(const Call *call) {
    static double (*const FUNCTIONS[])(double) = {fabs,    floor,    ceil,       round,      sqrt,
                                                  exp,     log,      log10,      sine,       cosine,
                                                  tangent, arc_sine, arc_cosine, arc_tangent};
    return value_of_number(FUNCTIONS[call->builtin->variant](number_at(call, 0)));
}

static Value power(const Call *call) {
    return value_of_number(pow(number_at(call, 0), number_at(call, 1)));
}

static Value direction(const Call *call) {
    return value_of_number(degrees(atan2(number_at(call, 0), number_at(call, 1))));
}

static Value extreme(const Call *call) {
    double result = number_at(call, 0);
    for (size_t i = 1; i < call->count; i++) {
        result = call->builtin->variant ? greater(result, number_at(call, i))
                                        : lesser(result, number_at(call, i));
    }
    return value_of_number(result);
}

static Value clamp(const Call *call) {
    return value_of_number(clamped(number_at(call, 0), number_at(call, 1), number_at(call, 2)));
}

static Value random_number(const Call *call) {
    const double low = call->count == 2 ? number_at(call, 0) : 0;
    const double high = call->count ? number_at(call, call->count - 1) : 1;
    return value_of_number(low + (high - low) * run_random(call->run, call->shape));
}

static Value chance(const Call *call) {
    return value_of_bool(run_random(call->run, call->shape) < number_at(call, 0));
}

// A null is what CityEngine gives for a missing field.
static Value is_odd_value(const Call *call) {
    const Value value = call->arguments[0];
    if (value.type != TYPE_NUMBER) {
        return value_of_bool(value.type == TYPE_TEXT && text_equal(value.text, "\xee\x80\x80"));
    }
    return value_of_bool(call->builtin->variant ? isinf(value.number) : isnan(value.number));
}

static Value shape_number(const Call *call) {
    return value_of_number(call->run->node);
}

static Value get_seed(const Call *call) {
    const Derivation *derivation = call->run->derivation;
    return value_of_number(
        (double)(hash_pair(derivation->seeds[ASPECT_NONE], call->shape->path) % 714025));
}

static void set_seed(const Call *call) {
    call->shape->path = hash_number(0, number_at(call, 0));
    call->run->draws = 0;
}

#define UNARY(name, which, help)                                                                   \
    { name, "x", help, NULL, unary, TYPE_NUMBER, .flags = BUILTIN_RAW, .variant = (which) }

static const Builtin ROWS[] = {
    UNARY("abs", ABS, "Without its sign."),
    UNARY("floor", FLOOR, "Rounded down."),
    UNARY("ceil", CEIL, "Rounded up."),
    UNARY("rint", RINT, "Rounded to the nearest; halves go away from 0."),
    UNARY("sqrt", SQRT, "The square root."),
    UNARY("exp", EXP, "e to this power."),
    UNARY("ln", LN, "The natural logarithm."),
    UNARY("log10", LOG10, "The common logarithm."),
    UNARY("sin", SIN, "The sine."),
    UNARY("cos", COS, "The cosine."),
    UNARY("tan", TAN, "The tangent."),
    UNARY("asin", ASIN, "The angle with this sine."),
    UNARY("acos", ACOS, "The angle with this cosine."),
    UNARY("atan", ATAN, "The angle with this tangent."),
    {"atan2", "y, x", "The angle of a direction.", NULL, direction, TYPE_NUMBER,
     .flags = BUILTIN_RAW},
    {"pow", "x, y", "x to the power y.", NULL, power, TYPE_NUMBER, .flags = BUILTIN_RAW},
    {"min", "x...", "The least.", NULL, extreme, TYPE_NUMBER, .flags = BUILTIN_RAW},
    {"max", "x...", "The greatest.", NULL, extreme, TYPE_NUMBER, .flags = BUILTIN_RAW,
     .variant = 1},
    {"clamp", "x, low, high", "x, kept within the two.", NULL, clamp, TYPE_NUMBER,
     .flags = BUILTIN_RAW},
    {"rand", "from?, to?", "A random number from 0 to 1, from 0 to one bound, or between two.",
     NULL, random_number, TYPE_NUMBER, .flags = BUILTIN_PLACED},
    {"isnan", "x", "True if it is not a number.", NULL, is_odd_value, TYPE_BOOL,
     .flags = BUILTIN_RAW},
    {"isinf", "x", "True if it is infinite.", NULL, is_odd_value, TYPE_BOOL, .flags = BUILTIN_RAW,
     .variant = 1},
    {"isNull", "x:any", "True for a number or text that stands for none.", NULL, is_odd_value,
     TYPE_BOOL, .flags = BUILTIN_RAW},
    {"seedian", "seed",
     "What the draws of the shape and its descendants start from, within the building.", set_seed,
     get_seed, TYPE_NUMBER, .flags = BUILTIN_PLACED | BUILTIN_PROPERTY},
    {"uid", "", "An old number that tells the shapes of a building apart.", NULL, shape_number,
     TYPE_NUMBER, .flags = BUILTIN_PLACED},
    {"p", "chance", "True with this chance.", NULL, chance, TYPE_BOOL, .flags = BUILTIN_PLACED},
};

FAMILY(MATH_FAMILY, "Numbers", ROWS, 0);
