// Buildings gathered for ray tracing with Embree.
#pragma once

#include "derivation/building.h"
#include "render/image.h"
#include "render/landmark.h"
#include "render/ray.h"

#include <cglm/struct.h>

typedef struct Scene Scene;

// The district gives the streets. NULL if Embree cannot start.
Scene *scene_create(const District *district, unsigned threads);
void scene_destroy(Scene *scene);

void scene_add(Scene *scene, const Building *building, Diagnostics *diagnostics);
// Gives a landmark other triangles. Its reach stays.
void scene_replace(Scene *scene, size_t landmark, const Building *building,
                   Diagnostics *diagnostics);
// Call it after adding or replacing. False if memory runs out, or if it is cancelled.
bool scene_commit(Scene *scene, const Progress *progress);

const Landmarks *scene_landmarks(const Scene *scene);

// In the scene's coordinates: the point so many metres above the ground at a place, which is in the
// output's metres east and north.
Vec3 scene_point(const Scene *scene, Vec2 place, double height);
// The height of the ground under or over a point of the scene.
double scene_ground_level(const Scene *scene, Vec3 point);

// Colours are linear.
typedef struct {
    float distance;
    vec3s position;
    vec3s normal, flat_normal; // both on the side from which the ray came
    vec3s albedo, emissive;
    float roughness, metallic, opacity;
    bool is_glass, is_ground;
} Hit;

// `footprint` is how wide the ray is at a distance of 1, for filtering textures. With a negative
// one, they are replaced by their mean.
bool scene_trace(const Scene *scene, Ray ray, float footprint, Hit *hit);
bool scene_is_blocked(const Scene *scene, Ray ray, float distance);
