// libmullion: building footprints and a few wishes in, triangles out.
//
// The library has no global state, and never prints or exits. A database may be shared by any
// number of threads. Lengths are metres, with y up, x east and -z north.
#ifndef MULLION_H
#define MULLION_H

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct MullionDatabase MullionDatabase;
typedef struct MullionBuilding MullionBuilding;

// Loads rule files and folders. Always returns a handle, unless memory is spent: ask it for its
// error.
MullionDatabase *mullion_database_load(const char *const *paths, size_t path_count);
// NULL if it loaded; else lines of "file:line:col: error: ...", which last as long as the handle.
const char *mullion_database_error(const MullionDatabase *database);
// Free its buildings first. Takes NULL.
void mullion_database_free(MullionDatabase *database);

typedef struct {
    // East and north for each point of each ring, without a closing repeat. The outer ring comes
    // first, and its first edge is the front. Rings may run either way, but must not cross.
    const double *coordinates;
    const size_t *ring_sizes; // in points
    size_t ring_count;

    const char *id; // seeds the building together with `seed`
    uint64_t seed;
    const char *style;        // NULL lets the matcher pick one
    const char *const *goals; // such as "ornament=0.6..1"
    size_t goal_count;
    const char *start; // symbol
    int lod;           // from 0, a block, to 3, everything
} MullionRequest;

// Start from this, and fill in at least the rings.
MullionRequest mullion_default_request(void);

// Derives one building. Always returns a handle, unless memory is spent: ask it for its error.
MullionBuilding *mullion_build(const MullionDatabase *database, const MullionRequest *request);
// NULL if it was built; else why not.
const char *mullion_building_error(const MullionBuilding *building);
// Takes NULL.
void mullion_building_free(MullionBuilding *building);

// The triangles of one material and role. The arrays last as long as the building.
typedef struct {
    const float *positions, *normals; // three for each vertex
    const float *uvs;                 // two for each vertex, v upward; NULL without a texture
    const uint32_t *indices;          // three for each triangle, anticlockwise
    size_t vertex_count, triangle_count;
    const char *role; // "wall", "window", "door", "roof", "ground", "ornament" or NULL
    float color[4];   // sRGB and opacity
    float roughness, metallic;
    const void *texture; // a PNG or JPEG file that the colour multiplies; may be NULL
    size_t texture_size;
} MullionMesh;

// How many meshes the building has; 0 after an error.
size_t mullion_mesh_count(const MullionBuilding *building);
// One of them; all zero if `index` is too large.
MullionMesh mullion_mesh(const MullionBuilding *building, size_t index);

#ifdef __cplusplus
}
#endif

#endif
