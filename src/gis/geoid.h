// How far heights above the sea are from those above the WGS 84 ellipsoid.
#pragma once

#include "base/diagnostics.h"
#include "geom/vec.h"

// True if the system's own heights are above the ellipsoid. `crs` may be NULL here and below.
bool crs_is_ellipsoidal(const char *crs, Diagnostics *diagnostics);

// The metres from the ellipsoid up to height 0 at a longitude and latitude: by the vertical system
// of `crs` if PROJ has its grid, and else by EGM96. NAN if it has neither.
double geoid_height(const char *crs, Vec2 place, Diagnostics *diagnostics);
