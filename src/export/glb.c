// A GLB with a node for each building.
#include "export/gltf.h"

#include "base/hash.h"

typedef struct {
    Writer writer;
    Gltf gltf;
    Map batch_meshes; // by their triangles and material
} Glb;

static uint64_t add_floats(Gltf *gltf, const float *values, size_t width, const Part *part) {
    const bool is_position = values == part->positions;
    return gltf_accessor(
        gltf, (GltfAccessor){gltf_view(gltf, values, part->vertex_count * width * sizeof(float),
                                       GLTF_VERTICES),
                             part->vertex_count, width, GLTF_FLOAT, false,
                             is_position ? part->min : NULL, part->max});
}

static uint64_t add_indices(Gltf *gltf, const Part *part) {
    const size_t count = 3 * part->triangle_count;
    if (part->vertex_count > UINT16_MAX) {
        return gltf_accessor(gltf, (GltfAccessor){gltf_view(gltf, part->indices,
                                                            count * sizeof(uint32_t), GLTF_INDICES),
                                                  count, 1, GLTF_UNSIGNED_INT});
    }
    uint16_t *narrow = gltf_scratch(gltf, count * sizeof *narrow);
    for (size_t i = 0; i < count; i++) {
        narrow[i] = (uint16_t)part->indices[i];
    }
    return gltf_accessor(
        gltf, (GltfAccessor){gltf_view(gltf, narrow, count * sizeof *narrow, GLTF_INDICES), count,
                             1, GLTF_UNSIGNED_SHORT});
}

// In glTF, v runs downward.
static uint64_t add_uvs(Gltf *gltf, const Part *part) {
    float *flipped = gltf_scratch(gltf, 2 * part->vertex_count * sizeof *flipped);
    for (size_t i = 0; i < 2 * part->vertex_count; i += 2) {
        flipped[i] = part->uvs[i];
        flipped[i + 1] = 1 - part->uvs[i + 1];
    }
    return add_floats(gltf, flipped, 2, part);
}

static uint32_t add_mesh(Gltf *gltf, const char *name, const Part *parts, size_t count) {
    Buffer *json = gltf_begin(&gltf->meshes);
    json_string(json, "name", name);
    json_open(json, "primitives", '[');
    for (const Part *part = parts; part < parts + count; part++) {
        json_open(json, NULL, '{');
        json_open(json, "attributes", '{');
        json_whole(json, "POSITION", add_floats(gltf, part->positions, 3, part));
        json_whole(json, "NORMAL", add_floats(gltf, part->normals, 3, part));
        if (part->uvs) {
            json_whole(json, "TEXCOORD_0", add_uvs(gltf, part));
        }
        json_close(json, '}');
        json_whole(json, "indices", add_indices(gltf, part));
        json_whole(json, "material", palette_index(&gltf->palette, part));
        json_close(json, '}');
    }
    buffer_add(json, "]}");
    return (uint32_t)gltf->meshes.count - 1;
}

static void add_batch(Glb *glb, const Batch *batch) {
    Gltf *gltf = &glb->gltf;
    const uint32_t material = palette_index(&gltf->palette, &batch->part);
    const uint64_t key = hash_pair(batch->hash, material);
    if (map_get(&glb->batch_meshes, key) == NO_INDEX) {
        map_put(gltf->staging->arena, &glb->batch_meshes, key,
                add_mesh(gltf, gltf->palette.swatches.items[material].name, &batch->part, 1));
    }
    Buffer *json = gltf_begin(&gltf->nodes);
    json_whole(json, "mesh", map_get(&glb->batch_meshes, key));
    json_open(json, "extensions", '{');
    gltf_instances(gltf, json, batch->instances.items, batch->instances.count, NULL);
    buffer_add(json, "}}");
}

static bool add(Writer *writer, const Building *building) {
    Glb *glb = (Glb *)writer;
    Gltf *gltf = &glb->gltf;
    const Parts *parts = building_loose_parts(building);
    const uint64_t first_child = gltf->nodes.count;
    for (size_t i = 0; i < building->batches.count; i++) {
        add_batch(glb, &building->batches.items[i]);
    }
    PUSH(gltf->staging->arena, gltf->roots, (uint32_t)gltf->nodes.count);
    Buffer *json = gltf_begin(&gltf->nodes);
    json_string(json, "name", building->site->id);
    if (parts->count) {
        json_whole(json, "mesh", add_mesh(gltf, building->site->id, parts->items, parts->count));
    }
    if (building->batches.count) {
        json_open(json, "children", '[');
        for (size_t i = 0; i < building->batches.count; i++) {
            json_whole(json, NULL, first_child + i);
        }
        json_close(json, ']');
    }
    if (vec3_length(building->site->origin) > 0) {
        json_fixed_array(json, "translation", building->site->origin.at, 3, 6);
    }
    json_open(json, "extras", '{');
    json_string(json, "id", building->site->id);
    json_string(json, "style", building->style);
    json_goals(json, building);
    buffer_add(json, "}}");
    gltf_expect(gltf, writer->expected ? (double)gltf->roots.count / (double)writer->expected : 0);
    return gltf_fits(gltf);
}

static bool finish(Writer *writer, const Summary *summary) {
    Gltf *gltf = &((Glb *)writer)->gltf;
    Buffer extras = {.arena = gltf->staging->arena};
    json_origin(&extras, &summary->origin);
    return gltf_finish(gltf, buffer_text(&extras), NULL);
}

Writer *glb_open(Staging *staging, const char *path) {
    Glb *glb = NEW(staging->arena, Glb);
    glb->writer = (Writer){add, finish};
    return gltf_open(&glb->gltf, staging, path) ? &glb->writer : NULL;
}
