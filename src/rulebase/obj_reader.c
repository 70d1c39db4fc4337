#include "rulebase/obj_reader.h"

#include "base/encoding.h"
#include "base/names.h"
#include "base/number.h"
#include "geom/topology.h"

#include <string.h>

static const double LARGEST_COORDINATE = 1e9;

typedef struct {
    const char *next; // line
    Place place;
    const char *keyword, *rest;
} Lines;

typedef struct {
    Arena *arena, *scratch;
    const ObjFiles *files;
    Diagnostics *diagnostics;
    MeshBuilder builder;
    Points uvs;
    Names material_names;
    ARRAY(Material *) materials;
    const Material *material;
    bool smooth;
} Reader;

static bool next_line(Arena *scratch, Lines *lines) {
    if (!*lines->next) {
        return false;
    }
    const size_t size = strcspn(lines->next, "\n");
    const char *line = text_trimmed(scratch, lines->next, strcspn(lines->next, "\n#"));
    const size_t keyword = strcspn(line, " \t");
    lines->keyword = text_slice(scratch, line, keyword);
    lines->rest = text_skip_space(line + keyword);
    lines->next += size + (lines->next[size] != '\0');
    lines->place.line++;
    return true;
}

// Returns how many it read.
static size_t read_numbers(const char *text, double *numbers, size_t most) {
    size_t count = 0;
    while (count < most && number_scan(&text, &numbers[count]) &&
           fabs(numbers[count]) < LARGEST_COORDINATE) {
        text = text_skip_space(text);
        count++;
    }
    return count;
}

static Material *material_named(Reader *reader, const char *name) {
    const uint32_t index = names_intern(reader->scratch, &reader->material_names, name);
    if (index == reader->materials.count) {
        PUSH(reader->scratch, reader->materials,
             CLONE(reader->arena, Material, &DEFAULT_MATERIAL, 1));
    }
    return reader->materials.items[index];
}

static void read_property(Reader *reader, const Lines *lines, Material *material) {
    double numbers[3] = {0, 0, 0};
    const size_t count = read_numbers(lines->rest, numbers, 3);
    const float share = (float)clamped(numbers[0], 0, 1);
    const char *key = lines->keyword;
    if (text_equal_nocase(key, "map_Kd")) {
        // Options come first and start with a dash; without them the name may have spaces.
        const char *last = strrchr(lines->rest, ' ');
        material->texture = reader->files->texture(
            reader->files->context, *lines->rest == '-' && last ? last + 1 : lines->rest);
    } else if (count == 3 && (text_equal(key, "Kd") || text_equal(key, "Ke"))) {
        *(key[1] == 'd' ? &material->color : &material->emissive) = color_from_channels(numbers);
    } else if (count && (text_equal(key, "d") || text_equal(key, "Tr"))) {
        material->opacity = *key == 'd' ? share : 1 - share;
    } else if (count && text_equal(key, "Ns")) {
        material->roughness = (float)(1 - sqrt(clamped(numbers[0] / 1000, 0, 1)));
    } else if (count && (text_equal(key, "Pr") || text_equal(key, "Pm"))) {
        *(key[1] == 'r' ? &material->roughness : &material->metallic) = share;
    }
}

static void read_materials(Reader *reader, const char *name) {
    const char *path = reader->files->path(reader->files->context, name);
    Lines lines = {.place = place_of_file(path)};
    if (!path || !file_read_text(reader->scratch, path, &lines.next, reader->diagnostics)) {
        return;
    }
    Material *material = NULL;
    while (next_line(reader->scratch, &lines)) {
        if (text_equal(lines.keyword, "newmtl")) {
            material = material_named(reader, lines.rest);
        } else if (material) {
            read_property(reader, &lines, material);
        }
    }
}

// Indices count from 1, or back from the newest if negative.
static bool read_index(const char *text, size_t count, uint32_t *index) {
    double number = 0;
    if (!number_parse(text, &number) || number != floor(number) || number == 0 ||
        fabs(number) > (double)count) {
        return false;
    }
    *index = (uint32_t)(number < 0 ? (double)count + number : number - 1);
    return true;
}

static bool read_face(Reader *reader, const Lines *lines) {
    const Strings corners = text_words(reader->scratch, lines->rest);
    if (corners.count < 3) {
        return report_error(reader->diagnostics, lines->place, "a face needs three corners");
    }
    mesh_add_face(&reader->builder, (Face){.material = reader->material, .smooth = reader->smooth});
    mesh_add_ring(&reader->builder);
    Face *face = &LAST(reader->builder.faces);
    for (size_t i = 0; i < corners.count; i++) {
        const Strings indices = text_split(reader->scratch, corners.items[i], "/");
        const bool has_uv = indices.count > 1 && *indices.items[1];
        Corner corner = {0};
        uint32_t uv = 0;
        if (!read_index(indices.items[0], reader->builder.vertices.count, &corner.vertex) ||
            (has_uv && !read_index(indices.items[1], reader->uvs.count, &uv))) {
            return report_error(reader->diagnostics, lines->place, "'%s' names no vertex",
                                corners.items[i]);
        }
        if (has_uv) {
            corner.uv[0] = (float)reader->uvs.items[uv].x;
            corner.uv[1] = (float)reader->uvs.items[uv].y;
        }
        face->has_uv |= has_uv;
        face->smooth |= indices.count > 2; // normals are worked out anew, with creases kept
        mesh_add_corner(&reader->builder, corner);
    }
    return true;
}

static bool read_statement(Reader *reader, const Lines *lines) {
    const char *keyword = lines->keyword;
    double numbers[3] = {0, 0, 0};
    if (text_equal(keyword, "v")) {
        if (read_numbers(lines->rest, numbers, 3) < 3) {
            return report_error(reader->diagnostics, lines->place, "a vertex needs three numbers");
        }
        mesh_add_vertex(&reader->builder, xyz(numbers[0], numbers[1], numbers[2]));
    } else if (text_equal(keyword, "vt")) {
        read_numbers(lines->rest, numbers, 2);
        PUSH(reader->scratch, reader->uvs, (Vec2){numbers[0], numbers[1]});
    } else if (text_equal(keyword, "f")) {
        return read_face(reader, lines);
    } else if (text_equal(keyword, "s")) {
        reader->smooth = !text_equal(lines->rest, "off") && !text_equal(lines->rest, "0");
    } else if (text_equal(keyword, "mtllib")) {
        read_materials(reader, lines->rest);
    } else if (text_equal(keyword, "usemtl")) {
        const uint32_t index = names_find(&reader->material_names, lines->rest);
        reader->material = index == NO_INDEX ? NULL : reader->materials.items[index];
    }
    return true;
}

const Mesh *obj_read(Arena *arena, const char *path, const ObjFiles *files,
                     Diagnostics *diagnostics) {
    Reader reader = {.arena = arena,
                     .scratch = diagnostics->arena,
                     .files = files,
                     .diagnostics = diagnostics,
                     .builder = {.arena = diagnostics->arena}};
    Lines lines = {.place = place_of_file(path)};
    if (!file_read_text(reader.scratch, path, &lines.next, diagnostics)) {
        return NULL;
    }
    while (next_line(reader.scratch, &lines)) {
        if (!read_statement(&reader, &lines)) {
            return NULL;
        }
    }
    if (!reader.builder.faces.count) {
        report_error(diagnostics, place_of_file(path), "has no faces; models must be OBJ files");
        return NULL;
    }
    return mesh_welded(arena, mesh_finish(&reader.builder, false));
}
