// PNG and JPEG files as pixels, and pixels as PNG.
#pragma once

#include "rulebase/material.h"

// 8-bit sRGB, top row first.
typedef struct {
    unsigned width, height;
    unsigned channels; // 3, or 4 with alpha
    uint8_t *bytes;
} Bitmap;

// Without bytes if the file is broken, or over 16,384 pixels wide or high. Alpha that is not kept
// is laid over white.
Bitmap bitmap_decode(Arena *arena, const Texture *texture, bool keep_alpha);
// A quick one is larger.
Contents bitmap_as_png(Arena *arena, const Bitmap *bitmap, bool quick);
