// Measures of a building's roof, taken on its triangles.
#pragma once

#include "testing.h"

// Twice the triangle's area, along its normal.
static inline Vec3 triangle_area(const Vec3 corners[3]) {
    return vec3_cross(vec3_sub(corners[1], corners[0]), vec3_sub(corners[2], corners[0]));
}

// Triangles that face down, but for slivers whose side floats cannot tell.
static inline size_t count_facing_down(const Building *building) {
    size_t count = 0;
    for (size_t s = 0; s < building->submeshes.count; s++) {
        for (size_t t = 0; t < building->submeshes.items[s].triangle_count; t++) {
            Vec3 corners[3];
            triangle_of(&building->submeshes.items[s], t, corners);
            const double around = vec3_distance(corners[0], corners[1]) +
                                  vec3_distance(corners[1], corners[2]) +
                                  vec3_distance(corners[2], corners[0]);
            count += triangle_area(corners).y < -5e-5 * around;
        }
    }
    return count;
}

// The highest surface over a point of the map, leaving out ornament; NAN if there is none.
static inline double surface_over(const Building *building, double east, double north) {
    const Vec2 point = {east, north};
    double top = NAN;
    for (size_t s = 0; s < building->submeshes.count; s++) {
        const Submesh *submesh = &building->submeshes.items[s];
        for (size_t t = 0; submesh->role != ROLE_ORNAMENT && t < submesh->triangle_count; t++) {
            Vec3 corners[3];
            triangle_of(submesh, t, corners);
            const Vec3 area = triangle_area(corners);
            bool covers = area.y > 1e-6;
            for (int i = 0; i < 3; i++) {
                covers &= vec2_turn(vec3_to_map(corners[i]), vec3_to_map(corners[(i + 1) % 3]),
                                    point) > -1e-6;
            }
            if (covers) {
                const Vec3 offset = vec3_sub(corners[0], vec3_from_map(point, 0));
                top = fmax(top, vec3_dot(area, offset) / area.y);
            }
        }
    }
    return top;
}
