#include "match/distribution.h"

#include "base/names.h"
#include "base/number.h"
#include "base/scalar.h"

#include <gsl/gsl_cdf.h>
#include <gsl/gsl_randist.h>
#include <math.h>
#include <string.h>

static const double SMALLEST_FACTOR = 1e-12;
static const Rgb UNKNOWN_COLOR = 0xcccccc;

// A family of densities over numbers. `p` holds its parameters.
typedef struct {
    const char *name;
    const char *usage;
    size_t parameter_count;
    bool (*is_valid)(const double *p);
    double (*mode)(const double *p);
    double (*density)(const double *p, double x);
    double (*cumulative)(const double *p, double x);
    double (*quantile)(const double *p, double share);
} Family;

struct Distribution {
    const Family *family; // NULL for weights
    double parameters[3];
    const double *weights; // for each of the domain's values; the heaviest is 1
};

static bool has_spread(const double *p) {
    return p[1] > 0;
}

static double normal_mode(const double *p) {
    return p[0];
}

static double normal_density(const double *p, double x) {
    return gsl_ran_gaussian_pdf(x - p[0], p[1]);
}

static double normal_cumulative(const double *p, double x) {
    return gsl_cdf_gaussian_P(x - p[0], p[1]);
}

static double normal_quantile(const double *p, double share) {
    return p[0] + gsl_cdf_gaussian_Pinv(share, p[1]);
}

static double lognormal_mode(const double *p) {
    return exp(p[0] - p[1] * p[1]);
}

static bool lognormal_is_valid(const double *p) {
    return has_spread(p) && isnormal(lognormal_mode(p));
}

static double lognormal_density(const double *p, double x) {
    return gsl_ran_lognormal_pdf(x, p[0], p[1]);
}

static double lognormal_cumulative(const double *p, double x) {
    return x > 0 ? gsl_cdf_lognormal_P(x, p[0], p[1]) : 0;
}

static double lognormal_quantile(const double *p, double share) {
    return gsl_cdf_lognormal_Pinv(share, p[0], p[1]);
}

static bool triangular_is_valid(const double *p) {
    return p[0] <= p[1] && p[1] <= p[2] && p[0] < p[2];
}

static double triangular_mode(const double *p) {
    return p[1];
}

static double triangular_density(const double *p, double x) {
    const double peak = 2 / (p[2] - p[0]);
    if (x < p[0] || x > p[2]) {
        return 0;
    }
    if (x == p[1]) {
        return peak;
    }
    return peak * (x < p[1] ? (x - p[0]) / (p[1] - p[0]) : (p[2] - x) / (p[2] - p[1]));
}

static double triangular_cumulative(const double *p, double x) {
    x = clamped(x, p[0], p[2]);
    const double density = triangular_density(p, x);
    return x < p[1] ? density * (x - p[0]) / 2 : 1 - density * (p[2] - x) / 2;
}

static double triangular_quantile(const double *p, double share) {
    const double width = p[2] - p[0];
    return share * width < p[1] - p[0] ? p[0] + sqrt(share * width * (p[1] - p[0]))
                                       : p[2] - sqrt((1 - share) * width * (p[2] - p[1]));
}

static const Family FAMILIES[] = {
    {"normal", "normal(mean, sd), with sd above 0", 2, has_spread, normal_mode, normal_density,
     normal_cumulative, normal_quantile},
    {"lognormal", "lognormal(zeta, sigma), with sigma above 0", 2, lognormal_is_valid,
     lognormal_mode, lognormal_density, lognormal_cumulative, lognormal_quantile},
    {"triangular", "triangular(low, mode, high), in rising order", 3, triangular_is_valid,
     triangular_mode, triangular_density, triangular_cumulative, triangular_quantile},
};

static const char *parse_weights(Arena *arena, const Domain *domain, const Strings *arguments,
                                 Distribution *distribution) {
    if (!domain->values.count) {
        return "weights() needs an enum or bool attribute";
    }
    double *weights = NEW_ARRAY(arena, double, domain->values.count);
    double heaviest = 0;
    for (size_t i = 0; i < arguments->count; i++) {
        const Strings pair = text_split(arena, arguments->items[i], ":");
        double weight = 0;
        if (pair.count != 2 || !number_parse(pair.items[1], &weight) || weight < 0) {
            return "write weights(name: w, ...), with each w 0 or more";
        }
        const uint32_t member = domain_find(domain, pair.items[0]);
        if (member == NO_INDEX) {
            return domain_unknown_value(arena, domain, pair.items[0]);
        }
        weights[member] = weight;
        heaviest = fmax(heaviest, weight);
    }
    if (heaviest == 0) {
        return "at least one weight must be above 0";
    }
    for (size_t i = 0; i < domain->values.count; i++) {
        weights[i] /= heaviest;
    }
    distribution->weights = weights;
    return NULL;
}

static const char *parse_parameters(Arena *arena, const Domain *domain, const Strings *arguments,
                                    Distribution *distribution) {
    const Family *family = distribution->family;
    if (domain->kind != DOMAIN_NUMBER && domain->kind != DOMAIN_INT) {
        return text_format(arena, "%s() needs a number or int attribute", family->name);
    }
    bool valid = arguments->count == family->parameter_count;
    for (size_t i = 0; valid && i < arguments->count; i++) {
        valid = number_parse(arguments->items[i], &distribution->parameters[i]);
    }
    valid = valid && family->is_valid(distribution->parameters);
    return valid ? NULL : text_format(arena, "write %s", family->usage);
}

const char *distribution_parse(Arena *arena, const Domain *domain, const char *text,
                               const Distribution **distribution) {
    const Strings pieces = text_split(arena, text, "()");
    if (pieces.count != 3 || *pieces.items[2] || text[strcspn(text, "()")] != '(' ||
        !strchr(text, ')')) {
        return text_format(arena, "'%s' is not a distribution such as normal(0.8, 0.1)", text);
    }
    const char *name = pieces.items[0];
    const Strings arguments = text_split(arena, pieces.items[1], ",");
    Distribution *parsed = NEW(arena, Distribution);
    *distribution = parsed;
    if (text_equal(name, "weights")) {
        return parse_weights(arena, domain, &arguments, parsed);
    }
    Nearest nearest = {.word = name};
    nearest_offer(&nearest, "weights");
    for (size_t i = 0; i < COUNT_OF(FAMILIES); i++) {
        if (text_equal(name, FAMILIES[i].name)) {
            parsed->family = &FAMILIES[i];
            return parse_parameters(arena, domain, &arguments, parsed);
        }
        nearest_offer(&nearest, FAMILIES[i].name);
    }
    return text_format(arena, "unknown distribution '%s'%s", name, nearest_hint(arena, &nearest));
}

double distribution_factor(const Distribution *distribution, const Range *range) {
    double factor = 0;
    if (distribution->family) {
        const Family *family = distribution->family;
        const double *p = distribution->parameters;
        const double mode = family->mode(p);
        const bool bounded = isfinite(range->low) && isfinite(range->high);
        const double at =
            bounded ? (range->low + range->high) / 2 : clamped(mode, range->low, range->high);
        factor = family->density(p, at) / family->density(p, mode);
    } else {
        for (uint64_t left = range->members; left; left &= left - 1) {
            factor = fmax(factor, distribution->weights[__builtin_ctzll(left)]);
        }
    }
    return fmax(factor, SMALLEST_FACTOR);
}

static double draw_number(const Distribution *distribution, double low, double high, double u) {
    if (!distribution) {
        return isfinite(low) && isfinite(high) ? low + u * (high - low) : clamped(0, low, high);
    }
    const Family *family = distribution->family;
    const double *p = distribution->parameters;
    const double below = isfinite(low) ? family->cumulative(p, low) : 0;
    const double share = (isfinite(high) ? family->cumulative(p, high) : 1) - below;
    // Far out in a tail there is nothing to invert: the end nearest the mode is the likeliest.
    const double drawn = share > 1e-12 ? family->quantile(p, below + u * share) : NAN;
    return clamped(isfinite(drawn) ? drawn : family->mode(p), low, high);
}

static double draw_from_interval(const Distribution *distribution, const Domain *domain,
                                 const Range *range, double u) {
    const double low = isfinite(range->low) ? range->low : fmin(domain->min, range->high);
    const double high = isfinite(range->high) ? range->high : fmax(domain->max, low);
    if (low == high) {
        return low;
    }
    if (domain->kind == DOMAIN_INT) {
        return clamped(round(draw_number(distribution, low - 0.5, high + 0.5, u)), low, high);
    }
    return draw_number(distribution, low, high, u);
}

static double member_weight(const Distribution *distribution, uint64_t members) {
    return distribution ? fmax(distribution->weights[__builtin_ctzll(members)], SMALLEST_FACTOR)
                        : 1;
}

static double draw_from_set(const Distribution *distribution, uint64_t members, double u) {
    double total = 0;
    for (uint64_t left = members; left; left &= left - 1) {
        total += member_weight(distribution, left);
    }
    double passed = member_weight(distribution, members);
    while (passed < u * total && (members & (members - 1))) {
        members &= members - 1;
        passed += member_weight(distribution, members);
    }
    return __builtin_ctzll(members);
}

double distribution_draw(const Distribution *distribution, const Domain *domain, const Range *range,
                         double u) {
    switch (range->kind) {
    case RANGE_INTERVAL:
        return draw_from_interval(distribution, domain, range, u);
    case RANGE_SET:
        return draw_from_set(distribution, range->members, u);
    case RANGE_TEXT:
        return 0;
    default:
        return range->color_count ? range->colors[(size_t)(u * (double)range->color_count)]
                                  : UNKNOWN_COLOR;
    }
}
