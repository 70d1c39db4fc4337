// Normals, areas and volumes.
#include "geom/mesh.h"

Vec3 face_area_vector(const Mesh *mesh, uint32_t face) {
    Vec3 twice = xyz(0, 0, 0);
    for (uint32_t r = 0; r < mesh->faces[face].ring_count; r++) {
        const Ring ring = face_ring(mesh, face, r);
        const Vec3 base = ring_vertex(mesh, ring, 0);
        for (uint32_t i = 2; i < ring.count; i++) {
            twice = vec3_add(twice, vec3_cross(vec3_sub(ring_vertex(mesh, ring, i - 1), base),
                                               vec3_sub(ring_vertex(mesh, ring, i), base)));
        }
    }
    return vec3_scale(twice, 0.5);
}

Vec3 face_centre(const Mesh *mesh, uint32_t face) {
    const Ring ring = face_ring(mesh, face, 0);
    Vec3 sum = xyz(0, 0, 0);
    for (uint32_t i = 0; i < ring.count; i++) {
        sum = vec3_add(sum, ring_vertex(mesh, ring, i));
    }
    return vec3_scale(sum, 1.0 / ring.count);
}

Frame face_frame(const Mesh *mesh, uint32_t face) {
    const Ring ring = face_ring(mesh, face, 0);
    const Vec3 first = ring_vertex(mesh, ring, 0);
    return frame_from(first, vec3_sub(ring_vertex(mesh, ring, 1), first),
                      face_area_vector(mesh, face), 2);
}

Polygon face_polygon(Arena *arena, const Mesh *mesh, uint32_t face, const Frame *frame) {
    Polygon polygon = {0};
    for (uint32_t r = 0; r < mesh->faces[face].ring_count; r++) {
        const Ring ring = face_ring(mesh, face, r);
        PUSH(arena, polygon.rings, (Ring){(uint32_t)polygon.points.count, ring.count});
        for (uint32_t i = 0; i < ring.count; i++) {
            PUSH(arena, polygon.points, frame_flatten(frame, ring_vertex(mesh, ring, i)));
        }
    }
    return polygon;
}

double mesh_area(const Mesh *mesh) {
    double area = 0;
    for (uint32_t face = 0; face < mesh->face_count; face++) {
        area += vec3_length(face_area_vector(mesh, face));
    }
    return area;
}

double mesh_volume(const Mesh *mesh) {
    double thrice = 0;
    for (uint32_t face = 0; face < mesh->face_count; face++) {
        thrice +=
            vec3_dot(face_area_vector(mesh, face), ring_vertex(mesh, face_ring(mesh, face, 0), 0));
    }
    return thrice / 3;
}

Box mesh_bounds(const Mesh *mesh) {
    Box box = mesh->vertex_count ? box_empty() : (Box){xyz(0, 0, 0), xyz(0, 0, 0)};
    for (uint32_t i = 0; i < mesh->vertex_count; i++) {
        box = box_including(box, mesh->vertices[i]);
    }
    return box;
}
