// What one tile shows: a compressed GLB in which buildings share a few meshes. Colours move from
// materials to vertices, and each vertex names its building (EXT_mesh_features).
#pragma once

#include "derivation/building.h"

typedef struct Content Content;

// Coordinates count from `centre`. Everything lives in the diagnostics' arena.
Content *content_begin(Vec3 centre, bool on_earth, Diagnostics *diagnostics);
void content_add(Content *content, const Building *building);
// Empty if it has no triangles.
Box content_bounds(const Content *content);
// Its textures go beside it.
bool content_write(Content *content, const char *path);
