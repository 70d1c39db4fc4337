// The weighted straight skeleton, as the surface that a polygon's edges sweep while they move
// inward and upward. Roofs, offsets and setbacks are all such sweeps.
#pragma once

#include "geom/mesh.h"

// The time grows with the square of this; a larger polygon fails at once.
enum { MOST_SWEPT_EDGES = 2000 };
// Each event moves all corners. A sweep fails once its tries have made so many moves, which take
// about a second.
enum { MOST_SWEEP_MOVES = 10000000 };

// A span of time in which nothing changes pace.
typedef struct {
    const double *speeds; // metres inward for each edge in unit time, 0 or more; NULL for all 1
    double duration;      // may be infinite
    double rise;          // metres upward in unit time
} SweepPhase;

typedef struct {
    const SweepPhase *phases;
    size_t phase_count;
    // Where two edges in line have different speeds, a step opens between them. It moves at this
    // speed: 0 leaves an upright cheek, 1 a valley.
    double step_speed;
} SweepPlan;

// The polygon lies in z = 0 and its point i is vertex i. Moving edges give FACE_SLOPE, still ones
// FACE_GABLE, and what is left at the end FACE_INSIDE; there is no bottom. Each face starts with
// its lowest edge. The result is verified: NULL if no sound one was found.
//
// A reversed polygon sweeps outward. What is left then is the grown polygon, facing down.
Mesh *polygon_sweep(Arena *arena, const Polygon *polygon, const SweepPlan *plan);
