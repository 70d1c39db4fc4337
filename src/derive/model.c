// Two passes over the leaves: the first sizes each part, the second places the vertices.
#include "derive/model.h"

#include "derive/tessellate.h"

#include <cglm/cglm.h>

// Anything farther from its building's origin, in metres, is a rule's mistake.
static const double FARTHEST = 1e7;

typedef struct {
    const Leaf *leaf;
    const Patch *patch;
    Vec3 stretch;
    uint32_t part;
} Placement;

typedef struct {
    Arena *arena;
    Building *building;
    ARRAY(Patches) tessellations;
    Map by_mesh, by_pointer, by_look;
    ARRAY(Placement) placements;
} Modeller;

static Patches patches_of(Modeller *modeller, const Mesh *mesh) {
    uint32_t index = map_get(&modeller->by_mesh, (uintptr_t)mesh);
    if (index == NO_INDEX) {
        index = (uint32_t)modeller->tessellations.count;
        map_put(modeller->arena, &modeller->by_mesh, (uintptr_t)mesh, index);
        PUSH(modeller->arena, modeller->tessellations, tessellate(modeller->arena, mesh));
    }
    return modeller->tessellations.items[index];
}

static uint32_t part_for(Modeller *modeller, const Material *material, Role role) {
    const uint64_t pointer = (uintptr_t)material * 8 + role;
    uint32_t part = map_get(&modeller->by_pointer, pointer);
    if (part != NO_INDEX) {
        return part;
    }
    const uint64_t look = hash_pair(material_hash(material), role);
    part = map_get(&modeller->by_look, look);
    if (part == NO_INDEX) {
        part = (uint32_t)modeller->building->parts.count;
        PUSH(modeller->arena, modeller->building->parts,
             (Part){.material = material, .role = role});
        map_put(modeller->arena, &modeller->by_look, look, part);
    }
    map_put(modeller->arena, &modeller->by_pointer, pointer, part);
    return part;
}

static void plan_leaf(Modeller *modeller, const Leaf *leaf) {
    const Mesh *mesh = leaf->mesh;
    Vec3 stretch = mesh_stretch(mesh, leaf->scope.size);
    if (lesser(lesser(fabs(stretch.x), fabs(stretch.y)), fabs(stretch.z)) < TINY) {
        // Squashed flat, it loses faces.
        mesh = mesh_sized(modeller->arena, mesh, leaf->scope.size);
        stretch = xyz(1, 1, 1);
    }
    const Patches patches = patches_of(modeller, mesh);
    for (size_t i = 0; i < patches.count; i++) {
        const Patch *patch = &patches.items[i];
        const uint32_t part =
            part_for(modeller, patch->material ? patch->material : leaf->material, leaf->role);
        modeller->building->parts.items[part].vertex_count += patch->vertices.count;
        modeller->building->parts.items[part].triangle_count += patch->indices.count / 3;
        modeller->building->triangles += patch->indices.count / 3;
        PUSH(modeller->arena, modeller->placements, (Placement){leaf, patch, stretch, part});
    }
}

// From here on the counts say how much of the part is filled.
static void allocate_part(Arena *arena, Part *part, bool with_nodes) {
    part->nodes = with_nodes ? NEW_UNSET(arena, uint32_t, part->triangle_count) : NULL;
    part->positions = NEW_UNSET(arena, float, 3 * part->vertex_count);
    part->normals = NEW_UNSET(arena, float, 3 * part->vertex_count);
    part->uvs = part->material->texture ? NEW_UNSET(arena, float, 2 * part->vertex_count) : NULL;
    part->indices = NEW_UNSET(arena, uint32_t, 3 * part->triangle_count);
    part->vertex_count = part->triangle_count = 0;
    glm_vec3_broadcast(INFINITY, part->min);
    glm_vec3_broadcast(-INFINITY, part->max);
}

// Normals take the cofactors of the stretch, so they follow the winding even in a mirror.
static void make_matrices(const Placement *placement, mat4 points, mat3 normals) {
    const Frame *frame = &placement->leaf->scope.frame;
    const Vec3 stretch = placement->stretch;
    const Vec3 cofactors =
        vec3_unit(xyz(stretch.y * stretch.z, stretch.x * stretch.z, stretch.x * stretch.y));
    glm_mat4_identity(points);
    for (int row = 0; row < 3; row++) {
        for (int column = 0; column < 3; column++) {
            points[column][row] = (float)(frame->axes[column].at[row] * stretch.at[column]);
            normals[column][row] = (float)(frame->axes[column].at[row] * cofactors.at[column]);
        }
        points[3][row] = (float)frame->origin.at[row];
    }
}

// A face without coordinates of its own is mapped by its plane, u level and v up its slope, so
// that courses of brick or tile run on from one piece of a wall or roof to the next.
static void map_by_plane(vec3 position, vec3 normal, const float tile[2], float uv[2]) {
    vec3 level = {normal[2], 0, -normal[0]};
    if (glm_vec3_norm2(level) < 1e-6F * glm_vec3_norm2(normal)) {
        glm_vec3_copy(GLM_XUP, level);
    }
    vec3 upward;
    glm_vec3_cross(normal, level, upward);
    uv[0] = glm_vec3_dot(position, level) / (glm_vec3_norm(level) * tile[0]);
    uv[1] = glm_vec3_dot(position, upward) / (glm_vec3_norm(upward) * tile[1]);
}

static void place(const Placement *placement, Part *part) {
    const Patch *patch = placement->patch;
    const Material *material = patch->material ? patch->material : placement->leaf->material;
    mat4 points;
    mat3 normals;
    make_matrices(placement, points, normals);
    for (size_t i = 0; i < patch->indices.count; i++) {
        part->indices[3 * part->triangle_count + i] =
            (uint32_t)part->vertex_count + patch->indices.items[i];
    }
    for (size_t i = 0; part->nodes && i < patch->indices.count / 3; i++) {
        part->nodes[part->triangle_count + i] = placement->leaf->node;
    }
    part->triangle_count += patch->indices.count / 3;
    for (size_t i = 0; i < patch->vertices.count; i++, part->vertex_count++) {
        PatchVertex *vertex = &patch->vertices.items[i];
        float *position = &part->positions[3 * part->vertex_count];
        float *normal = &part->normals[3 * part->vertex_count];
        glm_mat4_mulv3(points, vertex->position, 1, position);
        glm_mat3_mulv(normals, vertex->normal, normal);
        glm_vec3_divs(normal, glm_vec3_norm(normal), normal);
        glm_vec3_minv(part->min, position, part->min);
        glm_vec3_maxv(part->max, position, part->max);
        if (part->uvs && vertex->has_uv) {
            glm_vec2_copy(vertex->uv, &part->uvs[2 * part->vertex_count]);
        } else if (part->uvs) {
            vec3 flat;
            glm_mat3_mulv(normals, vertex->flat_normal, flat);
            map_by_plane(position, flat, material->tile, &part->uvs[2 * part->vertex_count]);
        }
    }
}

void model_build(Derivation *derivation) {
    Building *building = derivation->building;
    const Run run = {.derivation = derivation};
    Modeller modeller = {.arena = derivation->arena, .building = building};
    RESERVE(modeller.arena, modeller.placements, derivation->leaves.count);
    for (size_t i = 0; i < derivation->leaves.count; i++) {
        const Scope *scope = &derivation->leaves.items[i].scope;
        if (!(vec3_length(scope->frame.origin) + vec3_length(scope->size) < FARTHEST)) {
            run_fail(&run, NOWHERE, "a shape reaches more than 10,000 km from its footprint");
        }
        plan_leaf(&modeller, &derivation->leaves.items[i]);
    }
    if (building->triangles > MOST_TRIANGLES) {
        run_fail(&run, NOWHERE, "it has more than the limit of %d triangles", MOST_TRIANGLES);
    }
    for (size_t i = 0; i < building->parts.count; i++) {
        allocate_part(modeller.arena, &building->parts.items[i], derivation->wishes->keep_tree);
    }
    for (size_t i = 0; i < modeller.placements.count; i++) {
        place(&modeller.placements.items[i],
              &building->parts.items[modeller.placements.items[i].part]);
    }
    building->leaves = derivation->leaves.count;
    for (size_t i = 0; i < building->parts.count; i++) {
        if (building->parts.items[i].role != ROLE_ORNAMENT) {
            building->height = greater(building->height, building->parts.items[i].max[1]);
        }
    }
}
