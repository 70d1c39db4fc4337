// Ear clipping. Each hole is first joined to the outline by a bridge that is walked both ways.
#include "geom/triangulate.h"

// Up to this many points the plumpest ear is taken each time; beyond, the first good one.
enum { CHOOSY_POINTS = 64 };

typedef struct {
    Vec2 at;
    uint32_t point;
    uint32_t previous, next;
} Node;

typedef struct {
    Arena *arena;
    ARRAY(Node) nodes;
} Outline;

static bool same_place(Vec2 a, Vec2 b) {
    return fabs(a.x - b.x) < TINY / 100 && fabs(a.y - b.y) < TINY / 100;
}

// True if the direction to `target` leaves the node into the polygon.
static bool opens_to(const Node *nodes, uint32_t node, Vec2 target) {
    const Vec2 at = nodes[node].at;
    const Vec2 back = vec2_sub(nodes[nodes[node].previous].at, at);
    return vec2_clockwise_angle(back, vec2_sub(target, at)) <
           vec2_clockwise_angle(back, vec2_sub(nodes[nodes[node].next].at, at));
}

static bool is_clear(const Outline *outline, Vec2 from, Vec2 to) {
    for (size_t i = 0; i < outline->nodes.count; i++) {
        const Vec2 a = outline->nodes.items[i].at;
        const Vec2 b = outline->nodes.items[outline->nodes.items[i].next].at;
        if (same_place(a, from) || same_place(a, to)) {
            continue;
        }
        const bool crosses = !same_place(b, from) && !same_place(b, to) &&
                             (vec2_turn(from, to, a) > 0) != (vec2_turn(from, to, b) > 0) &&
                             (vec2_turn(a, b, from) > 0) != (vec2_turn(a, b, to) > 0);
        if (crosses || segment_distance(from, to, a) < TINY) {
            return false;
        }
    }
    return true;
}

static void join(Node *nodes, uint32_t from, uint32_t to) {
    nodes[from].next = to;
    nodes[to].previous = from;
}

static void add_bridge(Outline *outline, uint32_t outer, uint32_t inner) {
    const Node outer_node = outline->nodes.items[outer];
    const Node inner_node = outline->nodes.items[inner];
    if (same_place(outer_node.at, inner_node.at)) {
        join(outline->nodes.items, outer, inner_node.next);
        join(outline->nodes.items, inner, outer_node.next);
        return;
    }
    const uint32_t copies = (uint32_t)outline->nodes.count;
    PUSH(outline->arena, outline->nodes, inner_node);
    PUSH(outline->arena, outline->nodes, outer_node);
    Node *nodes = outline->nodes.items;
    join(nodes, outer, inner);
    join(nodes, inner_node.previous, copies);
    join(nodes, copies, copies + 1);
    join(nodes, copies + 1, outer_node.next);
}

// Takes the shortest bridge that crosses nothing; a hole that touches the outline needs none.
static bool bridge_hole(Outline *outline, Ring hole) {
    const Node *nodes = outline->nodes.items;
    uint32_t best[2] = {NO_INDEX, NO_INDEX};
    double shortest = INFINITY;
    uint32_t outer = 0;
    do {
        for (uint32_t inner = hole.first; inner < hole.first + hole.count; inner++) {
            const Vec2 a = nodes[outer].at;
            const Vec2 b = nodes[inner].at;
            const double length = vec2_distance(a, b);
            if (length < shortest &&
                (same_place(a, b) ? opens_to(nodes, outer, nodes[nodes[inner].next].at)
                                  : opens_to(nodes, outer, b) && opens_to(nodes, inner, a) &&
                                        is_clear(outline, a, b))) {
                shortest = length;
                best[0] = outer;
                best[1] = inner;
            }
        }
        outer = nodes[outer].next;
    } while (outer != 0);
    if (best[0] != NO_INDEX) {
        add_bridge(outline, best[0], best[1]);
    }
    return best[0] != NO_INDEX;
}

// A hole may be hidden behind others until those are joined.
static void bridge_holes(Outline *outline, const Polygon *polygon) {
    bool *joined = NEW_ARRAY(outline->arena, bool, polygon->rings.count);
    for (bool progress = true; progress;) {
        progress = false;
        for (size_t i = 1; i < polygon->rings.count; i++) {
            if (!joined[i] && bridge_hole(outline, polygon->rings.items[i])) {
                joined[i] = progress = true;
            }
        }
    }
}

// 0 for a flat or reflex corner, and largest for an equilateral triangle.
static double plumpness(const Node *nodes, uint32_t tip) {
    const Vec2 a = nodes[nodes[tip].previous].at;
    const Vec2 b = nodes[tip].at;
    const Vec2 c = nodes[nodes[tip].next].at;
    const double around = vec2_distance(a, b) + vec2_distance(b, c) + vec2_distance(c, a);
    const double turn = vec2_turn(a, b, c);
    return turn > around * TINY / 100 ? turn / (around * around) : 0;
}

static bool is_ear(const Node *nodes, uint32_t tip) {
    const uint32_t before = nodes[tip].previous;
    const Vec2 a = nodes[before].at;
    const Vec2 b = nodes[tip].at;
    const Vec2 c = nodes[nodes[tip].next].at;
    // A point that lies on the new edge would be left in a triangle without area.
    const double slack = -vec2_distance(a, c) * TINY / 10;
    for (uint32_t i = nodes[nodes[tip].next].next; i != before; i = nodes[i].next) {
        const Vec2 p = nodes[i].at;
        if (vec2_turn(c, a, p) >= slack && vec2_turn(a, b, p) >= 0 && vec2_turn(b, c, p) >= 0 &&
            !same_place(p, a) && !same_place(p, b) && !same_place(p, c)) {
            return false;
        }
    }
    return true;
}

// Without an ear the outline is degenerate, and its flattest corner does the least harm.
static uint32_t choose_ear(const Node *nodes, uint32_t start, size_t count) {
    uint32_t best = NO_INDEX;
    uint32_t flattest = start;
    double best_plumpness = 0;
    double least_turn = INFINITY;
    uint32_t tip = start;
    for (size_t i = 0; i < count && (best == NO_INDEX || count <= CHOOSY_POINTS);
         i++, tip = nodes[tip].next) {
        const double plump = plumpness(nodes, tip);
        if (plump > best_plumpness * (1 + 1e-6) && is_ear(nodes, tip)) {
            best = tip;
            best_plumpness = plump;
        }
        const double turn = fabs(
            vec2_turn(nodes[nodes[tip].previous].at, nodes[tip].at, nodes[nodes[tip].next].at));
        if (turn < least_turn) {
            flattest = tip;
            least_turn = turn;
        }
    }
    return best == NO_INDEX ? flattest : best;
}

static void add_triangle(Arena *arena, Indices *triangles, uint32_t a, uint32_t b, uint32_t c) {
    PUSH(arena, *triangles, a);
    PUSH(arena, *triangles, b);
    PUSH(arena, *triangles, c);
}

void polygon_triangulate(Arena *arena, const Polygon *polygon, Indices *triangles) {
    Outline outline = {.arena = arena};
    for (uint32_t i = 0; i < polygon->points.count; i++) {
        PUSH(arena, outline.nodes,
             (Node){polygon->points.items[i], i, polygon_previous(polygon, i),
                    polygon_next(polygon, i)});
    }
    if (outline.nodes.count < 3) {
        return;
    }
    bridge_holes(&outline, polygon);
    Node *nodes = outline.nodes.items;
    size_t count = 1;
    for (uint32_t i = nodes[0].next; i != 0; i = nodes[i].next) {
        count++;
    }
    for (uint32_t start = 0; count >= 3; count--) {
        const Node tip = nodes[choose_ear(nodes, start, count)];
        add_triangle(arena, triangles, nodes[tip.previous].point, tip.point, nodes[tip.next].point);
        join(nodes, tip.previous, tip.next);
        start = nodes[tip.next].next;
    }
}

static bool is_strictly_convex(const Mesh *mesh, Ring ring, Vec3 normal) {
    for (uint32_t i = 0; i < ring.count; i++) {
        const Vec3 tip = ring_vertex(mesh, ring, i + 1);
        const Vec3 in = vec3_sub(tip, ring_vertex(mesh, ring, i));
        const Vec3 out = vec3_sub(ring_vertex(mesh, ring, i + 2), tip);
        const double turn = vec3_dot(vec3_cross(in, out), normal);
        if (turn <= 0 || turn * turn < 1e-3 * vec3_dot(in, in) * vec3_dot(out, out)) {
            return false;
        }
    }
    return true;
}

void face_triangulate(Arena *arena, const Mesh *mesh, uint32_t face, Indices *triangles) {
    const Ring corners = face_corners(mesh, face);
    if (mesh->faces[face].ring_count == 1 &&
        (corners.count == 3 || is_strictly_convex(mesh, corners, face_normal(mesh, face)))) {
        for (uint32_t i = 2; i < corners.count; i++) {
            add_triangle(arena, triangles, corners.first, corners.first + i - 1, corners.first + i);
        }
        return;
    }
    const Frame frame = face_frame(mesh, face);
    const Polygon polygon = face_polygon(arena, mesh, face, &frame);
    const size_t first = triangles->count;
    polygon_triangulate(arena, &polygon, triangles);
    for (size_t i = first; i < triangles->count; i++) {
        triangles->items[i] += corners.first;
    }
}

Vec2 polygon_inner_point(Arena *arena, const Polygon *polygon) {
    Indices triangles = {0};
    polygon_triangulate(arena, polygon, &triangles);
    Vec2 best = polygon->points.items[0];
    double largest = 0;
    for (size_t i = 0; i < triangles.count; i += 3) {
        const Vec2 *points = polygon->points.items;
        const Vec2 corners[] = {points[triangles.items[i]], points[triangles.items[i + 1]],
                                points[triangles.items[i + 2]]};
        if (ring_area(corners, 3) > largest) {
            largest = ring_area(corners, 3);
            best = vec2_mix(corners[0], vec2_mix(corners[1], corners[2], 0.5), 2.0 / 3);
        }
    }
    return best;
}
