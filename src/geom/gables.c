// Gables are chosen on a simplified outline, so that a wall with a jog or a kink counts as one.
#include "geom/gables.h"

#include "geom/wavefront.h"

typedef struct {
    Polygon polygon;
    Indices starts; // for each wall: the outline's first edge in it
    RoofEdge *kinds;
} Walls;

// The outline's edges from `starts[wall]` up to this one make up the wall.
static uint32_t wall_end(const Walls *walls, uint32_t wall) {
    return walls->starts.items[polygon_next(&walls->polygon, wall)];
}

static Walls simplify(Arena *arena, const Polygon *outline, const RoofEdge *edges) {
    const double tolerance = clamped(0.07 * sqrt(polygon_area(outline)), 0.05, 0.9);
    Walls walls = {0};
    for (size_t r = 0; r < outline->rings.count; r++) {
        const Ring ring = outline->rings.items[r];
        const Indices corners =
            ring_corners(arena, outline->points.items + ring.first, ring.count, tolerance);
        PUSH(arena, walls.polygon.rings,
             (Ring){(uint32_t)walls.starts.count, (uint32_t)corners.count});
        for (size_t i = 0; i < corners.count; i++) {
            PUSH(arena, walls.starts, ring.first + corners.items[i]);
            PUSH(arena, walls.polygon.points, outline->points.items[LAST(walls.starts)]);
        }
    }
    walls.kinds = NEW_ARRAY(arena, RoofEdge, walls.starts.count);
    for (uint32_t wall = 0; wall < walls.starts.count; wall++) {
        double balance = 0;
        for (uint32_t i = walls.starts.items[wall]; i != wall_end(&walls, wall);
             i = polygon_next(outline, i)) {
            balance += vec2_length(polygon_edge(outline, i)) * (edges[i] == ROOF_FIREWALL ? 1 : -1);
        }
        walls.kinds[wall] = balance > 0 ? ROOF_FIREWALL : ROOF_EAVE;
    }
    return walls;
}

// Every edge follows its wall: a short return in a firewall is no eave, and the reverse.
static void apply(const Walls *walls, const Polygon *outline, RoofEdge *edges) {
    for (uint32_t wall = 0; wall < walls->starts.count; wall++) {
        for (uint32_t i = walls->starts.items[wall]; i != wall_end(walls, wall);
             i = polygon_next(outline, i)) {
            edges[i] = walls->kinds[wall];
        }
    }
}

static double wall_length(const Walls *walls, uint32_t wall) {
    return vec2_length(polygon_edge(&walls->polygon, wall));
}

static Vec2 wall_along(const Walls *walls, uint32_t wall) {
    return vec2_unit(polygon_edge(&walls->polygon, wall));
}

void gables_tidy(Arena *arena, const Polygon *polygon, RoofEdge *edges) {
    Walls walls = simplify(arena, polygon, edges);
    double eaves = 0;
    for (uint32_t wall = 0; wall < walls.starts.count; wall++) {
        eaves += walls.kinds[wall] == ROOF_EAVE ? wall_length(&walls, wall) : 0;
    }
    for (uint32_t wall = 0; eaves < 0.12 * polygon_perimeter(polygon) && wall < walls.starts.count;
         wall++) {
        walls.kinds[wall] = ROOF_EAVE;
    }
    apply(&walls, polygon, edges);
}

// Two eaves run away from it, about square to it and about parallel.
static bool closes_a_wing(const Walls *walls, uint32_t wall) {
    const uint32_t before = polygon_previous(&walls->polygon, wall);
    const uint32_t after = polygon_next(&walls->polygon, wall);
    return walls->kinds[wall] == ROOF_EAVE && walls->kinds[before] == ROOF_EAVE &&
           walls->kinds[after] == ROOF_EAVE &&
           vec2_cross(wall_along(walls, before), wall_along(walls, wall)) > 0.7 &&
           vec2_cross(wall_along(walls, wall), wall_along(walls, after)) > 0.7 &&
           vec2_dot(wall_along(walls, before), wall_along(walls, after)) < -0.75;
}

// The free end of a terrace.
static bool mirrors_a_firewall(const Walls *walls, uint32_t wall) {
    double opposite = 0;
    for (uint32_t i = 0; i < walls->starts.count; i++) {
        if (walls->kinds[i] == ROOF_FIREWALL &&
            vec2_dot(wall_along(walls, i), wall_along(walls, wall)) < -0.9) {
            opposite += wall_length(walls, i);
        }
    }
    return wall_length(walls, wall) < 1.35 * opposite;
}

// The walls that a hipped roof would give a triangle.
static const bool *find_hip_ends(Arena *arena, const Walls *walls) {
    const size_t count = walls->starts.count;
    double *speeds = NEW_UNSET(arena, double, count);
    for (size_t i = 0; i < count; i++) {
        speeds[i] = walls->kinds[i] == ROOF_EAVE;
    }
    const Mesh *hipped = polygon_sweep(arena, &walls->polygon,
                                       &(SweepPlan){&(SweepPhase){speeds, INFINITY, 1}, 1, 0});
    bool *ends = NEW_ARRAY(arena, bool, count);
    for (uint32_t face = 0; hipped && face < hipped->face_count; face++) {
        if (hipped->faces[face].source_edge != NO_INDEX && face_corners(hipped, face).count == 3) {
            ends[hipped->faces[face].source_edge] = true;
        }
    }
    return ends;
}

void gables_at_wing_ends(Arena *arena, const Polygon *polygon, RoofEdge *edges) {
    Walls walls = simplify(arena, polygon, edges);
    const bool *hip_ends = find_hip_ends(arena, &walls);
    const Vec2 front = vec2_unit(polygon_edge(polygon, 0));
    // The shortest first; on a square the ridge runs along the front.
    for (;;) {
        uint32_t best = NO_INDEX;
        double least = INFINITY;
        for (uint32_t wall = 0; wall < walls.starts.count; wall++) {
            const double cost =
                wall_length(&walls, wall) + 0.01 * fabs(vec2_dot(front, wall_along(&walls, wall)));
            if (cost < least && closes_a_wing(&walls, wall) &&
                (hip_ends[wall] || mirrors_a_firewall(&walls, wall))) {
                best = wall;
                least = cost;
            }
        }
        if (best == NO_INDEX) {
            break;
        }
        walls.kinds[best] = ROOF_GABLE;
    }
    apply(&walls, polygon, edges);
}

void gables_across(Arena *arena, const Polygon *polygon, Vec2 ridge, RoofEdge *edges) {
    Walls walls = simplify(arena, polygon, edges);
    for (uint32_t wall = 0; wall < walls.starts.count; wall++) {
        if (fabs(vec2_dot(wall_along(&walls, wall), ridge)) >= sqrt(0.5) - 1e-9) {
            walls.kinds[wall] = ROOF_EAVE;
        } else if (walls.kinds[wall] == ROOF_EAVE) {
            walls.kinds[wall] = ROOF_GABLE;
        }
    }
    apply(&walls, polygon, edges);
}

void gables_at_back(Arena *arena, const Polygon *polygon, const Vec2 *ridge, RoofEdge *edges) {
    Walls walls = simplify(arena, polygon, edges);
    uint32_t back = 0;
    double best = -INFINITY;
    for (uint32_t wall = 0; wall < walls.polygon.rings.items[0].count; wall++) {
        const double merit = ridge ? -vec2_dot(polygon_edge(&walls.polygon, wall), *ridge)
                                   : wall_length(&walls, wall);
        if (merit > best + 1e-6) {
            back = wall;
            best = merit;
        }
    }
    walls.kinds[back] = walls.kinds[back] == ROOF_EAVE ? ROOF_GABLE : ROOF_FIREWALL;
    apply(&walls, polygon, edges);
}

void gables_hip(Arena *arena, const Polygon *polygon, const Vec2 *toward, RoofEdge *edges) {
    const Walls walls = simplify(arena, polygon, edges);
    for (uint32_t wall = 0; wall < walls.starts.count; wall++) {
        if (toward && vec2_dot(polygon_edge_outward(&walls.polygon, wall), *toward) <= 0.5) {
            continue;
        }
        for (uint32_t i = walls.starts.items[wall]; i != wall_end(&walls, wall);
             i = polygon_next(polygon, i)) {
            edges[i] = edges[i] == ROOF_GABLE ? ROOF_HIPPED_END : edges[i];
        }
    }
}

bool gables_give_way(const Polygon *polygon, RoofEdge *edges) {
    double shortest = INFINITY;
    for (uint32_t i = 0; i < polygon->points.count; i++) {
        shortest = edges[i] == ROOF_EAVE ? shortest
                                         : lesser(shortest, vec2_length(polygon_edge(polygon, i)));
    }
    for (uint32_t i = 0; i < polygon->points.count; i++) {
        edges[i] = vec2_length(polygon_edge(polygon, i)) <= 2 * shortest ? ROOF_EAVE : edges[i];
    }
    return isfinite(shortest);
}

static uint32_t longest_eave(const Polygon *polygon, const RoofEdge *edges, const Vec2 *against) {
    uint32_t longest = NO_INDEX;
    double length = 0;
    for (uint32_t i = 0; i < polygon->rings.items[0].count; i++) {
        const Vec2 edge = polygon_edge(polygon, i);
        if (edges[i] == ROOF_EAVE && vec2_length(edge) > length + 1e-6 &&
            (!against || vec2_dot(vec2_unit(edge), vec2_unit(*against)) < -0.95)) {
            longest = i;
            length = vec2_length(edge);
        }
    }
    return longest;
}

void gables_add_crossing(Arena *arena, Polygon *polygon, RoofEdge **edges) {
    const uint32_t front = longest_eave(polygon, *edges, NULL);
    if (front == NO_INDEX) {
        return;
    }
    const Vec2 along = polygon_edge(polygon, front);
    const uint32_t back = longest_eave(polygon, *edges, &along);
    const double widest = 2 * roof_run(arena, polygon, *edges);
    Polygon cut = {0};
    ARRAY(RoofEdge) kinds = {0};
    for (size_t r = 0; r < polygon->rings.count; r++) {
        const Ring ring = polygon->rings.items[r];
        Points points = {0};
        for (uint32_t i = ring.first; i < ring.first + ring.count; i++) {
            const double half = lesser(widest / vec2_length(polygon_edge(polygon, i)), 0.6) / 2;
            const double shares[] = {0, 0.5 - half, 0.5 + half};
            for (int piece = 0; piece < (widest > 0 && (i == front || i == back) ? 3 : 1);
                 piece++) {
                PUSH(arena, points,
                     vec2_step(polygon->points.items[i], polygon_edge(polygon, i), shares[piece]));
                PUSH(arena, kinds, piece == 1 ? ROOF_GABLE : (*edges)[i]);
            }
        }
        polygon_add_ring(arena, &cut, points.items, points.count);
    }
    *polygon = cut;
    *edges = kinds.items;
}
