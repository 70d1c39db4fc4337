// Colours as people write them, and the sRGB transfer curve.
#pragma once

#include "base/text.h"

// 0xRRGGBB, in sRGB.
typedef uint32_t Rgb;

// Reads #rgb, #rrggbb (the # may be missing) or a CSS name. With `opacity`, #rrggbboo is read too;
// the other forms leave it unchanged.
bool color_parse(const char *text, Rgb *rgb, double *opacity);
const char *color_text(Arena *arena, Rgb rgb);

// Channels run from 0 to 1; values outside are clamped.
Rgb color_from_channels(const double channels[3]);
double color_channel(Rgb rgb, int channel);

double srgb_to_linear(double encoded);
double linear_to_srgb(double linear);
