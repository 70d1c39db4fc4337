#include "geom/roof.h"

#include "geom/loops.h"
#include "geom/topology.h"
#include "geom/wavefront.h"

static const Face BOTTOM = {.source_edge = NO_INDEX};

static const double *edge_speeds(Arena *arena, const Polygon *polygon, const RoofEdge *edges,
                                 double hip_speed) {
    double *speeds = NEW_UNSET(arena, double, polygon->points.count);
    for (size_t i = 0; i < polygon->points.count; i++) {
        speeds[i] = edges[i] == ROOF_HIPPED_END ? hip_speed : edges[i] == ROOF_EAVE;
    }
    return speeds;
}

static bool are_leaning(const Hips *hips, double height) {
    return height >= hips->from - TINY && height < hips->until - TINY;
}

// The height at which the hipped ends next start or stop leaning.
static double next_change(const Hips *hips, double height) {
    if (are_leaning(hips, height)) {
        return hips->until;
    }
    return height < hips->from - TINY ? hips->from : INFINITY;
}

static SweepPlan plan_phases(Arena *arena, const Polygon *polygon, const RoofShape *shape) {
    ARRAY(SweepPhase) phases = {0};
    double height = 0;
    for (size_t i = 0; i < shape->pitch_count; i++) {
        const double slope = shape->pitches[i].slope;
        for (double run = shape->pitches[i].run; run > TINY && height < shape->max_height - TINY;) {
            const double until = lesser(next_change(&shape->hips, height), shape->max_height);
            const double hip_speed = are_leaning(&shape->hips, height) ? shape->hips.run_share : 0;
            const double duration = lesser(run, (until - height) / slope);
            PUSH(arena, phases,
                 (SweepPhase){edge_speeds(arena, polygon, shape->edges, hip_speed), duration,
                              slope});
            height += duration * slope;
            run = isinf(duration) ? 0 : run - duration;
        }
    }
    return (SweepPlan){phases.items, phases.count, shape->valleys};
}

// The bottom is whatever closes the surface, so it takes in any points that the sweep merged.
const Mesh *roof_close_underneath(Arena *arena, const Mesh *surface, bool smooth) {
    const HalfEdge *edges = mesh_half_edges(arena, surface);
    Links open = {0};
    for (uint32_t i = 0; i < surface->corner_count; i++) {
        if (edges[i].twin == NO_INDEX) {
            PUSH(arena, open, link_between(edges[i].to, edges[i].from));
        }
    }
    MeshBuilder builder = {.arena = arena};
    mesh_add_vertices(&builder, surface->vertices, surface->vertex_count);
    if (!mesh_add_linked_faces(&builder, &open, xyz(0, 0, -1), BOTTOM)) {
        return NULL;
    }
    for (uint32_t face = 0; face < surface->face_count; face++) {
        mesh_copy_face(&builder, surface, face, 0, false);
        LAST(builder.faces).smooth = smooth && surface->faces[face].tag == FACE_SLOPE;
    }
    const Mesh *roof = mesh_finish(&builder, true);
    return mesh_of_faces(arena, roof, NULL, roof->face_count);
}

const Mesh *roof_swept(Arena *arena, const Polygon *polygon, const RoofShape *shape) {
    const SweepPlan plan = plan_phases(arena, polygon, shape);
    const Mesh *surface = plan.phase_count ? polygon_sweep(arena, polygon, &plan) : NULL;
    return surface ? roof_close_underneath(arena, surface, shape->smooth) : NULL;
}

const Mesh *roof_raised_to(Arena *arena, const Mesh *roof, double height) {
    const double top = mesh_bounds(roof).max.z;
    if (top < TINY || top > height - 1e-4) {
        return roof;
    }
    Vec3 *vertices = NULL;
    const Mesh *raised = mesh_movable_copy(arena, roof, &vertices);
    for (uint32_t i = 0; i < raised->vertex_count; i++) {
        vertices[i].z *= height / top;
    }
    return raised;
}

double roof_run(Arena *arena, const Polygon *polygon, const RoofEdge *edges) {
    const SweepPhase phase = {edge_speeds(arena, polygon, edges, 0), INFINITY, 1};
    const Mesh *surface = polygon_sweep(arena, polygon, &(SweepPlan){&phase, 1, 0});
    return surface ? mesh_bounds(surface).max.z : 0;
}

const Mesh *roof_shed(Arena *arena, const Polygon *polygon, uint32_t edge, double slope) {
    const Vec2 inward = vec2_scale(polygon_edge_outward(polygon, edge), -slope);
    const uint32_t count = (uint32_t)polygon->points.count;
    double lowest = INFINITY;
    for (uint32_t i = 0; i < count; i++) {
        lowest = lesser(lowest, vec2_dot(inward, polygon->points.items[i]));
    }
    MeshBuilder builder = {.arena = arena};
    mesh_add_polygon(&builder, polygon, BOTTOM, true);
    uint32_t *tops = NEW_UNSET(arena, uint32_t, count);
    for (uint32_t i = 0; i < count; i++) {
        const Vec2 at = polygon->points.items[i];
        const double height = vec2_dot(inward, at) - lowest;
        tops[i] = height > TINY ? mesh_add_vertex(&builder, xyz(at.x, at.y, height)) : i;
    }
    Links top = {0};
    for (uint32_t i = 0; i < count; i++) {
        const uint32_t from = (edge + i) % count;
        PUSH(arena, top, link_between(tops[from], tops[polygon_next(polygon, from)]));
    }
    mesh_add_linked_faces(&builder, &top, xyz(0, 0, 1),
                          (Face){.tag = FACE_SLOPE, .source_edge = edge});
    for (uint32_t i = 0; i < count; i++) {
        const uint32_t next = polygon_next(polygon, i);
        mesh_add_simple_face(&builder, (Face){.tag = FACE_GABLE, .source_edge = i},
                             (uint32_t[]){i, next, tops[next], tops[i]}, 4);
    }
    return mesh_finish(&builder, true);
}

const Mesh *roof_with_parapet(Arena *arena, const Polygon *polygon, double height,
                              double thickness) {
    const Mesh *plan =
        polygon_sweep(arena, polygon, &(SweepPlan){&(SweepPhase){NULL, thickness, 0}, 1, 0});
    if (!plan) {
        return NULL;
    }
    // Three copies of the plan's vertices: at the coping, at the deck and at the bottom.
    const double levels[] = {height, lesser(height / 2, 0.1), 0};
    const uint32_t count = plan->vertex_count;
    MeshBuilder builder = {.arena = arena};
    for (uint32_t i = 0; i < 3 * count; i++) {
        mesh_add_vertex(&builder, xyz(plan->vertices[i % count].x, plan->vertices[i % count].y,
                                      levels[i / count]));
    }
    for (uint32_t face = 0; face < plan->face_count; face++) {
        const bool deck = plan->faces[face].tag == FACE_INSIDE;
        mesh_copy_face(&builder, plan, face, deck ? count : 0, false);
        LAST(builder.faces).tag = deck ? FACE_INSIDE : FACE_BORDER;
    }
    const HalfEdge *edges = mesh_half_edges(arena, plan);
    for (uint32_t i = 0; i < plan->corner_count; i++) {
        const HalfEdge edge = edges[i];
        const bool outer = edge.twin == NO_INDEX;
        if (plan->faces[edge.face].tag != FACE_INSIDE &&
            (outer || plan->faces[edges[edge.twin].face].tag == FACE_INSIDE)) {
            const uint32_t foot = outer ? 2 * count : count;
            mesh_add_simple_face(
                &builder, (Face){.tag = outer ? FACE_GABLE : FACE_PLAIN, .source_edge = NO_INDEX},
                (uint32_t[]){foot + edge.from, foot + edge.to, edge.to, edge.from}, 4);
        }
    }
    return roof_close_underneath(arena, mesh_finish(&builder, false), false);
}
