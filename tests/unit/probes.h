// Looks for doors and open ways in the triangles of buildings, in the output's coordinates.
#pragma once

#include "testing.h"

static inline void placed_triangle(const Building *building, const Submesh *submesh, size_t index,
                                   Vec3 corners[3]) {
    triangle_of(submesh, index, corners);
    for (int i = 0; i < 3; i++) {
        corners[i] = vec3_add(corners[i], building->site->origin);
    }
}

// How far it is on the map to the nearest triangle of this role that reaches below 1.8 m.
static inline double distance_to_role(const Building *building, Role role, Vec2 point) {
    double least = INFINITY;
    for (size_t s = 0; s < building->submeshes.count; s++) {
        const Submesh *submesh = &building->submeshes.items[s];
        for (size_t t = 0; submesh->role == role && t < submesh->triangle_count; t++) {
            Vec3 corners[3];
            placed_triangle(building, submesh, t, corners);
            for (int i = 0; i < 3; i++) {
                if (corners[i].y < 1.8) {
                    least =
                        lesser(least, segment_distance(vec3_to_map(corners[i]),
                                                       vec3_to_map(corners[(i + 1) % 3]), point));
                }
            }
        }
    }
    return least;
}

typedef struct {
    double distance; // infinite if the ray meets nothing
    bool is_front;   // of the triangle that it meets first
} Hit;

// By Moeller and Trumbore's test. `direction` has length 1.
static inline Hit cast_ray(const Building *building, Vec3 from, Vec3 direction) {
    Hit first = {INFINITY, false};
    for (size_t s = 0; s < building->submeshes.count; s++) {
        const Submesh *submesh = &building->submeshes.items[s];
        for (size_t t = 0; t < submesh->triangle_count; t++) {
            Vec3 corners[3];
            placed_triangle(building, submesh, t, corners);
            const Vec3 edges[] = {vec3_sub(corners[1], corners[0]),
                                  vec3_sub(corners[2], corners[0])};
            const Vec3 across = vec3_cross(direction, edges[1]);
            const double facing = vec3_dot(edges[0], across);
            if (fabs(facing) < 1e-12) {
                continue;
            }
            const Vec3 offset = vec3_sub(from, corners[0]);
            const Vec3 lever = vec3_cross(offset, edges[0]);
            const double u = vec3_dot(offset, across) / facing;
            const double v = vec3_dot(direction, lever) / facing;
            const double distance = vec3_dot(edges[1], lever) / facing;
            if (u >= -1e-9 && v >= -1e-9 && u + v <= 1 + 1e-9 && distance > 0 &&
                distance < first.distance + (facing > 0 ? 1e-4 : -1e-4)) {
                first = (Hit){distance, facing > 0};
            }
        }
    }
    return first;
}

static inline bool is_open_between(const Building *building, Vec2 from, Vec2 to, double height) {
    const Vec3 direction = vec3_from_map(vec2_unit(vec2_sub(to, from)), 0);
    return cast_ray(building, vec3_from_map(from, height), direction).distance >
           vec2_distance(from, to);
}
