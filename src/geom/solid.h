// Closed meshes, prepared for questions about what lies in them.
#pragma once

#include "geom/box_tree.h"
#include "geom/mesh.h"

typedef struct {
    Vec3 corners[3];
} Triangle;

typedef struct {
    ARRAY(Triangle) triangles;
    BoxTree tree;
    Box bounds;
} Solid;

// A convex region: what is inside all its planes.
typedef struct {
    Plane planes[6];
    size_t plane_count;
    Box bounds;
    Vec3 centre;
} Cell;

// Memory that the questions reuse. `{.arena = arena}` is a fresh one.
typedef struct {
    Arena *arena;
    Indices found;
} SolidSearch;

Vec3 triangle_area_vector(const Triangle *triangle);

// The mesh as it stands in the scope.
Solid solid_make(Arena *arena, const Mesh *mesh, const Scope *scope);

// The part of a frame's space between two corners.
Cell cell_of_box(const Frame *frame, Box box);
// The triangle, grown sideways by `margin` and drawn out along its normal from `near` to `far`.
// False if nothing is left of it.
bool cell_of_triangle(Triangle triangle, double margin, double near, double far, Cell *cell);

bool solid_contains(SolidSearch *search, const Solid *solid, Vec3 point);
bool solid_surface_meets(SolidSearch *search, const Solid *solid, const Cell *cell);
bool solid_crosses_segment(SolidSearch *search, const Solid *solid, Vec3 from, Vec3 to);
