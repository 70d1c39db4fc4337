#include "geom/plan.h"

#include "geom/wavefront.h"

// Edges that stood still have swept nothing.
static void add_swept_faces(MeshBuilder *builder, const Mesh *swept, FaceTag wanted, FaceTag tag,
                            bool reversed) {
    for (uint32_t face = 0; face < swept->face_count; face++) {
        if (swept->faces[face].tag == wanted) {
            mesh_copy_face(builder, swept, face, 0, reversed);
            LAST(builder->faces).tag = tag;
        }
    }
}

static const Mesh *sweep_flat(Arena *arena, const Polygon *polygon, SweepPhase phase,
                              bool outward) {
    const Mesh *swept = polygon_sweep(arena, polygon, &(SweepPlan){&phase, 1, 0});
    if (!swept) {
        return NULL;
    }
    MeshBuilder builder = {.arena = arena};
    mesh_add_vertices(&builder, swept->vertices, swept->vertex_count);
    add_swept_faces(&builder, swept, FACE_INSIDE, FACE_INSIDE, outward);
    add_swept_faces(&builder, swept, FACE_SLOPE, FACE_BORDER, outward);
    return mesh_of_faces(arena, mesh_finish(&builder, false), NULL, builder.faces.count);
}

const Mesh *plan_setback(Arena *arena, const Polygon *polygon, const double *distances) {
    double farthest = 0;
    for (size_t i = 0; i < polygon->points.count; i++) {
        farthest = greater(farthest, distances[i]);
    }
    double *speeds = NEW_UNSET(arena, double, polygon->points.count);
    for (size_t i = 0; i < polygon->points.count; i++) {
        speeds[i] = distances[i] > TINY ? distances[i] / farthest : 0;
    }
    return sweep_flat(arena, polygon, (SweepPhase){speeds, farthest, 0}, false);
}

const Mesh *plan_offset(Arena *arena, const Polygon *polygon, double distance) {
    if (distance <= 0) {
        return sweep_flat(arena, polygon, (SweepPhase){NULL, -distance, 0}, false);
    }
    const Polygon reversed = polygon_reversed(arena, polygon);
    return sweep_flat(arena, &reversed, (SweepPhase){NULL, distance, 0}, true);
}
