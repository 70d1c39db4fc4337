// Ranges as boxes, so that a BoxTree can find those that overlap among many.
#pragma once

#include "geom/box_tree.h"
#include "match/range.h"

// Ranges that overlap have boxes that meet. Only for intervals does the reverse hold too.
static inline Box range_box(const Range *range) {
    // Finite, so that every box has a centre.
    const double far = 1e300;
    return range->kind == RANGE_INTERVAL ? (Box){xyz(clamped(range->low, -far, far), 0, 0),
                                                 xyz(clamped(range->high, -far, far), 0, 0)}
                                         : (Box){xyz(0, 0, 0), xyz(0, 0, 0)};
}
