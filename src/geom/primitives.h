// Basic shapes. Each fills the unit cube or the unit square, to be stretched onto a scope.
#pragma once

#include "geom/mesh.h"

// The outline is anticlockwise in the unit square. The result is flat, facing z.
const Mesh *primitive_flat(Arena *arena, const Points *outline);
// The same outline, drawn out along z.
const Mesh *primitive_slab(Arena *arena, const Points *outline);
// Turns a profile of (radius, height), from the bottom up, about the cube's upright middle line.
// A radius of 1 reaches the cube's sides.
const Mesh *primitive_turned(Arena *arena, const Points *profile, unsigned sides);
// Lays a mesh that faces z down to face y.
const Mesh *primitive_laid_down(Arena *arena, const Mesh *mesh);

Points outline_circle(Arena *arena, unsigned sides);

typedef enum {
    ARCH_ROUND,     // a half ellipse
    ARCH_SEGMENTAL, // part of a circle
    ARCH_POINTED,   // two arcs that meet at the crown
} ArchKind;

// An opening of this size with an arched head, in the unit square.
Points outline_arch(Arena *arena, ArchKind kind, double width, double height, double rise,
                    unsigned segments);

// Draws a profile of (depth, height) along x, as a closed solid. Each end lies in its plane.
Mesh *primitive_moulding(Arena *arena, const Points *profile, const Plane ends[2]);
