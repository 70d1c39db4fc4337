// Eaves and verges that reach beyond the walls.
#include "geom/roof.h"

#include "geom/topology.h"

// The normal equations of "move so far along each of these directions".
typedef struct {
    Vec3 rows[3];
    Vec3 wanted;
    double drop; // of an eave
} Demands;

static void demand(Demands *demands, Vec3 direction, double distance) {
    for (int i = 0; i < 3; i++) {
        demands->rows[i] = vec3_step(demands->rows[i], direction, direction.at[i]);
    }
    demands->wanted = vec3_step(demands->wanted, direction, distance);
}

// The shortest move that meets the demands best.
static Vec3 least_move(Demands demands) {
    Vec3 *rows = demands.rows;
    for (int i = 0; i < 3; i++) {
        rows[i].at[i] += 1e-6;
    }
    const Frame adjugate = {.axes = {vec3_cross(rows[1], rows[2]), vec3_cross(rows[2], rows[0]),
                                     vec3_cross(rows[0], rows[1])}};
    return vec3_scale(frame_direction_out(&adjugate, demands.wanted),
                      1 / vec3_dot(rows[0], adjugate.axes[0]));
}

static bool is_covering(const Face *face) {
    return face->tag == FACE_SLOPE || face->tag == FACE_INSIDE;
}

// Each vertex stays in the planes of its slopes, and leaves its gables by the overhang.
static const Demands *overhang_demands(Arena *arena, const Mesh *roof, const RoofEdge *edges,
                                       double eave, double gable) {
    Demands *demands = NEW_ARRAY(arena, Demands, roof->vertex_count);
    for (uint32_t f = 0; f < roof->face_count; f++) {
        const Face *face = &roof->faces[f];
        const Vec3 normal = face_normal(roof, f);
        const Ring corners = face_corners(roof, f);
        const bool free = face->tag == FACE_GABLE && face->source_edge != NO_INDEX &&
                          edges[face->source_edge] != ROOF_FIREWALL;
        for (uint32_t i = 0; face->tag != FACE_PLAIN && i < corners.count; i++) {
            Demands *at = &demands[ring_corner(roof, corners, i).vertex];
            demand(at, normal, free ? gable : 0);
            if (face->tag == FACE_SLOPE && ring_vertex(roof, corners, i).z <= TINY) {
                at->drop = eave * hypot(normal.x, normal.y);
            }
        }
    }
    for (uint32_t i = 0; i < roof->vertex_count; i++) {
        if (roof->vertices[i].z <= TINY) {
            demand(&demands[i], xyz(0, 0, -1), demands[i].drop);
        }
    }
    return demands;
}

const Mesh *roof_with_overhang(Arena *arena, const Mesh *roof, const RoofEdge *edges, double eave,
                               double gable) {
    if (eave <= 0 && gable <= 0) {
        return roof;
    }
    const Demands *demands = overhang_demands(arena, roof, edges, eave, gable);
    const double farthest = 3 * greater(eave, gable); // blunts the spike at a sharp corner
    MeshBuilder builder = {.arena = arena};
    mesh_add_vertices(&builder, roof->vertices, roof->vertex_count);
    for (uint32_t i = 0; i < roof->vertex_count; i++) {
        const Vec3 move = least_move(demands[i]);
        mesh_add_vertex(&builder, vec3_step(roof->vertices[i], move,
                                            farthest / greater(vec3_length(move), farthest)));
    }
    for (uint32_t face = 0; face < roof->face_count; face++) {
        mesh_copy_face(&builder, roof, face,
                       is_covering(&roof->faces[face]) ? roof->vertex_count : 0, false);
    }
    return mesh_of_faces(arena, mesh_finish(&builder, false), NULL, roof->face_count);
}
