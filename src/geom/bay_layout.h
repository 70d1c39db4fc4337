// Columns of about one width, some of which must lie in given places.
#pragma once

#include "geom/layout.h"

// Something that wants a column of its own, centred on it.
typedef struct {
    double centre; // first, for compare_numbers
    double least_width;
    bool is_exact; // its column has just that width and place, and may be divided
    const void *label;
} Anchor;

typedef ARRAY(Anchor) Anchors;

// Divides a length into columns of about `usual` metres. An anchor's column has its label, and the
// others NULL. Of two anchors that are too near to each other, the later is left out.
Pieces bay_layout(Arena *arena, double length, double usual, const Anchors *anchors);
