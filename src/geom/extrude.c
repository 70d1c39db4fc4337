#include "geom/extrude.h"

// Neighbouring sides that turn by less than this belong to a curve.
static const double SMOOTH_TURN_COSINE = 0.9;
static const double SHORTEST_FLAT_SIDE = 0.5;

// The copy gets vertices of its own, one for each corner in order from `first`.
static void add_lid(MeshBuilder *builder, const Mesh *mesh, uint32_t face, uint32_t first,
                    bool reversed) {
    const uint32_t corners = face_corners(mesh, face).first;
    Face like = mesh->faces[face];
    like.tag = FACE_PLAIN;
    mesh_add_face(builder, like);
    for (uint32_t r = 0; r < like.ring_count; r++) {
        const Ring ring = face_ring(mesh, face, r);
        mesh_add_ring(builder);
        for (uint32_t i = 0; i < ring.count; i++) {
            const uint32_t at = ring.first + corner_order(i, ring.count, reversed);
            Corner corner = mesh->corners[at];
            corner.vertex = first + at - corners;
            mesh_add_corner(builder, corner);
        }
    }
}

static bool is_on_curve(const Mesh *mesh, Ring ring, uint32_t i) {
    const Vec3 edge = vec3_sub(ring_vertex(mesh, ring, i + 1), ring_vertex(mesh, ring, i));
    const Vec3 before =
        vec3_sub(ring_vertex(mesh, ring, i), ring_vertex(mesh, ring, i + ring.count - 1));
    const Vec3 after = vec3_sub(ring_vertex(mesh, ring, i + 2), ring_vertex(mesh, ring, i + 1));
    const Vec3 along = vec3_unit(edge);
    return vec3_length(edge) < SHORTEST_FLAT_SIDE &&
           greater(vec3_dot(along, vec3_unit(before)), vec3_dot(along, vec3_unit(after))) >
               SMOOTH_TURN_COSINE;
}

void extrude_face(MeshBuilder *builder, const Mesh *mesh, uint32_t face, const Vec3 *shifts) {
    const Ring corners = face_corners(mesh, face);
    const uint32_t base = (uint32_t)builder->vertices.count;
    const uint32_t top = base + corners.count;
    for (uint32_t i = 0; i < 2 * corners.count; i++) {
        const Vec3 vertex = ring_vertex(mesh, corners, i);
        mesh_add_vertex(builder,
                        i < corners.count ? vertex : vec3_add(vertex, shifts[i - corners.count]));
    }
    const bool backward = vec3_dot(shifts[0], face_area_vector(mesh, face)) < 0;
    add_lid(builder, mesh, face, base, !backward);
    add_lid(builder, mesh, face, top, backward);
    for (uint32_t r = 0; r < mesh->faces[face].ring_count; r++) {
        const Ring ring = face_ring(mesh, face, r);
        for (uint32_t i = 0; i < ring.count; i++) {
            const uint32_t a = ring.first - corners.first + i;
            const uint32_t b = ring.first - corners.first + (i + 1) % ring.count;
            const uint32_t low = backward ? top : base;
            const uint32_t high = backward ? base : top;
            const Face side = {.smooth = is_on_curve(mesh, ring, i),
                               .material = mesh->faces[face].material};
            mesh_add_simple_face(builder, side, (uint32_t[]){low + a, low + b, high + b, high + a},
                                 4);
        }
    }
}

void pyramid_on_face(MeshBuilder *builder, const Mesh *mesh, uint32_t face, Vec3 apex, Face sides) {
    const Ring ring = face_ring(mesh, face, 0);
    const bool backward =
        vec3_dot(vec3_sub(apex, ring_vertex(mesh, ring, 0)), face_area_vector(mesh, face)) < 0;
    const uint32_t tip = mesh_add_vertex(builder, apex);
    uint32_t *bottom = NEW_UNSET(builder->arena, uint32_t, ring.count);
    for (uint32_t i = 0; i < ring.count; i++) {
        bottom[corner_order(i, ring.count, !backward)] =
            mesh_add_vertex(builder, ring_vertex(mesh, ring, i));
    }
    mesh_add_simple_face(builder, (Face){0}, bottom, ring.count);
    for (uint32_t i = 0; i < ring.count; i++) {
        const uint32_t a = tip + 1 + i;
        const uint32_t b = tip + 1 + (i + 1) % ring.count;
        mesh_add_simple_face(builder, sides, (uint32_t[]){backward ? b : a, backward ? a : b, tip},
                             3);
    }
}
