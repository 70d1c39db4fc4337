// Wavefront OBJ, with its MTL and the textures beside it.
#include "base/json.h"
#include "base/number.h"
#include "export/palette.h"
#include "export/writer.h"

#include <string.h>

typedef struct {
    Writer writer;
    Staging *staging;
    StagedFile *file, *library;
    const char *stem; // the path without its extension
    Palette palette;
    Buffer text;
    uint64_t vertices, uvs, normals; // written so far
    Indices normal_of_vertex;        // in the part in hand, counted from its first
} Obj;

// OBJ has no quoting: whatever would end or continue the line becomes an underscore.
static void add_name(Buffer *text, const char *name) {
    while (*name) {
        const size_t size = utf8_character_size(name);
        if (!size || (unsigned char)*name < ' ' || strchr("#\\\x7f", *name)) {
            buffer_add_char(text, '_');
        } else {
            buffer_add_bytes(text, name, size);
        }
        name += size ? size : 1;
    }
}

static void add_named_line(Buffer *text, const char *keyword, const char *name) {
    buffer_add(text, keyword);
    buffer_add_char(text, ' ');
    add_name(text, name);
    buffer_add_char(text, '\n');
}

static void add_numbers(Buffer *text, const char *keyword, const double *numbers, size_t count,
                        int decimals) {
    buffer_add(text, keyword);
    for (size_t i = 0; i < count; i++) {
        buffer_add_char(text, ' ');
        buffer_add_fixed(text, numbers[i], decimals);
    }
    buffer_add_char(text, '\n');
}

static Vec3 widened(const float *values) {
    return xyz(values[0], values[1], values[2]);
}

// The corners of a flat face share one normal. Returns how many were written.
static uint32_t add_vertices(Obj *obj, const Part *part, Vec3 origin) {
    uint32_t normals = 0;
    obj->normal_of_vertex.count = 0;
    for (size_t i = 0; i < part->vertex_count; i++) {
        add_numbers(&obj->text, "v", vec3_add(origin, widened(&part->positions[3 * i])).at, 3, 6);
        if (part->uvs) {
            add_numbers(&obj->text, "vt", (double[]){part->uvs[2 * i], part->uvs[2 * i + 1]}, 2, 5);
        }
        const Vec3 normal = widened(&part->normals[3 * i]);
        if (!i || vec3_distance(normal, widened(&part->normals[3 * i - 3])) > 0) {
            add_numbers(&obj->text, "vn", normal.at, 3, 4);
            normals++;
        }
        PUSH(obj->text.arena, obj->normal_of_vertex, normals);
    }
    return normals;
}

static void add_faces(Obj *obj, const Part *part) {
    Buffer *text = &obj->text;
    for (size_t i = 0; i < 3 * part->triangle_count; i++) {
        const uint32_t vertex = part->indices[i];
        buffer_add(text, i % 3 ? " " : "f ");
        buffer_add_whole(text, obj->vertices + vertex + 1);
        buffer_add_char(text, '/');
        if (part->uvs) {
            buffer_add_whole(text, obj->uvs + vertex + 1);
        }
        buffer_add_char(text, '/');
        buffer_add_whole(text, obj->normals + obj->normal_of_vertex.items[vertex]);
        if (i % 3 == 2) {
            buffer_add_char(text, '\n');
        }
    }
}

static bool add(Writer *writer, const Building *building) {
    Obj *obj = (Obj *)writer;
    add_named_line(&obj->text, "o", building->site->id);
    for (size_t i = 0; i < building->parts.count; i++) {
        const Part *part = &building->parts.items[i];
        const uint32_t normals = add_vertices(obj, part, building->site->origin);
        const uint32_t swatch = palette_index(&obj->palette, part);
        add_named_line(&obj->text, "usemtl", obj->palette.swatches.items[swatch].name);
        add_faces(obj, part);
        obj->vertices += part->vertex_count;
        obj->uvs += part->uvs ? part->vertex_count : 0;
        obj->normals += normals;
        staged_flush_buffer(obj->file, &obj->text);
    }
    return true;
}

// A path beside the OBJ whose file name can stand in a line as it is.
static const char *sibling_path(Arena *arena, const char *stem, const char *ending) {
    Buffer path = {.arena = arena};
    buffer_add_bytes(&path, stem, (size_t)(path_name(stem) - stem));
    const size_t name = path.bytes.count;
    add_name(&path, text_format(arena, "%s%s", path_name(stem), ending));
    for (size_t i = name; i < path.bytes.count; i++) {
        path.bytes.items[i] = (char)(path.bytes.items[i] == ' ' ? '_' : path.bytes.items[i]);
    }
    return buffer_text(&path);
}

static const char *texture_path(const Obj *obj, uint32_t index) {
    Arena *arena = obj->staging->arena;
    return sibling_path(
        arena, obj->stem,
        text_format(arena, "_%u_%s", index, obj->palette.textures.items[index]->name));
}

static void add_color(Buffer *text, const char *keyword, Rgb color) {
    add_numbers(
        text, keyword,
        (double[]){color_channel(color, 0), color_channel(color, 1), color_channel(color, 2)}, 3,
        4);
}

static void add_material(Obj *obj, const Swatch *swatch) {
    const Material *material = &swatch->material;
    const double gloss = 1 - (double)material->roughness;
    Buffer *text = &obj->text;
    add_named_line(text, "newmtl", swatch->name);
    add_color(text, "Kd", material->color);
    add_numbers(text, "Ks", (double[]){gloss / 2, gloss / 2, gloss / 2}, 3, 4);
    if (material->emissive) {
        add_color(text, "Ke", material->emissive);
    }
    add_numbers(text, "Ns", (double[]){1000 * gloss * gloss}, 1, 2);
    add_numbers(text, "d", (double[]){material->opacity}, 1, 4);
    add_numbers(text, "Pr", (double[]){material->roughness}, 1, 4);
    add_numbers(text, "Pm", (double[]){material->metallic}, 1, 4);
    if (material->texture) {
        add_named_line(text, "map_Kd", path_name(texture_path(obj, swatch->texture)));
    }
    buffer_add(text, "illum 2\n\n");
}

static bool finish(Writer *writer, const Summary *summary) {
    Obj *obj = (Obj *)writer;
    Buffer origin = {.arena = obj->staging->arena};
    json_origin(&origin, &summary->origin);
    buffer_format(&obj->text, "# %s\n", buffer_text(&origin));
    staged_flush_buffer(obj->file, &obj->text);
    for (size_t i = 0; i < obj->palette.swatches.count; i++) {
        add_material(obj, &obj->palette.swatches.items[i]);
    }
    staged_flush_buffer(obj->library, &obj->text);
    for (uint32_t i = 0; i < obj->palette.textures.count; i++) {
        StagedFile *file = staging_open(obj->staging, texture_path(obj, i));
        if (!file) {
            return false;
        }
        staged_write(file, obj->palette.textures.items[i]->file.bytes,
                     obj->palette.textures.items[i]->file.size);
    }
    return true;
}

Writer *obj_open(Staging *staging, const char *path) {
    Arena *arena = staging->arena;
    const char *stem = path_without_extension(arena, path);
    StagedFile *file = staging_open(staging, path);
    StagedFile *library = file ? staging_open(staging, sibling_path(arena, stem, ".mtl")) : NULL;
    if (!library) {
        return NULL;
    }
    Obj *obj = NEW(arena, Obj);
    *obj = (Obj){{add, finish}, staging, file, library, stem, {.arena = arena}, {.arena = arena}};
    buffer_add(&obj->text, "# Mullion: metres, y up, x east, -z north\n");
    add_named_line(&obj->text, "mtllib", path_name(library->path));
    return &obj->writer;
}
