// Roofs on a polygon in the plane z = 0, rising along z. The bottom is the first face. Without
// overhangs, each is closed.
#pragma once

#include "geom/mesh.h"

typedef enum {
    ROOF_EAVE,
    ROOF_GABLE,
    ROOF_FIREWALL, // a gable against a neighbour: it has no overhang and is never hipped
} RoofEdge;

// A stretch of a roof's profile.
typedef struct {
    double run; // level metres; may be infinite
    double slope;
} Pitch;

typedef struct {
    const Pitch *pitches;
    size_t pitch_count;
    const RoofEdge *edges; // for each edge of the polygon
    double max_height;     // where the roof is cut off flat; may be infinite
    double hip_height;     // where gables start to lean in; may be infinite
    bool valleys;          // a gable in line with an eave gets slopes of its own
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

// Stretches the slopes beyond the walls, by `eave` down their own planes and `gable` sideways.
const Mesh *roof_with_overhang(Arena *arena, const Mesh *roof, const RoofEdge *edges, double eave,
                               double gable);
