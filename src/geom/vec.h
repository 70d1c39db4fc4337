// Vectors, planes and boxes in double precision. cglm has floats only, which serve the vertex
// path and the renderer but not predicates.
#pragma once

#include "base/scalar.h"

#include <math.h>
#include <stdbool.h>

#define PI 3.14159265358979323846

// Lengths below this, in metres, are rounding noise.
#define TINY 1e-7

static inline double radians(double angle) {
    return angle * (PI / 180);
}

static inline double degrees(double angle) {
    return angle * (180 / PI);
}

typedef struct {
    double x, y;
} Vec2;

static inline Vec2 vec2_add(Vec2 a, Vec2 b) {
    return (Vec2){a.x + b.x, a.y + b.y};
}

static inline Vec2 vec2_sub(Vec2 a, Vec2 b) {
    return (Vec2){a.x - b.x, a.y - b.y};
}

static inline Vec2 vec2_scale(Vec2 a, double factor) {
    return (Vec2){a.x * factor, a.y * factor};
}

// a + b * factor
static inline Vec2 vec2_step(Vec2 a, Vec2 b, double factor) {
    return vec2_add(a, vec2_scale(b, factor));
}

static inline Vec2 vec2_mix(Vec2 a, Vec2 b, double share) {
    return vec2_step(a, vec2_sub(b, a), share);
}

static inline double vec2_dot(Vec2 a, Vec2 b) {
    return a.x * b.x + a.y * b.y;
}

static inline double vec2_cross(Vec2 a, Vec2 b) {
    return a.x * b.y - a.y * b.x;
}

static inline double vec2_length(Vec2 a) {
    return sqrt(vec2_dot(a, a));
}

static inline double vec2_distance(Vec2 a, Vec2 b) {
    return vec2_length(vec2_sub(a, b));
}

// Zero stays zero.
static inline Vec2 vec2_unit(Vec2 a) {
    const double length = vec2_length(a);
    return length > 0 ? vec2_scale(a, 1 / length) : a;
}

// A quarter turn anticlockwise.
static inline Vec2 vec2_left(Vec2 a) {
    return (Vec2){-a.y, a.x};
}

// Positive if a, b, c turn left.
static inline double vec2_turn(Vec2 a, Vec2 b, Vec2 c) {
    return vec2_cross(vec2_sub(b, a), vec2_sub(c, b));
}

// The clockwise angle from `from` to `to`, in (0, 2 pi].
static inline double vec2_clockwise_angle(Vec2 from, Vec2 to) {
    const double angle = atan2(-vec2_cross(from, to), vec2_dot(from, to));
    return angle > 0 ? angle : angle + 2 * PI;
}

static inline Vec2 segment_nearest(Vec2 a, Vec2 b, Vec2 point) {
    const Vec2 along = vec2_sub(b, a);
    const double squared = vec2_dot(along, along);
    return squared > 0
               ? vec2_step(a, along, clamped(vec2_dot(vec2_sub(point, a), along) / squared, 0, 1))
               : a;
}

static inline double segment_distance(Vec2 a, Vec2 b, Vec2 point) {
    return vec2_distance(segment_nearest(a, b, point), point);
}

typedef union {
    struct {
        double x, y, z;
    };
    double at[3];
} Vec3;

static inline Vec3 xyz(double x, double y, double z) {
    return (Vec3){{x, y, z}};
}

static inline Vec3 vec3_axis(int axis) {
    return xyz(axis == 0, axis == 1, axis == 2);
}

static inline Vec3 vec3_of_floats(const float values[3]) {
    return xyz(values[0], values[1], values[2]);
}

static inline Vec3 vec3_add(Vec3 a, Vec3 b) {
    return xyz(a.x + b.x, a.y + b.y, a.z + b.z);
}

static inline Vec3 vec3_sub(Vec3 a, Vec3 b) {
    return xyz(a.x - b.x, a.y - b.y, a.z - b.z);
}

static inline Vec3 vec3_scale(Vec3 a, double factor) {
    return xyz(a.x * factor, a.y * factor, a.z * factor);
}

// Component by component.
static inline Vec3 vec3_times(Vec3 a, Vec3 b) {
    return xyz(a.x * b.x, a.y * b.y, a.z * b.z);
}

// a + b * factor
static inline Vec3 vec3_step(Vec3 a, Vec3 b, double factor) {
    return vec3_add(a, vec3_scale(b, factor));
}

static inline Vec3 vec3_mix(Vec3 a, Vec3 b, double share) {
    return vec3_step(a, vec3_sub(b, a), share);
}

static inline double vec3_dot(Vec3 a, Vec3 b) {
    return a.x * b.x + a.y * b.y + a.z * b.z;
}

static inline Vec3 vec3_cross(Vec3 a, Vec3 b) {
    return xyz(a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x);
}

static inline double vec3_length(Vec3 a) {
    return sqrt(vec3_dot(a, a));
}

static inline double vec3_distance(Vec3 a, Vec3 b) {
    return vec3_length(vec3_sub(a, b));
}

// Zero stays zero.
static inline Vec3 vec3_unit(Vec3 a) {
    const double length = vec3_length(a);
    return length > 0 ? vec3_scale(a, 1 / length) : a;
}

// A point of a map (east, north) in space, where x is east, y up and -z north.
static inline Vec3 vec3_from_map(Vec2 point, double height) {
    return xyz(point.x, height, -point.y);
}

static inline Vec2 vec3_to_map(Vec3 point) {
    return (Vec2){point.x, -point.z};
}

// The points p with dot(normal, p) = offset. The normal has length 1 and points outside.
typedef struct {
    Vec3 normal;
    double offset;
} Plane;

static inline Plane plane_through(Vec3 point, Vec3 normal) {
    return (Plane){normal, vec3_dot(normal, point)};
}

static inline Plane plane_flipped(Plane plane) {
    return (Plane){vec3_scale(plane.normal, -1), -plane.offset};
}

// Positive outside.
static inline double plane_distance(Plane plane, Vec3 point) {
    return vec3_dot(plane.normal, point) - plane.offset;
}

typedef struct {
    Vec3 min, max;
} Box;

static inline Box box_empty(void) {
    return (Box){xyz(INFINITY, INFINITY, INFINITY), xyz(-INFINITY, -INFINITY, -INFINITY)};
}

static inline bool box_is_empty(Box box) {
    return box.min.x > box.max.x;
}

static inline Box box_including(Box box, Vec3 point) {
    for (int i = 0; i < 3; i++) {
        box.min.at[i] = lesser(box.min.at[i], point.at[i]);
        box.max.at[i] = greater(box.max.at[i], point.at[i]);
    }
    return box;
}

static inline Box box_around(Vec3 a, Vec3 b) {
    return box_including((Box){a, a}, b);
}

// At height 0.
static inline Box box_of_places(Vec2 a, Vec2 b) {
    return box_around(vec3_from_map(a, 0), vec3_from_map(b, 0));
}

static inline Box box_union(Box a, Box b) {
    return box_is_empty(b) ? a : box_including(box_including(a, b.min), b.max);
}

// Bits 0 to 2 of `corner` pick the greater x, y and z.
static inline Vec3 box_corner(Box box, int corner) {
    return xyz((corner & 1 ? box.max : box.min).x, (corner & 2 ? box.max : box.min).y,
               (corner & 4 ? box.max : box.min).z);
}

static inline Vec3 box_nearest(Box box, Vec3 point) {
    return xyz(clamped(point.x, box.min.x, box.max.x), clamped(point.y, box.min.y, box.max.y),
               clamped(point.z, box.min.z, box.max.z));
}

static inline Box box_moved(Box box, Vec3 by) {
    return (Box){vec3_add(box.min, by), vec3_add(box.max, by)};
}

static inline Box box_grown(Box box, double margin) {
    const Vec3 all = xyz(margin, margin, margin);
    return (Box){vec3_sub(box.min, all), vec3_add(box.max, all)};
}

static inline Vec3 box_size(Box box) {
    return vec3_sub(box.max, box.min);
}

static inline Vec3 box_centre(Box box) {
    return vec3_mix(box.min, box.max, 0.5);
}

static inline bool boxes_meet(const Box *a, const Box *b) {
    return a->min.x <= b->max.x && b->min.x <= a->max.x && a->min.y <= b->max.y &&
           b->min.y <= a->max.y && a->min.z <= b->max.z && b->min.z <= a->max.z;
}
