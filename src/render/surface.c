#include "render/surface.h"

// What is smoother than this is taken for glass, unless its role says otherwise.
static const float ROUGHEST_GLASS = 0.15F;

static const Mipmap *mipmap_of(Arena *arena, TextureStore *store, const Texture *texture,
                               Diagnostics *diagnostics) {
    if (map_get(&store->by_hash, texture->hash) == NO_INDEX) {
        map_put(arena, &store->by_hash, texture->hash, (uint32_t)store->mipmaps.count);
        PUSH(arena, store->mipmaps, mipmap_decode(arena, texture));
        if (!LAST(store->mipmaps)) {
            report_warning(diagnostics, place_of_file(texture->name),
                           "cannot be decoded, and is left out of the picture");
        }
    }
    return store->mipmaps.items[map_get(&store->by_hash, texture->hash)];
}

static Hit look_of(const Submesh *submesh, bool is_ground) {
    const Material *material = submesh->material;
    return (Hit){.albedo = linear_color(material->color),
                 .emissive = linear_color(material->emissive),
                 .roughness = material->roughness,
                 .metallic = material->metallic,
                 .opacity = material->opacity,
                 .role = submesh->role,
                 .is_glass = material->roughness <= ROUGHEST_GLASS && submesh->role != ROLE_WATER,
                 .is_ground = is_ground};
}

Surface surface_make(Arena *arena, TextureStore *textures, const Submesh *submesh, bool is_ground,
                     Diagnostics *diagnostics) {
    const Material *material = submesh->material;
    Surface surface = {
        .normals = CLONE(arena, float, submesh->normals, 3 * submesh->vertex_count),
        .indices = CLONE(arena, uint32_t, submesh->indices, 3 * submesh->triangle_count),
        .look = look_of(submesh, is_ground),
        .texture =
            submesh->uvs ? mipmap_of(arena, textures, material->texture, diagnostics) : NULL};
    if (surface.texture) {
        surface.uvs = CLONE(arena, float, submesh->uvs, 2 * submesh->vertex_count);
        surface.texels_per_metre = (float)surface.texture->levels[0].width / material->tile[0];
    }
    return surface;
}

vec3s surface_color(const Surface *surface, MeshPoint point, float spot) {
    if (!surface->texture) {
        return surface->look.albedo;
    }
    return glms_vec3_mul(surface->look.albedo,
                         mipmap_sample(surface->texture, mesh_point_value(point, surface->uvs, 2),
                                       mesh_point_value(point, surface->uvs + 1, 2),
                                       spot * surface->texels_per_metre));
}

vec3s surface_mean_color(const Surface *surface) {
    return surface->texture ? glms_vec3_mul(surface->look.albedo, mipmap_mean(surface->texture))
                            : surface->look.albedo;
}
