// The look of a submesh in a scene.
#pragma once

#include "derivation/building.h"
#include "render/hit.h"
#include "render/image.h"

// Each texture is decoded once. A zeroed one is empty.
typedef struct {
    ARRAY(const Mipmap *) mipmaps;
    Map by_hash;
} TextureStore;

typedef struct {
    const float *normals, *uvs;
    const uint32_t *indices;
    Hit look; // the material's part of a hit
    const Mipmap *texture;
    float texels_per_metre;
} Surface;

// It copies what it needs.
Surface surface_make(Arena *arena, TextureStore *textures, const Submesh *submesh, bool is_ground,
                     Diagnostics *diagnostics);

// Averaged over a spot so many metres wide.
vec3s surface_color(const Surface *surface, MeshPoint point, float spot);
vec3s surface_mean_color(const Surface *surface);
