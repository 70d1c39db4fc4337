// Light transport for one pixel: the sun, the sky, two diffuse bounces, and reflections.
#pragma once

#include "render/framing.h"
#include "render/scene.h"

// The pixel's colour is `direct + albedo * ambient`. Only `ambient` is noisy, and it is kept apart
// so that it can be smoothed without blurring shadows, textures or edges.
typedef struct {
    vec3s direct, albedo, ambient;
    float deviation; // of the mean of ambient's luminance
    vec3s normal, position;
    float spot;          // metres that the pixel covers
    float sky, building; // shares of it; the rest is ground
    float foliage;       // its share
} Pixel;

typedef struct {
    const Scene *scene;
    const Camera *camera;
    vec3s sunlight; // its colour
    unsigned width, height, samples;
} Tracer;

// The same for the same arguments, on any thread.
Pixel tracer_pixel(const Tracer *tracer, unsigned x, unsigned y);

static inline float luminance(vec3s color) {
    return 0.2126F * color.x + 0.7152F * color.y + 0.0722F * color.z;
}
