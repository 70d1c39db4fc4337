// A camera as a user gives it: where on the map the eye is, and what it looks at.
#pragma once

#include "base/diagnostics.h"
#include "site/district.h"

// In metres above the ground.
#define EYE_HEIGHT 1.7

// A longitude and a latitude, or the output's metres east and north.
typedef struct {
    Vec2 at;
    double height; // metres above the ground there
} MapPoint;

typedef struct {
    const char *text; // as it was given; NULL if the view is to place the camera
    MapPoint eye, target;
    bool has_target;
    double bearing, tilt; // without a target: degrees clockwise from north, and upward
    double field_of_view; // degrees across the picture's width
} Viewpoint;

// The forms are in docs/output.md.
bool viewpoint_parse(const char *text, Viewpoint *viewpoint, Diagnostics *diagnostics);
// Turns its degrees into the output's metres, if the origin is on the Earth.
bool viewpoint_project(Viewpoint *viewpoint, const Origin *origin, Diagnostics *diagnostics);
