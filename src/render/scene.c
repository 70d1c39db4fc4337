#include "render/scene.h"

#include "render/embree.h"
#include "render/ground.h"

#include <stdlib.h>

typedef struct {
    const float *normals, *uvs;
    const uint32_t *indices;
    Hit look; // the material's part of a hit
    const Mipmap *texture;
    float texels_per_metre;
} Surface;

struct Scene {
    Arena arena;
    RTCDevice device;
    RTCScene handle;
    ARRAY(Surface) surfaces; // by Embree's geometry id
    ARRAY(const Mipmap *) textures;
    Map by_texture;
    Landmarks landmarks;
    GroundPlane ground;
    bool has_cells;
};

Scene *scene_create(const District *district, unsigned threads) {
    Scene *scene = calloc(1, sizeof *scene);
    if (!scene) {
        return NULL;
    }
    scene->device = rtcNewDevice(text_format(&scene->arena, "threads=%u", threads));
    if (!scene->device) {
        scene_destroy(scene);
        return NULL;
    }
    scene->handle = rtcNewScene(scene->device);
    rtcSetSceneFlags(scene->handle, RTC_SCENE_FLAG_ROBUST);
    scene->ground.district = district;
    return scene;
}

void scene_destroy(Scene *scene) {
    if (scene && scene->device) {
        rtcReleaseScene(scene->handle);
        rtcReleaseDevice(scene->device);
    }
    if (scene) {
        arena_free(&scene->arena);
    }
    free(scene);
}

static const Mipmap *mipmap_of(Scene *scene, const Texture *texture, Diagnostics *diagnostics) {
    if (map_get(&scene->by_texture, texture->hash) == NO_INDEX) {
        map_put(&scene->arena, &scene->by_texture, texture->hash, (uint32_t)scene->textures.count);
        PUSH(&scene->arena, scene->textures, mipmap_decode(&scene->arena, texture));
        if (!LAST(scene->textures)) {
            report_warning(diagnostics, place_of_file(texture->name),
                           "cannot be decoded, and is left out of the picture");
        }
    }
    return scene->textures.items[map_get(&scene->by_texture, texture->hash)];
}

static Hit look_of(const Submesh *submesh) {
    const Material *material = submesh->material;
    return (Hit){.albedo = linear_color(material->color),
                 .emissive = linear_color(material->emissive),
                 .roughness = material->roughness,
                 .metallic = material->metallic,
                 .opacity = material->opacity,
                 .is_glass = material->roughness <= 0.15F};
}

static void add_submesh(Scene *scene, const Submesh *submesh, Vec3 origin,
                        Diagnostics *diagnostics) {
    Arena *arena = &scene->arena;
    const size_t count = submesh->vertex_count;
    // Embree reads four floats at a time.
    float *positions = NEW_UNSET(arena, float, 3 * count + 1);
    for (size_t i = 0; i < 3 * count; i++) {
        positions[i] = (float)(submesh->positions[i] + origin.at[i % 3]);
    }
    positions[3 * count] = 0;
    Surface surface = {
        .normals = CLONE(arena, float, submesh->normals, 3 * count),
        .indices = CLONE(arena, uint32_t, submesh->indices, 3 * submesh->triangle_count),
        .look = look_of(submesh),
        .texture = submesh->uvs ? mipmap_of(scene, submesh->material->texture, diagnostics) : NULL};
    if (surface.texture) {
        surface.uvs = CLONE(arena, float, submesh->uvs, 2 * count);
        surface.texels_per_metre =
            (float)surface.texture->levels[0].width / submesh->material->tile[0];
    }
    RTCGeometry geometry = rtcNewGeometry(scene->device, RTC_GEOMETRY_TYPE_TRIANGLE);
    rtcSetSharedGeometryBuffer(geometry, RTC_BUFFER_TYPE_VERTEX, 0, RTC_FORMAT_FLOAT3, positions, 0,
                               3 * sizeof(float), count);
    rtcSetSharedGeometryBuffer(geometry, RTC_BUFFER_TYPE_INDEX, 0, RTC_FORMAT_UINT3,
                               surface.indices, 0, 3 * sizeof(uint32_t), submesh->triangle_count);
    rtcCommitGeometry(geometry);
    rtcAttachGeometryByID(scene->handle, geometry, (unsigned)scene->surfaces.count);
    rtcReleaseGeometry(geometry);
    PUSH(arena, scene->surfaces, surface);
}

void scene_add(Scene *scene, const Building *building, Diagnostics *diagnostics) {
    // Floats are too coarse for map coordinates, so the scene has its origin at its first building.
    if (!scene->landmarks.count) {
        scene->ground.shift = building->site->origin;
    }
    Landmark landmark = {building->site, vec3_sub(building->site->origin, scene->ground.shift),
                         polygon_bounds(&building->site->lots.items[0].outline),
                         scene->surfaces.count, building->submeshes.count};
    for (size_t i = 0; i < building->submeshes.count; i++) {
        const Submesh *submesh = &building->submeshes.items[i];
        add_submesh(scene, submesh, landmark.origin, diagnostics);
        landmark.reach = box_union(landmark.reach, submesh_bounds(submesh));
    }
    if (building->is_ground) {
        scene->has_cells = true;
    } else {
        PUSH(&scene->arena, scene->landmarks, landmark);
    }
}

void scene_replace(Scene *scene, size_t landmark, const Building *building,
                   Diagnostics *diagnostics) {
    Landmark *it = &scene->landmarks.items[landmark];
    for (size_t i = 0; i < it->surface_count; i++) {
        rtcDetachGeometry(scene->handle, (unsigned)(it->first_surface + i));
    }
    it->is_refined = true;
    it->first_surface = scene->surfaces.count;
    it->surface_count = building->submeshes.count;
    for (size_t i = 0; i < building->submeshes.count; i++) {
        add_submesh(scene, &building->submeshes.items[i], it->origin, diagnostics);
    }
}

static bool may_go_on(void *progress, double share) {
    (void)share;
    return !progress_is_cancelled(progress);
}

bool scene_commit(Scene *scene, const Progress *progress) {
    rtcSetSceneProgressMonitorFunction(scene->handle, may_go_on, (void *)progress);
    ground_settle(&scene->ground, &scene->landmarks);
    scene->ground.level -= scene->has_cells ? 3 : 0;
    rtcCommitScene(scene->handle);
    return rtcGetDeviceError(scene->device) == RTC_ERROR_NONE;
}

const Landmarks *scene_landmarks(const Scene *scene) {
    return &scene->landmarks;
}

Vec3 scene_point(const Scene *scene, Vec2 place, double height) {
    const Terrain *terrain = scene->ground.district->terrain;
    const Vec3 point = vec3_sub(vec3_from_map(place, terrain_height(terrain, place) + height),
                                scene->ground.shift);
    return point;
}

double scene_ground_level(const Scene *scene, Vec3 point) {
    return scene_point(scene, vec3_to_map(vec3_add(point, scene->ground.shift)), 0).y;
}

static struct RTCRay embree_ray(Ray ray, float distance) {
    return (struct RTCRay){.org_x = ray.origin.x,
                           .org_y = ray.origin.y,
                           .org_z = ray.origin.z,
                           .dir_x = ray.direction.x,
                           .dir_y = ray.direction.y,
                           .dir_z = ray.direction.z,
                           .tfar = distance,
                           .mask = UINT32_MAX};
}

static float interpolate(const float *values, size_t width, const uint32_t *corners,
                         const struct RTCHit *where) {
    return values[width * corners[0]] * (1 - where->u - where->v) +
           values[width * corners[1]] * where->u + values[width * corners[2]] * where->v;
}

static void describe(const Surface *surface, Ray ray, const struct RTCRayHit *found,
                     float footprint, Hit *hit) {
    const uint32_t *corners = &surface->indices[3 * (size_t)found->hit.primID];
    *hit = surface->look;
    hit->flat_normal =
        glms_vec3_normalize((vec3s){{found->hit.Ng_x, found->hit.Ng_y, found->hit.Ng_z}});
    const float facing = glms_vec3_dot(hit->flat_normal, ray.direction);
    hit->flat_normal = hit->normal = glms_vec3_scale(hit->flat_normal, facing > 0 ? -1 : 1);
    if (footprint >= 0) {
        for (size_t axis = 0; axis < 3; axis++) {
            hit->normal.raw[axis] = interpolate(surface->normals + axis, 3, corners, &found->hit);
        }
        hit->normal = glms_vec3_scale_as(hit->normal,
                                         glms_vec3_dot(hit->normal, hit->flat_normal) < 0 ? -1 : 1);
    }
    if (surface->texture && footprint < 0) {
        hit->albedo = glms_vec3_mul(hit->albedo, mipmap_mean(surface->texture));
    } else if (surface->texture) {
        const float texels = footprint * found->ray.tfar * surface->texels_per_metre;
        hit->albedo = glms_vec3_mul(
            hit->albedo,
            mipmap_sample(surface->texture, interpolate(surface->uvs, 2, corners, &found->hit),
                          interpolate(surface->uvs + 1, 2, corners, &found->hit), texels));
    }
}

bool scene_trace(const Scene *scene, Ray ray, float footprint, Hit *hit) {
    const float to_ground = ground_distance(&scene->ground, ray);
    struct RTCRayHit found = {.ray = embree_ray(ray, to_ground),
                              .hit.geomID = RTC_INVALID_GEOMETRY_ID};
    embree_intersect(scene->handle, &found);
    const vec3s position =
        glms_vec3_add(ray.origin, glms_vec3_scale(ray.direction, found.ray.tfar));
    if (found.hit.geomID != RTC_INVALID_GEOMETRY_ID) {
        describe(&scene->surfaces.items[found.hit.geomID], ray, &found, footprint, hit);
    } else if (isfinite(to_ground)) {
        const vec3s up = {{0, 1, 0}};
        *hit = (Hit){.normal = up,
                     .flat_normal = up,
                     .albedo = ground_color(&scene->ground, position, footprint * to_ground),
                     .roughness = 1,
                     .opacity = 1,
                     .is_ground = true};
    } else {
        return false;
    }
    hit->distance = found.ray.tfar;
    hit->position = position;
    return true;
}

bool scene_is_blocked(const Scene *scene, Ray ray, float distance) {
    struct RTCRay probe = embree_ray(ray, distance);
    embree_test_occlusion(scene->handle, &probe);
    return probe.tfar < 0;
}
