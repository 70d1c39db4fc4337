// A derived building, in the public structs.
#include "api/handle.h"

#include <string.h>

_Static_assert((int)MULLION_ROLE_FURNITURE == (int)LAST_ROLE && MULLION_NO_PARENT == NO_INDEX,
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
                                         .goals = goals,
                                         .rules = list_of_strings(arena, building->rules),
                                         .printed = list_of_strings(arena, building->printed),
                                         .reports = public_reports(arena, &building->reports)};
    memcpy(handle->info.origin, building->site->origin.at, sizeof handle->info.origin);
}

static bool check_arguments(const Arguments *arguments, int32_t lod, Diagnostics *diagnostics) {
    const ListedFootprints *footprints = &arguments->district->footprints;
    if (arguments->footprint >= footprints->count) {
        return report_error(diagnostics, NOWHERE, "there is no footprint %zu among %zu",
                            arguments->footprint, footprints->count);
    }
    const char *error = footprints->items[arguments->footprint].error;
    if (error) {
        return report_error(diagnostics, NOWHERE, "footprint %zu: %s", arguments->footprint, error);
    }
    return (lod >= 0 && lod <= FINEST_LOD) ||
           report_error(diagnostics, NOWHERE, "lod must be 0, 1, 2 or 3, not %d", lod);
}

static bool build(void *handle, const void *context) {
    MullionBuilding *result = handle;
    Diagnostics *diagnostics = &result->handle.diagnostics;
    const Arguments *arguments = context;
    MullionBuildOptions options = mullion_default_build_options();
    if (!options_take(arguments->options, &options, "MullionBuildOptions", diagnostics) ||
        !handle_listen(handle, options.callbacks) ||
        !check_arguments(arguments, options.lod, diagnostics)) {
        return false;
    }
    Pipeline pipeline = arguments->district->pipeline;
    pipeline.wishes.lod = options.lod;
    pipeline.wishes.keep_tree = options.flags & MULLION_BUILD_TREE;
    pipeline.wishes.progress = &result->handle.progress;
    const uint32_t site = arguments->district->footprints.items[arguments->footprint].site;
    const Building building = pipeline_build(&pipeline, site, &result->handle.arena);
    if (result->handle.is_cancelled) {
        return false;
    }
    for (size_t i = 0; i < building.printed.count; i++) {
        diagnostics_print(diagnostics, building.printed.items[i]);
    }
    diagnostics_append(diagnostics, &building.problems);
    if (!building.failed) {
        publish(result, &building);
    }
    return !building.failed;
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
    return role > MULLION_ROLE_NONE && role <= MULLION_ROLE_FURNITURE ? role_name((Role)role)
                                                                      : "none";
}
