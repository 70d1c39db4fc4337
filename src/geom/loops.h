// Faces from the loose, directed edges that bound them.
#pragma once

#include "geom/mesh.h"

typedef struct {
    Corner from;
    uint32_t to;
} Link;

typedef ARRAY(Link) Links;

static inline Link link_between(uint32_t from, uint32_t to) {
    return (Link){{.vertex = from}, to};
}

// Chains links between the builder's vertices into rings, in a plane with this normal, and adds a
// face like `like` for each anticlockwise ring with the clockwise ones inside it as holes. Opposite
// links cancel. A face starts with the earliest of its links. False if a chain did not close or a
// hole lay in no face; the rest is added all the same.
bool mesh_add_linked_faces(MeshBuilder *builder, const Links *links, Vec3 normal, Face like);
