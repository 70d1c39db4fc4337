// Roofs on a polygon in the plane z = 0, rising along z. The bottom is the first face. Without
// overhangs, each is closed.
#pragma once

#include "geom/mesh.h"

typedef enum {
    ROOF_EAVE,
    ROOF_GABLE,
    ROOF_FIREWALL,   // a gable against a neighbour: it has no overhang and is never hipped
    ROOF_HIPPED_END, // a gable that leans in between the heights of `Hips`
} RoofEdge;

// A stretch of a roof's profile.
typedef struct {
    double run; // level metres; may be infinite
    double slope;
} Pitch;

typedef struct {
    double from, until; // heights; the second may be infinite
    double run_share;   // of the slopes' run for the same rise: below 1, the hips are steeper
} Hips;

typedef struct {
    const Pitch *pitches;
    size_t pitch_count;
    const RoofEdge *edges; // for each edge of the polygon
    double max_height;     // where the roof is cut off flat; may be infinite
    Hips hips;
    bool valleys; // a gable in line with an eave gets slopes of its own
    bool smooth;
} RoofShape;

// NULL if the skeleton fails.
const Mesh *roof_swept(Arena *arena, const Polygon *polygon, const RoofShape *shape);
// The level distance from the eaves to the highest ridge; 0 if the skeleton fails.
double roof_run(Arena *arena, const Polygon *polygon, const RoofEdge *edges);

// One plane that is lowest along the line of `edge`, or highest if the slope is negative.
const Mesh *roof_shed(Arena *arena, const Polygon *polygon, uint32_t edge, double slope);
// A deck with a wall round it. NULL if the skeleton fails.
const Mesh *roof_with_parapet(Arena *arena, const Polygon *polygon, double height,
                              double thickness);

// One cross-section all along `ridge`. The profile's x rises from 0, on the right of the ridge, to
// 1 on its left, and its y is in metres. NULL if the polygon is too thin.
const Mesh *roof_profiled(Arena *arena, const Polygon *polygon, Vec2 ridge, const Points *profile);

// Adds the bottom to slopes and gables. NULL if their open edges form no polygon.
const Mesh *roof_close_underneath(Arena *arena, const Mesh *surface, bool smooth);
// Stretches a roof upward, if it stays under this height.
const Mesh *roof_raised_to(Arena *arena, const Mesh *roof, double height);

typedef struct {
    const RoofEdge *edges;
    double eave;       // metres down the slope
    double gable;      // level metres
    bool never_climbs; // a slope stops at a wall toward which it rises
} Overhang;

// Stretches the slopes beyond the walls. A slope that would fold over itself reaches less far.
const Mesh *roof_with_overhang(Arena *arena, const Mesh *roof, const Overhang *overhang);
