#include "tiles/geometric_error.h"

enum { SAMPLES = 100 };

static Vec3 vertex_of(const Submesh *submesh, size_t index) {
    return vec3_of_floats(&submesh->positions[3 * index]);
}

static double segment_distance_in_space(Vec3 a, Vec3 b, Vec3 point) {
    const Vec3 along = vec3_sub(b, a);
    return vec3_distance(point, vec3_step(a, along,
                                          clamped(vec3_dot(vec3_sub(point, a), along) /
                                                      greater(vec3_dot(along, along), 1e-18),
                                                  0, 1)));
}

static double triangle_distance(const Vec3 corners[3], Vec3 point) {
    const Vec3 normal =
        vec3_cross(vec3_sub(corners[1], corners[0]), vec3_sub(corners[2], corners[0]));
    double to_edges = INFINITY;
    bool is_over = vec3_dot(normal, normal) > 0;
    for (int i = 0; i < 3; i++) {
        const Vec3 next = corners[(i + 1) % 3];
        is_over &= vec3_dot(vec3_cross(vec3_sub(next, corners[i]), vec3_sub(point, corners[i])),
                            normal) >= 0;
        to_edges = lesser(to_edges, segment_distance_in_space(corners[i], next, point));
    }
    return is_over ? fabs(vec3_dot(vec3_sub(point, corners[0]), vec3_unit(normal))) : to_edges;
}

// Gives up at the first triangle within `enough`.
static double distance_to(const Building *building, Vec3 point, double enough) {
    double least = INFINITY;
    for (size_t p = 0; p < building->submeshes.count; p++) {
        const Submesh *submesh = &building->submeshes.items[p];
        for (size_t i = 0; least > enough && i < 3 * submesh->triangle_count; i += 3) {
            const Vec3 corners[] = {vertex_of(submesh, submesh->indices[i]),
                                    vertex_of(submesh, submesh->indices[i + 1]),
                                    vertex_of(submesh, submesh->indices[i + 2])};
            const Box reach =
                box_grown(box_including(box_around(corners[0], corners[1]), corners[2]), least);
            least = boxes_meet(&reach, &(Box){point, point})
                        ? lesser(least, triangle_distance(corners, point))
                        : least;
        }
    }
    return least;
}

static double farthest_of(const Building *from, const Building *to, double farthest) {
    for (size_t p = 0; to->submeshes.count && p < from->submeshes.count; p++) {
        const Submesh *submesh = &from->submeshes.items[p];
        const size_t step = submesh->vertex_count * from->submeshes.count / SAMPLES + 1;
        bool has_top = false;
        for (size_t i = 0; i < submesh->vertex_count; i++) {
            const bool is_top = !has_top && submesh->positions[3 * i + 1] == submesh->max[1];
            has_top |= is_top;
            farthest = is_top || i % step == 0
                           ? greater(farthest, distance_to(to, vertex_of(submesh, i), farthest))
                           : farthest;
        }
    }
    return farthest;
}

double building_deviation(const Building *a, const Building *b) {
    return farthest_of(a, b, farthest_of(b, a, 0));
}
