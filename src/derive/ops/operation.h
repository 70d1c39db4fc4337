// What the files of operations and functions share.
#pragma once

#include "derive/derivation.h"

#define FAMILY(symbol, name, rows) const BuiltinFamily symbol = {name, rows, COUNT_OF(rows)}

extern const BuiltinFamily SCOPE_FAMILY, SPLIT_FAMILY, GRID_FAMILY, COMP_FAMILY, VOLUME_FAMILY,
    ROOF_FAMILY, PLAN_FAMILY, SCATTER_FAMILY, INSERT_FAMILY, RELIEF_FAMILY, MATERIAL_FAMILY,
    UV_FAMILY, GOAL_FAMILY, CONTEXT_FAMILY, DISTRICT_FAMILY, SHAPE_FAMILY, MATH_FAMILY, TEXT_FAMILY;

static inline double number_at(const Call *call, size_t index) {
    return call->arguments[index].number;
}

static inline double number_or(const Call *call, size_t index, double otherwise) {
    return index < call->count ? number_at(call, index) : otherwise;
}

// The index of a keyword; an absent one is the first.
static inline int keyword_at(const Call *call, size_t index) {
    return (int)number_or(call, index, 0);
}

static inline const char *text_at(const Call *call, size_t index) {
    return index < call->count ? call->arguments[index].text : "";
}

static inline Vec3 vector_at(const Call *call, size_t first) {
    return xyz(number_at(call, first), number_at(call, first + 1), number_at(call, first + 2));
}

static inline Measure measure_at(const Call *call, size_t index) {
    return call->expressions->items[index]->measure;
}

// A size, which with ' is a share of `whole`.
static inline double size_at(const Call *call, size_t index, double whole) {
    return number_at(call, index) * (measure_at(call, index) == MEASURE_RELATIVE ? whole : 1);
}

// A whole number, clamped.
static inline unsigned count_or(const Call *call, size_t index, unsigned otherwise, unsigned least,
                                unsigned most) {
    return (unsigned)clamped(round(number_or(call, index, otherwise)), least, most);
}

// An index that wraps round, so that -1 is the last.
static inline uint32_t wrapped_index(double index, size_t count) {
    return (uint32_t)fmod(fmod(floor(index), (double)count) + (double)count, (double)count);
}

// "x y, x y, ..." as points; at least `fewest` of them.
Points points_at(const Call *call, size_t index, size_t fewest);

// A face of the shape as a polygon, with the frame of its plane in the scope's frame.
typedef struct {
    Polygon polygon;
    Frame frame;
} FacePlan;

typedef ARRAY(FacePlan) FacePlans;

// Faces without area are left out.
FacePlans face_plans(const Call *call);

// Counts and reports geometry that could not be made as it was asked for.
void report_fallback(const Call *call, const char *instead);

// The asset that an argument names. Whatever is wrong with it is reported as a warning.
const Asset *asset_at(const Call *call, size_t index, AssetKind kind);

// `opacity` may be NULL; see color_parse.
Rgb color_at(const Call *call, size_t index, double *opacity);
