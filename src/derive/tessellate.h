// A mesh as triangles with normals, ready to be placed any number of times.
#pragma once

#include "rulebase/material.h"

typedef struct {
    float position[3], normal[3];
    float uv[2];
    float flat_normal[3]; // of its face
    bool has_uv;
} PatchVertex;

// The faces of one material.
typedef struct {
    const Material *material; // NULL for the shape's
    ARRAY(PatchVertex) vertices;
    Indices indices;
} Patch;

typedef ARRAY(Patch) Patches;

// Faces without area are left out.
Patches tessellate(Arena *arena, const Mesh *mesh);
