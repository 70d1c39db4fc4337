// Contact sheets: pictures of one size in rows, each above its label.
#pragma once

#include "render/image.h"

typedef struct {
    Image image;
    const char *label; // UTF-8
} Panel;

// Without any font on the machine, there is a warning and there are no labels.
Image sheet_compose(Arena *arena, const Panel *panels, size_t count, Diagnostics *diagnostics);
