#include "tiles/content.h"

#include "base/hash.h"
#include "tiles/compression.h"

// Vertices that differ in nothing that needs a material of its own.
typedef struct {
    Material material; // white
    Vertices vertices;
    // Only of a batch:
    ARRAY(Instance) instances;
    ARRAY(float) features;
} Group;

struct Content {
    Arena *arena;
    Diagnostics *diagnostics;
    Vec3 centre;
    double spread; // see spread_out
    Box bounds;
    ARRAY(Group) groups;
    Map by_key;
    Strings ids, styles;
};

Content *content_begin(Vec3 centre, bool on_earth, Diagnostics *diagnostics) {
    const double earth_radius = 6371000;
    const Content content = {diagnostics->arena, diagnostics, centre,
                             on_earth ? 1 / earth_radius : 0, box_empty()};
    return CLONE(diagnostics->arena, Content, &content, 1);
}

// Verticals lean apart on the Earth, but a block's frame is straight. Without this, two blocks of
// ground at a height of 1,000 m would have a gap of 8 cm between them.
static void spread_out(const Content *content, float position[3]) {
    const double factor = 1 + position[1] * content->spread;
    position[0] = (float)(position[0] * factor);
    position[2] = (float)(position[2] * factor);
}

// `shape` tells batches apart, and is 0 for other submeshes.
static Group *group_for(Content *content, const Material *material, uint64_t shape) {
    Material white = *material;
    white.color = 0xffffff;
    const uint64_t key = hash_pair(material_hash(&white), shape);
    if (map_get(&content->by_key, key) == NO_INDEX) {
        map_put(content->arena, &content->by_key, key, (uint32_t)content->groups.count);
        PUSH(content->arena, content->groups, (Group){white});
    }
    return &content->groups.items[map_get(&content->by_key, key)];
}

static void add_submesh(Content *content, const Submesh *submesh, Vec3 offset) {
    Vertices *vertices = &group_for(content, submesh->material, 0)->vertices;
    const size_t first = vertices->positions.count;
    vertices_add(content->arena, vertices, submesh, offset, (uint32_t)content->ids.count);
    for (size_t i = first; i < vertices->positions.count; i += 3) {
        spread_out(content, &vertices->positions.items[i]);
        content->bounds =
            box_including(content->bounds, vec3_of_floats(&vertices->positions.items[i]));
    }
}

// By the corners of the submesh's own bounds.
static Box instance_bounds(const Submesh *submesh, const Instance *instance) {
    const Vec3 axis = vec3_of_floats(instance->rotation);
    Box box = box_empty();
    for (int corner = 0; corner < 8; corner++) {
        const Vec3 point = vec3_times(box_corner(submesh_bounds(submesh), corner),
                                      vec3_of_floats(instance->scale));
        const Vec3 swing =
            vec3_cross(axis, vec3_step(vec3_cross(axis, point), point, instance->rotation[3]));
        box = box_including(
            box, vec3_add(vec3_step(point, swing, 2), vec3_of_floats(instance->translation)));
    }
    return box;
}

static void add_batch(Content *content, const Batch *batch, Vec3 offset) {
    Group *group = group_for(content, batch->submesh.material,
                             hash_pair(batch->hash, batch->submesh.material->color));
    if (!group->instances.count) {
        vertices_add(content->arena, &group->vertices, &batch->submesh, xyz(0, 0, 0), 0);
    }
    for (size_t i = 0; i < batch->instances.count; i++) {
        Instance instance = batch->instances.items[i];
        for (int axis = 0; axis < 3; axis++) {
            instance.translation[axis] += (float)offset.at[axis];
        }
        spread_out(content, instance.translation);
        PUSH(content->arena, group->instances, instance);
        PUSH(content->arena, group->features, (float)content->ids.count);
        content->bounds = box_union(content->bounds, instance_bounds(&batch->submesh, &instance));
    }
}

void content_add(Content *content, const Building *building) {
    const Vec3 offset = vec3_sub(building->site->origin, content->centre);
    const Submeshes *submeshes = building_loose_submeshes(building);
    for (const Submesh *submesh = submeshes->items;
         submesh && submesh < submeshes->items + submeshes->count; submesh++) {
        add_submesh(content, submesh, offset);
    }
    for (size_t i = 0; i < building->batches.count; i++) {
        add_batch(content, &building->batches.items[i], offset);
    }
    PUSH(content->arena, content->ids, text_copy(content->arena, building->site->id));
    PUSH(content->arena, content->styles, building->style ? building->style : "");
}

Box content_bounds(const Content *content) {
    return content->bounds;
}

// The features come in rising order.
static void json_features(Gltf *gltf, Buffer *json, const char *extension, const float *features,
                          size_t count) {
    size_t distinct = 0;
    for (size_t i = 0; i < count; i++) {
        distinct += !i || features[i] != features[i - 1];
    }
    gltf_use(gltf, extension, false);
    json_raw(
        json, extension,
        text_format(json->arena,
                    "{\"featureIds\":[{\"featureCount\":%zu,\"attribute\":0,\"propertyTable\":0}]}",
                    distinct));
}

static void write_group(Gltf *gltf, const Group *group) {
    const bool is_batch = group->instances.count;
    Buffer *json = gltf_begin(&gltf->meshes);
    json_open(json, "primitives", '[');
    json_open(json, NULL, '{');
    vertices_pack(gltf, json, &group->vertices, !is_batch);
    json_whole(json, "material", palette_index(&gltf->palette, &(Submesh){&group->material}));
    if (!is_batch) {
        json_open(json, "extensions", '{');
        json_features(gltf, json, "EXT_mesh_features", group->vertices.features.items,
                      group->vertices.features.count);
        json_close(json, '}');
    }
    buffer_add(json, "}]}");

    PUSH(json->arena, gltf->roots, (uint32_t)gltf->nodes.count);
    json = gltf_begin(&gltf->nodes);
    json_whole(json, "mesh", gltf->meshes.count - 1);
    if (is_batch) {
        json_open(json, "extensions", '{');
        gltf_instances(gltf, json, group->instances.items, group->instances.count,
                       group->features.items);
        json_features(gltf, json, "EXT_instance_features", group->features.items,
                      group->features.count);
        json_close(json, '}');
    }
    json_close(json, '}');
}

// A view may not be empty, so it holds a space if the texts are.
static void json_column(Gltf *gltf, Buffer *json, const char *key, const Strings *texts) {
    Buffer bytes = {.arena = json->arena};
    uint32_t *offsets = NEW_ARRAY(json->arena, uint32_t, texts->count + 1);
    for (size_t i = 0; i < texts->count; i++) {
        buffer_add(&bytes, texts->items[i]);
        offsets[i + 1] = (uint32_t)bytes.bytes.count;
    }
    buffer_add(&bytes, bytes.bytes.count ? "" : " ");
    json_open(json, key, '{');
    json_whole(json, "values", gltf_view(gltf, bytes.bytes.items, bytes.bytes.count, GLTF_OTHER));
    json_whole(json, "stringOffsets",
               gltf_view(gltf, offsets, (texts->count + 1) * sizeof *offsets, GLTF_OTHER));
    json_close(json, '}');
}

static const char *metadata(Gltf *gltf, const Content *content) {
    Buffer json = {.arena = content->arena};
    gltf_use(gltf, "EXT_structural_metadata", false);
    json_open(&json, "EXT_structural_metadata", '{');
    json_raw(&json, "schema",
             "{\"id\":\"mullion\",\"classes\":{\"building\":{\"properties\":{\"id\":{\"type\":"
             "\"STRING\"},\"style\":{\"type\":\"STRING\"}}}}}");
    json_open(&json, "propertyTables", '[');
    json_open(&json, NULL, '{');
    json_string(&json, "class", "building");
    json_whole(&json, "count", content->ids.count);
    json_open(&json, "properties", '{');
    json_column(gltf, &json, "id", &content->ids);
    json_column(gltf, &json, "style", &content->styles);
    buffer_add(&json, "}}]}");
    return buffer_text(&json);
}

static bool write_textures(const Content *content, const Gltf *gltf, const char *folder) {
    bool written = true;
    for (size_t i = 0; written && i < gltf->palette.textures.count; i++) {
        const Texture *texture = gltf->palette.textures.items[i];
        const char *path =
            path_join(content->arena, folder, gltf_image_name(content->arena, texture));
        written = file_exists(path) || file_replace(path, texture->file, content->diagnostics);
    }
    return written;
}

bool content_write(Content *content, const char *path) {
    Staging staging = {content->arena, content->diagnostics};
    Gltf gltf;
    bool written = gltf_open(&gltf, &staging, path);
    gltf.refers_to_images = true;
    for (size_t i = 0; written && i < content->groups.count; i++) {
        write_group(&gltf, &content->groups.items[i]);
    }
    written = written && gltf_finish(&gltf, NULL, metadata(&gltf, content)) &&
              write_textures(content, &gltf, path_folder(content->arena, path)) &&
              staging_commit(&staging);
    staging_discard(&staging);
    return written;
}
