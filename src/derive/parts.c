// Two passes: the first sizes each part, the second places the vertices.
#include "derive/parts.h"

#include <string.h>

typedef struct {
    Arena *arena;
    Parts parts;
    Map by_pointer, by_look;
} Gathering;

static uint32_t part_for(Gathering *gathering, const Material *material, Role role) {
    const uint64_t pointer = (uintptr_t)material * 8 + role;
    uint32_t part = map_get(&gathering->by_pointer, pointer);
    if (part != NO_INDEX) {
        return part;
    }
    const uint64_t look = hash_pair(material_hash(material), role);
    part = map_get(&gathering->by_look, look);
    if (part == NO_INDEX) {
        part = (uint32_t)gathering->parts.count;
        PUSH(gathering->arena, gathering->parts, (Part){.material = material, .role = role});
        map_put(gathering->arena, &gathering->by_look, look, part);
    }
    map_put(gathering->arena, &gathering->by_pointer, pointer, part);
    return part;
}

// From here on the counts say how much of the part is filled. Vectors are stored four numbers at a
// time, so there is room for one more.
static void allocate_part(Arena *arena, Part *part, bool with_nodes) {
    part->nodes = with_nodes ? NEW_UNSET(arena, uint32_t, part->triangle_count) : NULL;
    part->positions = NEW_UNSET(arena, float, 3 * part->vertex_count + 1);
    part->normals = NEW_UNSET(arena, float, 3 * part->vertex_count + 1);
    part->uvs = part->material->texture ? NEW_UNSET(arena, float, 2 * part->vertex_count) : NULL;
    part->indices = NEW_UNSET(arena, uint32_t, 3 * part->triangle_count);
    part->vertex_count = part->triangle_count = 0;
    glm_vec3_broadcast(INFINITY, part->min);
    glm_vec3_broadcast(-INFINITY, part->max);
}

// A face without coordinates of its own is mapped by its plane, u level and v up its slope, so
// that courses of brick or tile run on from one piece of a wall or roof to the next.
static void find_plane_axes(vec3 normal, const float tile[2], vec3 axes[2]) {
    vec3 level = {normal[2], 0, -normal[0]};
    glm_vec3_copy(glm_vec3_norm2(level) < 1e-6F ? GLM_XUP : level, axes[0]);
    glm_vec3_cross(normal, axes[0], axes[1]);
    for (int i = 0; i < 2; i++) {
        glm_vec3_divs(axes[i], glm_vec3_norm(axes[i]) * tile[i], axes[i]);
    }
}

static void place_coordinates(const Placement *placement, Placer *placer, const Part *part) {
    float *last_normal = NULL;
    vec3 axes[2] = {{0}};
    for (size_t i = 0; i < placement->patch->vertices.count; i++) {
        PatchVertex *vertex = &placement->patch->vertices.items[i];
        float *position = &part->positions[3 * (part->vertex_count + i)];
        float *uv = &part->uvs[2 * (part->vertex_count + i)];
        if (!vertex->has_uv && (!last_normal || !glm_vec3_eqv(last_normal, vertex->flat_normal))) {
            vec4 normal;
            last_normal = vertex->flat_normal;
            placer_normal(placer, last_normal, normal);
            find_plane_axes(normal, placement->material->tile, axes);
        }
        for (int k = 0; k < 2; k++) {
            uv[k] = vertex->has_uv ? vertex->uv[k] : glm_vec3_dot(position, axes[k]);
        }
    }
}

static void place_vertices(const Patch *patch, Placer placer, Part *part) {
    float *restrict positions = &part->positions[3 * part->vertex_count];
    float *restrict normals = &part->normals[3 * part->vertex_count];
    const PatchVertex *vertices = patch->vertices.items;
    vec4 least;
    vec4 most;
    glm_vec4(part->min, 0, least);
    glm_vec4(part->max, 0, most);
    for (size_t i = 0, count = patch->vertices.count; i < count; i++) {
        vec4 position;
        vec4 normal;
        placer_point(&placer, vertices[i].position, position);
        placer_normal(&placer, vertices[i].normal, normal);
        glm_vec4_minv(least, position, least);
        glm_vec4_maxv(most, position, most);
        memcpy(&positions[3 * i], position, sizeof position);
        memcpy(&normals[3 * i], normal, sizeof normal);
    }
    glm_vec3(least, part->min);
    glm_vec3(most, part->max);
}

static void place(const Placement *placement, Part *part) {
    const Patch *patch = placement->patch;
    const uint32_t first = (uint32_t)part->vertex_count;
    uint32_t *restrict indices = &part->indices[3 * part->triangle_count];
    for (size_t i = 0, count = patch->indices.count; i < count; i++) {
        indices[i] = first + patch->indices.items[i];
    }
    for (size_t i = 0; part->nodes && i < patch->indices.count / 3; i++) {
        part->nodes[part->triangle_count + i] =
            patch->nodes.count ? patch->nodes.items[i] : placement->node;
    }
    Placer placer = placer_for(placement);
    place_vertices(patch, placer, part);
    if (part->uvs) {
        place_coordinates(placement, &placer, part);
    }
    part->triangle_count += patch->indices.count / 3;
    part->vertex_count += patch->vertices.count;
}

Parts parts_of(Arena *arena, const Placements *placements, bool with_nodes) {
    Gathering gathering = {arena};
    uint32_t *owners = NEW_UNSET(arena, uint32_t, placements->count);
    for (size_t i = 0; i < placements->count; i++) {
        const Placement *placement = &placements->items[i];
        owners[i] = part_for(&gathering, placement->material, placement->role);
        gathering.parts.items[owners[i]].vertex_count += placement->patch->vertices.count;
        gathering.parts.items[owners[i]].triangle_count += placement->patch->indices.count / 3;
    }
    for (size_t i = 0; i < gathering.parts.count; i++) {
        allocate_part(arena, &gathering.parts.items[i], with_nodes);
    }
    for (size_t i = 0; i < placements->count; i++) {
        place(&placements->items[i], &gathering.parts.items[owners[i]]);
    }
    return gathering.parts;
}
