// Binary glTF 2.0. Its JSON must come first but is known last, so the vertices wait in a scratch
// file.
#include "base/json.h"
#include "export/palette.h"
#include "export/writer.h"

_Static_assert(__BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__,
               "glTF is little-endian, and arrays are written as they are");

enum {
    UNSIGNED_SHORT = 5123,
    UNSIGNED_INT = 5125,
    FLOAT = 5126,
    ARRAY_BUFFER = 34962,
    ELEMENT_ARRAY_BUFFER = 34963,
    MAGIC = 0x46546c67,
    JSON_CHUNK = 0x4e4f534a,
    BINARY_CHUNK = 0x004e4942,
};

// The elements of one top-level array.
typedef struct {
    Buffer json;
    uint64_t count;
} List;

typedef struct {
    Writer writer;
    Staging *staging;
    StagedFile *file, *binary;
    uint64_t binary_size;
    List nodes, meshes, accessors, views;
    Palette palette;
    Buffer converted;
} Glb;

static Buffer *begin_item(List *list) {
    list->count++;
    json_open(&list->json, NULL, '{');
    return &list->json;
}

static uint64_t add_view(Glb *glb, const void *bytes, size_t size, int target) {
    Buffer *json = begin_item(&glb->views);
    json_whole(json, "buffer", 0);
    json_whole(json, "byteOffset", glb->binary_size);
    json_whole(json, "byteLength", size);
    if (target) {
        json_whole(json, "target", (uint64_t)target);
    }
    json_close(json, '}');
    const size_t padding = (4 - size % 4) % 4;
    staged_write(glb->binary, bytes, size);
    staged_write(glb->binary, "\0\0\0", padding);
    glb->binary_size += size + padding;
    return glb->views.count - 1;
}

// `bounded` is the part whose bounds the accessor states, or NULL.
static uint64_t add_accessor(Glb *glb, const void *values, size_t count, size_t width,
                             int component, const Part *bounded) {
    static const char *const TYPES[] = {NULL, "SCALAR", "VEC2", "VEC3"};
    const size_t size = count * width * (component == UNSIGNED_SHORT ? 2 : 4);
    const uint64_t view =
        add_view(glb, values, size, component == FLOAT ? ARRAY_BUFFER : ELEMENT_ARRAY_BUFFER);
    Buffer *json = begin_item(&glb->accessors);
    json_whole(json, "bufferView", view);
    json_whole(json, "componentType", (uint64_t)component);
    json_whole(json, "count", count);
    json_string(json, "type", TYPES[width]);
    if (bounded) {
        json_float_array(json, "min", bounded->min, 3);
        json_float_array(json, "max", bounded->max, 3);
    }
    json_close(json, '}');
    return glb->accessors.count - 1;
}

static void *conversion_room(Glb *glb, size_t size) {
    RESERVE(glb->converted.arena, glb->converted.bytes, size);
    return glb->converted.bytes.items;
}

static uint64_t add_indices(Glb *glb, const Part *part) {
    const size_t count = 3 * part->triangle_count;
    if (part->vertex_count > UINT16_MAX) {
        return add_accessor(glb, part->indices, count, 1, UNSIGNED_INT, NULL);
    }
    uint16_t *narrow = conversion_room(glb, count * sizeof *narrow);
    for (size_t i = 0; i < count; i++) {
        narrow[i] = (uint16_t)part->indices[i];
    }
    return add_accessor(glb, narrow, count, 1, UNSIGNED_SHORT, NULL);
}

// In glTF, v runs downward.
static uint64_t add_uvs(Glb *glb, const Part *part) {
    float *flipped = conversion_room(glb, 2 * part->vertex_count * sizeof *flipped);
    for (size_t i = 0; i < 2 * part->vertex_count; i += 2) {
        flipped[i] = part->uvs[i];
        flipped[i + 1] = 1 - part->uvs[i + 1];
    }
    return add_accessor(glb, flipped, part->vertex_count, 2, FLOAT, NULL);
}

static void add_mesh(Glb *glb, const Building *building) {
    Buffer *json = begin_item(&glb->meshes);
    json_string(json, "name", building->site->id);
    json_open(json, "primitives", '[');
    for (const Part *part = building->parts.items;
         part < building->parts.items + building->parts.count; part++) {
        json_open(json, NULL, '{');
        json_open(json, "attributes", '{');
        json_whole(json, "POSITION",
                   add_accessor(glb, part->positions, part->vertex_count, 3, FLOAT, part));
        json_whole(json, "NORMAL",
                   add_accessor(glb, part->normals, part->vertex_count, 3, FLOAT, NULL));
        if (part->uvs) {
            json_whole(json, "TEXCOORD_0", add_uvs(glb, part));
        }
        json_close(json, '}');
        json_whole(json, "indices", add_indices(glb, part));
        json_whole(json, "material", palette_index(&glb->palette, part));
        json_close(json, '}');
    }
    json_close(json, ']');
    json_close(json, '}');
}

static bool fits(const Glb *glb, uint64_t size) {
    return size <= UINT32_MAX ||
           report_error(glb->staging->diagnostics, place_of_file(glb->file->path),
                        "would pass the 4 GiB that a GLB can hold; lower --lod, or build a part "
                        "with --where");
}

static bool add(Writer *writer, const Building *building) {
    Glb *glb = (Glb *)writer;
    Buffer *json = begin_item(&glb->nodes);
    json_string(json, "name", building->site->id);
    if (building->parts.count) {
        json_whole(json, "mesh", glb->meshes.count);
        add_mesh(glb, building);
    }
    if (vec3_length(building->site->origin) > 0) {
        json_fixed_array(json, "translation", building->site->origin.at, 3, 6);
    }
    json_open(json, "extras", '{');
    json_string(json, "id", building->site->id);
    json_string(json, "style", building->style);
    json_goals(json, building);
    json_close(json, '}');
    json_close(json, '}');
    return fits(glb, glb->binary_size);
}

static void json_linear_color(Buffer *json, const char *key, Rgb color, double opacity,
                              size_t count) {
    double channels[] = {0, 0, 0, opacity};
    for (int i = 0; i < 3; i++) {
        channels[i] = srgb_to_linear(color_channel(color, i));
    }
    json_fixed_array(json, key, channels, count, 6);
}

static void add_material(List *materials, const Swatch *swatch) {
    const Material *material = &swatch->material;
    Buffer *json = begin_item(materials);
    json_string(json, "name", swatch->name);
    json_open(json, "pbrMetallicRoughness", '{');
    json_linear_color(json, "baseColorFactor", material->color, material->opacity, 4);
    if (material->texture) {
        json_open(json, "baseColorTexture", '{');
        json_whole(json, "index", swatch->texture);
        json_close(json, '}');
    }
    json_fixed(json, "metallicFactor", material->metallic, 4);
    json_fixed(json, "roughnessFactor", material->roughness, 4);
    json_close(json, '}');
    if (material->emissive) {
        json_linear_color(json, "emissiveFactor", material->emissive, 1, 3);
    }
    if (material->opacity < 1) {
        json_string(json, "alphaMode", "BLEND");
    }
    // Eaves, railings and awnings are single sheets that are seen from both sides.
    json_bool(json, "doubleSided", true);
    if (swatch->role) {
        json_open(json, "extras", '{');
        json_string(json, "role", role_name(swatch->role));
        json_close(json, '}');
    }
    json_close(json, '}');
}

// glTF allows no empty array.
static void json_list(Buffer *json, const char *key, const List *list) {
    if (list->count) {
        json_open(json, key, '[');
        buffer_add_bytes(json, list->json.bytes.items, list->json.bytes.count);
        json_close(json, ']');
    }
}

static void json_palette(Glb *glb, Buffer *json) {
    List materials = {.json.arena = json->arena};
    List textures = materials;
    List images = materials;
    for (size_t i = 0; i < glb->palette.swatches.count; i++) {
        add_material(&materials, &glb->palette.swatches.items[i]);
    }
    for (size_t i = 0; i < glb->palette.textures.count; i++) {
        const Texture *texture = glb->palette.textures.items[i];
        json_whole(begin_item(&textures), "source", i);
        json_close(&textures.json, '}');
        json_string(begin_item(&images), "name", texture->name);
        json_string(&images.json, "mimeType", texture->is_png ? "image/png" : "image/jpeg");
        json_whole(&images.json, "bufferView",
                   add_view(glb, texture->file.bytes, texture->file.size, 0));
        json_close(&images.json, '}');
    }
    json_list(json, "materials", &materials);
    json_list(json, "textures", &textures);
    json_list(json, "images", &images);
}

static void json_header(const Glb *glb, Buffer *json, const Summary *summary) {
    json_open(json, "asset", '{');
    json_string(json, "version", "2.0");
    json_string(json, "generator", "Mullion");
    json_open(json, "extras", '{');
    json_origin(json, &summary->origin);
    json_close(json, '}');
    json_close(json, '}');
    List roots = {.json.arena = json->arena, .count = glb->nodes.count};
    for (uint64_t i = 0; i < roots.count; i++) {
        json_whole(&roots.json, NULL, i);
    }
    json_whole(json, "scene", 0);
    json_open(json, "scenes", '[');
    json_open(json, NULL, '{');
    json_list(json, "nodes", &roots);
    buffer_add(json, "}]");
}

static bool finish(Writer *writer, const Summary *summary) {
    Glb *glb = (Glb *)writer;
    Buffer json = {.arena = glb->staging->arena};
    json_open(&json, NULL, '{');
    json_header(glb, &json, summary);
    json_palette(glb, &json);
    json_list(&json, "nodes", &glb->nodes);
    json_list(&json, "meshes", &glb->meshes);
    json_list(&json, "accessors", &glb->accessors);
    json_list(&json, "bufferViews", &glb->views);
    if (glb->binary_size) {
        json_open(&json, "buffers", '[');
        json_open(&json, NULL, '{');
        json_whole(&json, "byteLength", glb->binary_size);
        buffer_add(&json, "}]");
    }
    json_close(&json, '}');
    while (json.bytes.count % 4) {
        buffer_add_char(&json, ' ');
    }

    const uint64_t size = 20 + json.bytes.count + (glb->binary_size ? 8 + glb->binary_size : 0);
    if (!fits(glb, size)) {
        return false;
    }
    const uint32_t header[] = {MAGIC, 2, (uint32_t)size, (uint32_t)json.bytes.count, JSON_CHUNK};
    staged_write(glb->file, header, sizeof header);
    staged_flush_buffer(glb->file, &json);
    if (glb->binary_size) {
        const uint32_t chunk[] = {(uint32_t)glb->binary_size, BINARY_CHUNK};
        staged_write(glb->file, chunk, sizeof chunk);
        staged_append_file(glb->file, glb->binary);
    }
    return true;
}

Writer *glb_open(Staging *staging, const char *path) {
    StagedFile *file = staging_open(staging, path);
    StagedFile *binary = file ? staging_open_scratch(staging, file) : NULL;
    if (!binary) {
        return NULL;
    }
    Arena *arena = staging->arena;
    const List empty = {.json.arena = arena};
    Glb *glb = NEW(arena, Glb);
    *glb = (Glb){{add, finish},    staging,         file, binary, 0, empty, empty, empty, empty,
                 {.arena = arena}, {.arena = arena}};
    return &glb->writer;
}
