// The triangles and instances of a scene, as Embree holds them.
#pragma once

#include "base/progress.h"
#include "render/embree.h"
#include "render/landmark.h"
#include "render/surface.h"

// One of Embree's geometries.
typedef struct {
    const Surface *surface;   // NULL for a bare mesh
    const Instance *instance; // NULL unless it is one
} Placed;

// What the instances of a batch share, in every cell.
typedef struct {
    RTCScene triangles;
    const Surface *surface;
} Prototype;

typedef struct {
    Arena *arena;
    RTCDevice device;
    RTCScene all;
    ARRAY(Placed) placed; // by Embree's id
    ARRAY(Prototype) prototypes;
    Map by_batch;
    TextureStore textures;
} Geometries;

// False if Embree cannot start. It must be closed either way.
bool geometries_open(Geometries *geometries, Arena *arena, unsigned threads);
void geometries_close(Geometries *geometries);

void geometries_add_submesh(Geometries *geometries, const Submesh *submesh, Vec3 origin,
                            bool is_ground, Diagnostics *diagnostics);
// A batch of the ground. Each instance becomes one geometry.
void geometries_add_batch(Geometries *geometries, const Batch *batch, Vec3 origin,
                          Diagnostics *diagnostics);
// The arrays are not copied. `positions` has room for one more number.
void geometries_add_mesh(Geometries *geometries, const float *positions, size_t vertex_count,
                         const Indices *corners);
void geometries_remove(Geometries *geometries, GeometrySpan span);
// False if memory runs out, or if it is cancelled.
bool geometries_commit(Geometries *geometries, const Progress *progress);

typedef struct {
    const Placed *placed; // NULL if the ray has met nothing within its reach
    float distance;       // then that reach
    size_t triangle;
    float u, v;
    vec3s normal; // of the triangle, on the side from which the ray came
} Contact;

Contact geometries_trace(const Geometries *geometries, Ray ray, float reach);
bool geometries_block(const Geometries *geometries, Ray ray, float reach);

// From a surface's own coordinates to the scene's. Its length is not kept.
vec3s placed_normal(const Placed *placed, vec3s normal);
