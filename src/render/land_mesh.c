#include "render/land_mesh.h"

#include "geom/box_distance.h"
#include "render/cell_borders.h"
#include "render/place_key.h"
#include "render/water.h"
#include "terrain/cell_surface.h"

// In metres. It is a power of two, as the side of every square is, so cells are among the squares.
static const double HORIZON = 131072;
// Along a shore, a square is halved while the town lies within so many of its sides.
static const double SHORE_DETAIL = 64;

typedef struct {
    Vec2 corner; // the south-western one
    double side;
} Square;

typedef struct {
    Arena *arena;
    const LandExtent *extent;
    BoxTree town;
    double least_side;
    ARRAY(Square) squares;
    Map by_place;
    Indices found, ring;
    LandMesh mesh;
} Mesher;

static Vec2 square_corner(Square square, int corner) {
    static const Vec2 ANTICLOCKWISE[] = {{0, 0}, {1, 0}, {1, 1}, {0, 1}};
    return vec2_step(square.corner, ANTICLOCKWISE[corner % 4], square.side);
}

static Vec2 square_middle(Square square) {
    return vec2_step(square.corner, (Vec2){0.5, 0.5}, square.side);
}

static bool town_is_within(Mesher *mesher, Vec2 place, double reach) {
    const Box box = box_grown(box_of_places(place, place), reach);
    box_tree_find_some(mesher->arena, &mesher->town, &box, 1, &mesher->found);
    return mesher->found.count;
}

typedef struct {
    BoxSearch search;
    const Boxes *town;
    Vec2 place;
} TownSearch;

static double distance_to_box(const BoxSearch *search, const Box *box) {
    return box_distance_from_point(box, ((const TownSearch *)search)->place);
}

static void visit_box(BoxSearch *search, uint32_t index) {
    const Box *box = &((TownSearch *)search)->town->items[index];
    search->limit = lesser(search->limit, distance_to_box(search, box));
}

static double town_distance(const Mesher *mesher, Vec2 place) {
    TownSearch it = {{distance_to_box, visit_box, INFINITY}, &mesher->extent->town, place};
    box_tree_search(&mesher->town, &it.search);
    return it.search.limit;
}

static uint32_t vertex_at(Mesher *mesher, Vec2 place) {
    if (map_get(&mesher->by_place, place_key(place)) == NO_INDEX) {
        map_put(mesher->arena, &mesher->by_place, place_key(place),
                (uint32_t)mesher->mesh.places.count);
        PUSH(mesher->arena, mesher->mesh.places, place);
        PUSH(mesher->arena, mesher->mesh.distances, town_distance(mesher, place));
    }
    return map_get(&mesher->by_place, place_key(place));
}

static bool is_too_coarse(Mesher *mesher, Square square) {
    const Vec2 middle = square_middle(square);
    const double detail = mesher->extent->has_relief ? clamped(square.side / 4, 1, 12) : 1;
    if (square.side > mesher->least_side && town_is_within(mesher, middle, detail * square.side)) {
        return true;
    }
    return square.side > mesher->least_side / 2 && square.side > BORDER_STEP &&
           town_is_within(mesher, middle, SHORE_DETAIL * square.side) &&
           fabs(shore_distance(mesher->arena, mesher->extent->map, middle)) < 0.75 * square.side;
}

// An edge that lies on a cell gets a vertex for each of the border's samples.
static void add_edge(Mesher *mesher, Vec2 from, Vec2 to) {
    uint32_t previous = vertex_at(mesher, from);
    const Vec2 beyond =
        vec2_step(vec2_mix(from, to, 0.5), vec2_left(vec2_unit(vec2_sub(to, from))), -0.5);
    if (!mesher->extent->town_is_ground || !town_is_within(mesher, beyond, 0)) {
        return;
    }
    const int steps = (int)round(vec2_distance(from, to) / BORDER_STEP);
    for (int i = 1; i <= steps; i++) {
        PUSH(mesher->arena, mesher->mesh.seams, previous);
        previous = vertex_at(mesher, vec2_mix(from, to, (double)i / steps));
        PUSH(mesher->arena, mesher->mesh.seams, previous);
    }
}

static void add_square(Mesher *mesher, Square square) {
    if (mesher->extent->town_is_ground && square.side <= CELL_METRES &&
        town_is_within(mesher, square_middle(square), 0)) {
        return;
    }
    if (is_too_coarse(mesher, square)) {
        const Square first = {square.corner, square.side / 2};
        for (int i = 0; i < 4; i++) {
            add_square(mesher, (Square){square_corner(first, i), first.side});
        }
        return;
    }
    PUSH(mesher->arena, mesher->squares, square);
    for (int i = 0; i < 4; i++) {
        add_edge(mesher, square_corner(square, i), square_corner(square, i + 1));
    }
}

// All vertices from `from` up to but without `to`, the smaller neighbours' among them.
static void gather_edge(Mesher *mesher, Vec2 from, Vec2 to) {
    const Vec2 middle = vec2_mix(from, to, 0.5);
    if (vec2_distance(from, to) > BORDER_STEP &&
        map_get(&mesher->by_place, place_key(middle)) != NO_INDEX) {
        gather_edge(mesher, from, middle);
        gather_edge(mesher, middle, to);
    } else {
        PUSH(mesher->arena, mesher->ring, map_get(&mesher->by_place, place_key(from)));
    }
}

// A fan round its first corner, or round its middle if its edges have further vertices.
static void triangulate(Mesher *mesher, Square square) {
    Indices *ring = &mesher->ring;
    ring->count = 0;
    for (int i = 0; i < 4; i++) {
        gather_edge(mesher, square_corner(square, i), square_corner(square, i + 1));
    }
    const size_t skipped = ring->count == 4;
    const uint32_t hub = skipped ? ring->items[0] : vertex_at(mesher, square_middle(square));
    for (size_t i = skipped; i < ring->count - skipped; i++) {
        PUSH(mesher->arena, mesher->mesh.corners, hub);
        PUSH(mesher->arena, mesher->mesh.corners, ring->items[i]);
        PUSH(mesher->arena, mesher->mesh.corners, ring->items[(i + 1) % ring->count]);
    }
}

// A larger town is seen from farther off.
static double least_side(const LandExtent *extent) {
    const size_t count = extent->town.count;
    if (extent->town_is_ground) {
        return count < 500 ? 8 : 32;
    }
    return count < 200 ? 2 : count < 5000 ? 4 : 16;
}

LandMesh land_mesh_make(Arena *arena, const LandExtent *extent) {
    Mesher mesher = {arena, extent, box_tree_build(arena, extent->town.items, extent->town.count),
                     least_side(extent)};
    // Four squares meet at the origin, and reach beyond the horizon of all the town.
    double side = HORIZON;
    for (size_t i = 0; i < 2 * extent->town.count; i++) {
        const Box *box = &extent->town.items[i / 2];
        while (side < vec3_length(i % 2 ? box->min : box->max) + HORIZON / 2) {
            side *= 2;
        }
    }
    for (int i = 0; i < 4; i++) {
        add_square(&mesher, (Square){square_corner((Square){{-side, -side}, side}, i), side});
    }
    for (size_t i = 0; i < mesher.squares.count; i++) {
        triangulate(&mesher, mesher.squares.items[i]);
    }
    return mesher.mesh;
}
