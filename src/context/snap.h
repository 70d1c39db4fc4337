// Snap planes and lines (Mueller 2006, 3.3).
#pragma once

#include "derivation/derivation.h"

// `direction` is a plane's normal or a line's course. An empty label is none.
void snap_add(Derivation *derivation, Vec3 point, Vec3 direction, bool is_line, const char *label);

SnapList snaps_made(const Derivation *derivation);

// Where the snaps that the shape asks for cross one of its scope's axes: rising, and at least its
// spacing from one another and from both ends. Without a label, the faces of the building's
// masses count too.
Numbers snap_positions(Derivation *derivation, const Shape *shape, int axis);

// A wish to snap holds for one split.
static inline void snap_spend(Arena *arena, Shape *shape) {
    if (shape->settings->snap_label) {
        shape_own_settings(arena, shape)->snap_label = NULL;
    }
}
