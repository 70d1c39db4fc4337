// One square of the ground, laid out as start shapes for the rules.
#pragma once

#include "site/site.h"
#include "terrain/cell_surface.h"

// Its south-western corner lies at these multiples of CELL_METRES.
typedef struct {
    int32_t column, row;
} CellKey;

typedef ARRAY(CellKey) CellKeys;

static inline Vec2 cell_corner(CellKey key) {
    return (Vec2){(double)key.column * CELL_METRES, (double)key.row * CELL_METRES};
}

// At height 0.
static inline Vec3 cell_centre(CellKey key) {
    return vec3_from_map(vec2_step(cell_corner(key), (Vec2){1, 1}, CELL_METRES / 2.0), 0);
}

typedef enum {
    FORM_SURFACE, // the outline, flat, in the scope of `frame`
    FORM_EDGE,    // an upright rectangle, 1 m high, along the start of `frame`; z is to its right
    FORM_SPOT     // an empty scope at the origin of `frame`
} GroundForm;

// In metres from the cell's corner.
struct GroundShape {
    uint32_t symbol;
    GroundForm form;
    Lot lot; // its outline and goals
    // Of the whole feature, of which this may be the part in one cell. So a pattern goes on across
    // cells.
    Rectangle frame;
    uint64_t key;        // for its random draws
    const Incline *deck; // of a bridge, which lies on this instead of the terrain; else NULL
};

// Shapes that share a style and seeds.
typedef struct {
    const Site *owner; // the building whose they are; NULL for public ground
    ARRAY(GroundShape) shapes;
} GroundGroup;

typedef struct {
    Site site; // stands for the cell in outputs: its id, its corner at height 0, and its square
    ARRAY(GroundGroup) groups;
    size_t blocked_points; // that are mapped, but have no room to stand
    const char *problem;   // why it is plainer than it should be; may be NULL
} GroundCell;
