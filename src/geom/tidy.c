#include "geom/tidy.h"

#include "base/hash.h"
#include "base/map.h"
#include "geom/loops.h"
#include "geom/topology.h"

typedef struct {
    double x; // first, for compare_numbers
    uint32_t vertex;
} Placed;

// For each vertex, the one that stands for it.
static uint32_t *merge_vertices(Arena *arena, const Mesh *mesh, double distance) {
    Placed *row = NEW_UNSET(arena, Placed, mesh->vertex_count);
    uint32_t *leaders = NEW_UNSET(arena, uint32_t, mesh->vertex_count);
    for (uint32_t i = 0; i < mesh->vertex_count; i++) {
        row[i] = (Placed){mesh->vertices[i].x, leaders[i] = i};
    }
    array_sort(row, mesh->vertex_count, sizeof *row, compare_numbers);
    for (uint32_t i = 0; i < mesh->vertex_count; i++) {
        const uint32_t own = row[i].vertex;
        for (uint32_t k = i; leaders[own] == own && k-- > 0 && row[i].x - row[k].x <= distance;) {
            const uint32_t other = row[k].vertex;
            leaders[own] =
                leaders[other] == other &&
                        vec3_distance(mesh->vertices[own], mesh->vertices[other]) <= distance
                    ? other
                    : own;
        }
    }
    return leaders;
}

// Each corner moves to its vertex's leader, or goes if that is NO_INDEX. Rings of fewer than three
// go too.
static const Mesh *remapped(Arena *arena, const Mesh *mesh, const uint32_t *leaders) {
    MeshBuilder builder = {.arena = arena};
    mesh_add_vertices(&builder, mesh->vertices, mesh->vertex_count);
    for (uint32_t face = 0; face < mesh->face_count; face++) {
        for (uint32_t r = 0; r < mesh->faces[face].ring_count; r++) {
            const Ring ring = face_ring(mesh, face, r);
            ARRAY(Corner) kept = {0};
            for (uint32_t i = 0; i < ring.count; i++) {
                Corner corner = ring_corner(mesh, ring, i);
                corner.vertex = leaders[corner.vertex];
                if (corner.vertex != NO_INDEX &&
                    corner.vertex != leaders[ring_corner(mesh, ring, i + 1).vertex]) {
                    PUSH(arena, kept, corner);
                }
            }
            if (kept.count < 3 && !r) {
                break;
            }
            if (!r) {
                mesh_add_face(&builder, mesh->faces[face]);
            }
            for (size_t i = 0; kept.count >= 3 && i < kept.count; i++) {
                if (!i) {
                    mesh_add_ring(&builder);
                }
                mesh_add_corner(&builder, kept.items[i]);
            }
        }
    }
    return mesh_finish(&builder, false);
}

static const Mesh *without_spare_faces(Arena *arena, const Mesh *mesh, double area) {
    Indices kept = {0};
    Map seen = {0};
    for (uint32_t face = 0; face < mesh->face_count; face++) {
        const Ring corners = face_corners(mesh, face);
        uint64_t key = 0;
        for (uint32_t i = 0; i < corners.count; i++) {
            key += hash_pair(1, ring_corner(mesh, corners, i).vertex);
        }
        if (map_get(&seen, key) == NO_INDEX && vec3_length(face_area_vector(mesh, face)) > area) {
            map_put(arena, &seen, key, face);
            PUSH(arena, kept, face);
        }
    }
    return mesh_of_faces(arena, mesh, kept.items, kept.count);
}

static const Mesh *with_faces_joined(Arena *arena, const Mesh *mesh, double angle) {
    const HalfEdge *edges = mesh_half_edges(arena, mesh);
    bool *taken = NEW_ARRAY(arena, bool, mesh->face_count);
    MeshBuilder builder = {.arena = arena};
    mesh_add_vertices(&builder, mesh->vertices, mesh->vertex_count);
    for (uint32_t first = 0; first < mesh->face_count; first++) {
        const Vec3 normal = face_normal(mesh, first);
        Indices group = {&first, !taken[first], 0};
        Links links = {0};
        taken[first] = true;
        for (size_t g = 0; g < group.count; g++) {
            const Ring corners = face_corners(mesh, group.items[g]);
            for (uint32_t c = corners.first; c < corners.first + corners.count; c++) {
                const uint32_t other =
                    edges[c].twin == NO_INDEX ? first : edges[edges[c].twin].face;
                PUSH(arena, links, (Link){mesh->corners[c], edges[c].to});
                if (!taken[other] && mesh->faces[other].material == mesh->faces[first].material &&
                    vec3_dot(normal, face_normal(mesh, other)) >= cos(angle)) {
                    taken[other] = true;
                    PUSH(arena, group, other);
                }
            }
        }
        if (group.count == 1) {
            mesh_copy_face(&builder, mesh, first, 0, false);
        } else if (group.count) {
            mesh_add_linked_faces(&builder, &links, normal, mesh->faces[first]);
        }
    }
    return mesh_finish(&builder, false);
}

// A vertex stays if any face turns at it.
static const Mesh *straightened(Arena *arena, const Mesh *mesh, double angle) {
    uint32_t *leaders = NEW_UNSET(arena, uint32_t, mesh->vertex_count);
    for (uint32_t i = 0; i < mesh->vertex_count; i++) {
        leaders[i] = NO_INDEX;
    }
    for (uint32_t r = 0; r < mesh->ring_count; r++) {
        const Ring ring = mesh->rings[r];
        Vec3 last = ring_vertex(mesh, ring, ring.count - 1);
        for (uint32_t i = 0; i < ring.count; i++) {
            const Vec3 here = ring_vertex(mesh, ring, i);
            if (vec3_dot(vec3_unit(vec3_sub(here, last)),
                         vec3_unit(vec3_sub(ring_vertex(mesh, ring, i + 1), here))) < cos(angle)) {
                leaders[ring_corner(mesh, ring, i).vertex] = ring_corner(mesh, ring, i).vertex;
                last = here;
            }
        }
    }
    return remapped(arena, mesh, leaders);
}

const Mesh *mesh_tidied(Arena *arena, const Mesh *mesh, const Tidying *tidying) {
    const double angle = tidying->angle + 1e-5;
    mesh = remapped(arena, mesh, merge_vertices(arena, mesh, tidying->distance + 1e-6));
    mesh = tidying->drops_faces ? without_spare_faces(arena, mesh, tidying->area + 1e-12) : mesh;
    mesh = tidying->joins_faces ? with_faces_joined(arena, mesh, angle) : mesh;
    mesh = tidying->straightens ? straightened(arena, mesh, angle) : mesh;
    Mesh *tidy = mesh_of_faces(arena, mesh, NULL, mesh->face_count);
    tidy->closed = mesh_is_closed(arena, tidy);
    return tidy;
}
