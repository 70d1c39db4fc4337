// A fair-weather sky. Its radiance is in units in which sunlit white is about 1.
#pragma once

#include <cglm/struct.h>

// As it is seen, directly or in glass: with clouds.
vec3s sky_seen(vec3s direction, vec3s sun);
// As it lights things: smooth, and with its clouds mixed in.
vec3s sky_light(vec3s direction);
// What distance fades to.
vec3s sky_haze(void);

// What a white surface that faces the sun gives back. A low sun is weaker and warmer.
vec3s sun_light(vec3s sun);
