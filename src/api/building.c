// A derived building, in the public structs.
#include "api/handle.h"
#include "pipeline/derive.h"

#include <string.h>

_Static_assert((int)MULLION_ROLE_ORNAMENT == (int)ROLE_ORNAMENT && MULLION_NO_PARENT == NO_INDEX,
               "roles and parents are handed out as they are");

struct MullionBuilding {
    Handle handle;
    MullionBuildingInfo info;
    MullionMesh *meshes;
    MullionShape *shapes;
};

typedef struct {
    const MullionDistrict *district;
    size_t footprint;
    const MullionBuildOptions *options;
} Arguments;

static const MullionMaterial *public_material(Arena *arena, const Material *material) {
    MullionMaterial *copy = NEW(arena, MullionMaterial);
    *copy = (MullionMaterial){.key = material_hash(material),
                              .color[3] = material->opacity,
                              .roughness = material->roughness,
                              .metallic = material->metallic};
    for (int i = 0; i < 3; i++) {
        copy->color[i] = (float)color_channel(material->color, i);
        copy->emissive[i] = (float)color_channel(material->emissive, i);
    }
    if (material->texture) {
        copy->texture = material->texture->file.bytes;
        copy->texture_size = material->texture->file.size;
        copy->texture_key = material->texture->hash;
    }
    return copy;
}

static MullionMesh public_mesh(Arena *arena, const Submesh *submesh) {
    MullionMesh mesh = {.material = public_material(arena, submesh->material),
                        .role = (MullionRole)submesh->role,
                        .vertex_count = submesh->vertex_count,
                        .triangle_count = submesh->triangle_count,
                        .positions = submesh->positions,
                        .normals = submesh->normals,
                        .uvs = submesh->uvs,
                        .indices = submesh->indices,
                        .shapes = submesh->nodes};
    memcpy(mesh.min, submesh->min, sizeof mesh.min);
    memcpy(mesh.max, submesh->max, sizeof mesh.max);
    return mesh;
}

static MullionShape public_shape(const TreeNode *node) {
    MullionShape shape = {.parent = node->parent,
                          .symbol = node->symbol,
                          .rule = node->rule ? node->rule->id : NULL,
                          .is_leaf = node->leaf,
                          .role = (MullionRole)node->role,
                          .column = node->cell.index[0],
                          .row = node->cell.index[1],
                          .layer = node->cell.index[2]};
    memcpy(shape.origin, node->scope.frame.origin.at, sizeof shape.origin);
    memcpy(shape.size, node->scope.size.at, sizeof shape.size);
    for (int axis = 0; axis < 3; axis++) {
        memcpy(shape.axes[axis], node->scope.frame.axes[axis].at, sizeof shape.axes[axis]);
    }
    return shape;
}

static void publish(MullionBuilding *handle, const Building *building) {
    Arena *arena = &handle->handle.arena;
    handle->meshes = NEW_UNSET(arena, MullionMesh, building->submeshes.count);
    for (size_t i = 0; i < building->submeshes.count; i++) {
        handle->meshes[i] = public_mesh(arena, &building->submeshes.items[i]);
    }
    handle->shapes = NEW_UNSET(arena, MullionShape, building->tree.count);
    for (size_t i = 0; i < building->tree.count; i++) {
        handle->shapes[i] = public_shape(&building->tree.items[i]);
    }
    const char **goals = NEW_ARRAY(arena, const char *, building->goals.count + 1);
    for (size_t i = 0; i < building->goals.count; i++) {
        goals[i] = text_format(arena, "%s=%s", building->goals.items[i].name,
                               building->goals.items[i].range);
    }
    handle->info = (MullionBuildingInfo){.id = building->site->id,
                                         .style = building->style,
                                         .height = building->height,
                                         .mesh_count = building->submeshes.count,
                                         .triangle_count = building->triangles,
                                         .shape_count = building->tree.count,
                                         .goals = goals};
    memcpy(handle->info.origin, building->site->origin.at, sizeof handle->info.origin);
}

static bool check_arguments(const Arguments *arguments, MullionBuildOptions *options,
                            Diagnostics *diagnostics) {
    const size_t count = arguments->district->footprints.count;
    if (arguments->footprint >= count) {
        return report_error(diagnostics, NOWHERE, "there is no footprint %zu among %zu",
                            arguments->footprint, count);
    }
    const char *error = arguments->district->footprints.items[arguments->footprint].error;
    if (error) {
        return report_error(diagnostics, NOWHERE, "%s", error);
    }
    return options_take(arguments->options, options, "MullionBuildOptions", diagnostics) &&
           ((options->lod >= 0 && options->lod <= FINEST_LOD) ||
            report_error(diagnostics, NOWHERE, "lod must be 0, 1, 2 or 3, not %d", options->lod));
}

static void build(void *context, const void *given) {
    MullionBuilding *handle = context;
    const Arguments *arguments = given;
    const MullionDistrict *district = arguments->district;
    MullionBuildOptions options = mullion_default_build_options();
    if (!check_arguments(arguments, &options, &handle->handle.diagnostics)) {
        return;
    }
    Wishes wishes = district->wishes;
    wishes.lod = options.lod;
    wishes.keep_tree = options.flags & MULLION_BUILD_TREE;
    const Site *site =
        &district->sites.sites[district->footprints.items[arguments->footprint].site];
    Building building;
    if (building_derive(&handle->handle.arena, district->rules, &district->sites, site, &wishes,
                        &building)) {
        publish(handle, &building);
    }
    handle->handle.diagnostics = building.problems;
}

MullionBuilding *mullion_build(const MullionDistrict *district, size_t footprint,
                               const MullionBuildOptions *options) {
    return handle_make(sizeof(MullionBuilding), handle_error(district), build,
                       &(Arguments){district, footprint, options});
}

const char *mullion_building_error(const MullionBuilding *building) {
    return handle_error(building);
}

const char *mullion_building_warnings(const MullionBuilding *building) {
    return handle_warnings(building);
}

void mullion_building_free(MullionBuilding *building) {
    handle_free(building);
}

const MullionBuildingInfo *mullion_building_info(const MullionBuilding *building) {
    static const MullionBuildingInfo NOTHING;
    return handle_error(building) ? &NOTHING : &building->info;
}

const MullionMesh *mullion_building_mesh(const MullionBuilding *building, size_t index) {
    return index < mullion_building_info(building)->mesh_count ? &building->meshes[index] : NULL;
}

const MullionShape *mullion_building_shape(const MullionBuilding *building, size_t index) {
    return index < mullion_building_info(building)->shape_count ? &building->shapes[index] : NULL;
}

const char *mullion_role_name(MullionRole role) {
    return role > MULLION_ROLE_NONE && role <= MULLION_ROLE_ORNAMENT ? role_name((Role)role)
                                                                     : "none";
}
