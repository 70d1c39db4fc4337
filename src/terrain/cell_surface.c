#include "terrain/cell_surface.h"

// The lattice has a further ring of points round the cell, for slopes.
enum { STEPS = CELL_METRES / LATTICE_METRES, SIDE = STEPS + 3 };
// A corner this near to a cut, in metres, lies on it.
static const double ON_CUT = 1e-5;

struct CellSurface {
    double heights[SIDE][SIDE];
    bool is_vertex[STEPS + 1][STEPS + 1];
};

typedef struct {
    int x, y;
} Node;

static double height_at(const CellSurface *surface, Node node) {
    return surface->heights[node.y + 1][node.x + 1];
}

static bool is_vertex(const CellSurface *surface, int x, int y) {
    return x >= 0 && y >= 0 && x <= STEPS && y <= STEPS && surface->is_vertex[y][x];
}

// The node halves the long side from `node - half` to `node + half`. It is needed if that side
// misses it, or if a node of the triangles that it makes is needed.
static void judge(CellSurface *surface, Node node, Node half, double tolerance) {
    const double between = (height_at(surface, (Node){node.x - half.x, node.y - half.y}) +
                            height_at(surface, (Node){node.x + half.x, node.y + half.y})) /
                           2;
    const bool on_border = node.x % STEPS == 0 || node.y % STEPS == 0;
    bool needed = fabs(between - height_at(surface, node)) > (on_border ? 1e-4 : tolerance);
    const Node steps[] = {{(half.x + half.y) / 2, (half.y - half.x) / 2},
                          {(half.x - half.y) / 2, (half.y + half.x) / 2}};
    for (int i = 0; i < 2 && (half.x + half.y) % 2 == 0; i++) {
        needed |= is_vertex(surface, node.x + steps[i].x, node.y + steps[i].y) ||
                  is_vertex(surface, node.x - steps[i].x, node.y - steps[i].y);
    }
    surface->is_vertex[node.y][node.x] = needed;
}

// From the smallest triangles up: the middles of the sides of squares, then those of the squares.
static void choose_vertices(CellSurface *surface, double tolerance) {
    for (int half = 1; half < STEPS; half *= 2) {
        for (int along = half; along < STEPS; along += 2 * half) {
            for (int across = 0; across <= STEPS; across += 2 * half) {
                judge(surface, (Node){along, across}, (Node){half, 0}, tolerance);
                judge(surface, (Node){across, along}, (Node){0, half}, tolerance);
            }
        }
        for (int y = half; y < STEPS; y += 2 * half) {
            for (int x = half; x < STEPS; x += 2 * half) {
                const bool rises = (x / (2 * half) + y / (2 * half)) % 2 == 0;
                judge(surface, (Node){x, y}, (Node){half, rises ? half : -half}, tolerance);
            }
        }
    }
}

const CellSurface *cell_surface_make(Arena *arena, const Terrain *terrain, Vec2 corner,
                                     double tolerance) {
    CellSurface *surface = NEW(arena, CellSurface);
    for (int y = 0; y < SIDE; y++) {
        for (int x = 0; x < SIDE; x++) {
            surface->heights[y][x] =
                terrain_height(terrain, vec2_step(corner, (Vec2){x - 1, y - 1}, LATTICE_METRES));
        }
    }
    choose_vertices(surface, tolerance);
    return surface;
}

typedef struct {
    const CellSurface *surface;
    void (*take)(void *context, const CutPiece *piece, Incline incline);
    void *context;
} Cutter;

static Vec2 place_of(Node node) {
    return (Vec2){node.x * LATTICE_METRES, node.y * LATTICE_METRES};
}

static Incline incline_through(const CellSurface *surface, Node apex, Node a, Node b) {
    // The two short sides are equally long, and square to each other.
    const Vec2 sides[] = {vec2_sub(place_of(a), place_of(apex)),
                          vec2_sub(place_of(b), place_of(apex))};
    const double height = height_at(surface, apex);
    const Vec2 slope = vec2_scale(vec2_step(vec2_scale(sides[0], height_at(surface, a) - height),
                                            sides[1], height_at(surface, b) - height),
                                  1 / vec2_dot(sides[0], sides[0]));
    return (Incline){height - vec2_dot(slope, place_of(apex)), slope};
}

// What lies on one side, by the corners' signed distances.
static void keep_side(const CutPiece *piece, const double *distances, double side, CutPiece *kept) {
    kept->count = 0;
    for (int i = 0; i < piece->count && kept->count + 2 <= MOST_CUT_CORNERS; i++) {
        const int next = (i + 1) % piece->count;
        if (side * distances[i] >= 0) {
            kept->corners[kept->count++] = piece->corners[i];
        }
        if (distances[i] * distances[next] < 0) {
            const double share = distances[i] / (distances[i] - distances[next]);
            kept->corners[kept->count].at =
                vec2_mix(piece->corners[i].at, piece->corners[next].at, share);
            for (int k = 0; k < 2; k++) {
                kept->corners[kept->count].shares[k] = piece->corners[i].shares[k] * (1 - share) +
                                                       piece->corners[next].shares[k] * share;
            }
            kept->count++;
        }
    }
}

static void descend(const Cutter *cutter, const CutPiece *piece, Node apex, Node a, Node b);

// Hands what lies left of the line from `from` to `to` to one triangle, and the rest to the other.
static void divide(const Cutter *cutter, const CutPiece *piece, Node from, Node to,
                   const Node left[3], const Node right[3]) {
    const Vec2 along = vec2_unit(vec2_sub(place_of(to), place_of(from)));
    double distances[MOST_CUT_CORNERS];
    bool has_left = false;
    bool has_right = false;
    for (int i = 0; i < piece->count; i++) {
        const double distance = vec2_cross(along, vec2_sub(piece->corners[i].at, place_of(from)));
        distances[i] = fabs(distance) < ON_CUT ? 0 : distance;
        has_left |= distances[i] > 0;
        has_right |= distances[i] < 0;
    }
    if (!has_left || !has_right) {
        const Node *whole = has_right ? right : left;
        descend(cutter, piece, whole[0], whole[1], whole[2]);
        return;
    }
    CutPiece part;
    keep_side(piece, distances, 1, &part);
    descend(cutter, &part, left[0], left[1], left[2]);
    keep_side(piece, distances, -1, &part);
    descend(cutter, &part, right[0], right[1], right[2]);
}

// The triangle runs anticlockwise, with its right angle at `apex`.
static void descend(const Cutter *cutter, const CutPiece *piece, Node apex, Node a, Node b) {
    const Node middle = {(a.x + b.x) / 2, (a.y + b.y) / 2};
    const bool is_smallest = (a.x + b.x) % 2 || (a.y + b.y) % 2;
    if (is_smallest || !is_vertex(cutter->surface, middle.x, middle.y)) {
        cutter->take(cutter->context, piece, incline_through(cutter->surface, apex, a, b));
    } else {
        divide(cutter, piece, apex, middle, (Node[]){middle, b, apex}, (Node[]){middle, apex, a});
    }
}

void cell_surface_cut(const CellSurface *surface, const Vec2 triangle[3],
                      void (*take)(void *context, const CutPiece *piece, Incline incline),
                      void *context) {
    const Node south_west = {0, 0};
    const Node north_east = {STEPS, STEPS};
    const CutPiece whole = {{{triangle[0], {0, 0}}, {triangle[1], {1, 0}}, {triangle[2], {0, 1}}},
                            3};
    divide(&(Cutter){surface, take, context}, &whole, south_west, north_east,
           (Node[]){{0, STEPS}, south_west, north_east},
           (Node[]){{STEPS, 0}, north_east, south_west});
}

static Vec2 slope_at(const CellSurface *surface, int x, int y) {
    return vec2_scale(
        (Vec2){height_at(surface, (Node){x + 1, y}) - height_at(surface, (Node){x - 1, y}),
               height_at(surface, (Node){x, y + 1}) - height_at(surface, (Node){x, y - 1})},
        0.5 / LATTICE_METRES);
}

Vec2 cell_surface_slope(const CellSurface *surface, Vec2 point) {
    const double x = clamped(point.x / LATTICE_METRES, 0, STEPS);
    const double y = clamped(point.y / LATTICE_METRES, 0, STEPS);
    const int column = (int)lesser(x, STEPS - 1);
    const int row = (int)lesser(y, STEPS - 1);
    return vec2_mix(
        vec2_mix(slope_at(surface, column, row), slope_at(surface, column + 1, row), x - column),
        vec2_mix(slope_at(surface, column, row + 1), slope_at(surface, column + 1, row + 1),
                 x - column),
        y - row);
}
