// The sun as a user gives it: by its bearing and height, or by a date and a time.
#pragma once

#include "base/diagnostics.h"
#include "site/district.h"

typedef struct {
    const char *text;       // as it was given; NULL if the view is to place the sun
    double bearing, height; // degrees clockwise from north, and above the horizon
    bool has_time;
    bool is_solar_time; // so noon is when the sun is highest; else it is universal time
    double days;        // since noon on 1 January 2000
} Sun;

// The forms are in docs/output.md.
bool sun_parse(const char *text, Sun *sun, Diagnostics *diagnostics);
// Gives one with a time its bearing and height at the origin. It is an error if it has set.
bool sun_locate(Sun *sun, const Origin *origin, Diagnostics *diagnostics);

// Of length 1. Both are in degrees: clockwise from north, and upward.
static inline Vec3 direction_of_bearing(double bearing, double rise) {
    const Vec2 level = {sin(radians(bearing)), cos(radians(bearing))};
    return vec3_from_map(vec2_scale(level, cos(radians(rise))), sin(radians(rise)));
}
