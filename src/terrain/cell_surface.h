// The terrain of one square cell as triangles: a right-triangulated irregular network, which halves
// a triangle wherever it misses the terrain. Along the border it keeps every bend of its lattice,
// so it meets its neighbours exactly, whatever their tolerance.
#pragma once

#include "terrain/terrain.h"

// The ground is laid out, derived and written cell by cell. Sixteen fill a block of tiles.
enum { CELL_METRES = 128 };

// The surface has the terrain's heights at points so far apart.
enum { LATTICE_METRES = 2 };

typedef struct CellSurface CellSurface;

// `corner` is the south-western one. All other points here count from it.
const CellSurface *cell_surface_make(Arena *arena, const Terrain *terrain, Vec2 corner,
                                     double tolerance);

// A plane that is not upright.
typedef struct {
    double height; // at the cell's corner
    Vec2 slope;    // metres of rise for each metre east and north
} Incline;

static inline double incline_height(Incline incline, Vec2 point) {
    return incline.height + vec2_dot(incline.slope, point);
}

// A triangle that is cut by the three sides of another has at most six corners; rounding may add
// some.
enum { MOST_CUT_CORNERS = 24 };

// A convex part of a triangle.
typedef struct {
    struct {
        Vec2 at;
        double shares[2]; // of the triangle's second and third corners
    } corners[MOST_CUT_CORNERS];
    int count;
} CutPiece;

// Cuts a triangle, as seen from above, into pieces that each lie over one triangle of the surface.
// Those at the border reach on beyond it.
void cell_surface_cut(const CellSurface *surface, const Vec2 triangle[3],
                      void (*take)(void *context, const CutPiece *piece, Incline incline),
                      void *context);

// Changes smoothly from place to place, for shading.
Vec2 cell_surface_slope(const CellSurface *surface, Vec2 point);
