#include "tiles/block.h"

#include "gis/projection.h"

// A level's error is never less than what it leaves out, which can be plain to see and yet lie
// close to the wall: the shape of a roof, a storey's row of openings, or a window's dressings.
static const double LEAST_ERRORS[FINEST_LOD] = {12, 5, 1};

static uint32_t tile_for(Arena *arena, TileBlock *block, BlockTile wanted) {
    for (uint32_t i = 0; i < block->tiles.count; i++) {
        if (text_equal(block->tiles.items[i].name, wanted.name)) {
            return i;
        }
    }
    wanted.name = text_copy(arena, wanted.name);
    PUSH(arena, block->tiles, wanted);
    return (uint32_t)block->tiles.count - 1;
}

void block_divide(Arena *arena, TileBlock *block, const District *district, const Indices *sites,
                  int coarsest, int finest) {
    const char *own = block_name(arena, block->key);
    Arena scratch = {0};
    for (size_t i = 0; i < sites->count; i++) {
        const Vec2 offset = vec3_to_map(
            vec3_sub(district->sites[sites->items[i]].origin, block_centre(block->key)));
        uint32_t parent = NO_INDEX;
        for (int lod = coarsest; lod <= finest; lod++) {
            const double cuts = coarsest == finest ? 4 : (lod > 1 ? 2 * (lod - 1) : 1);
            const char *name = text_format(&scratch, "%s_lod%d_%d%d.glb", own, lod,
                                           (int)(cuts * (offset.x / BLOCK_METRES + 0.5)),
                                           (int)(cuts * (offset.y / BLOCK_METRES + 0.5)));
            parent = tile_for(arena, block, (BlockTile){lod, parent, lod == finest, name});
            PUSH(arena, block->tiles.items[parent].sites, sites->items[i]);
        }
        arena_reset(&scratch);
    }
    arena_free(&scratch);
}

// On the WGS 84 ellipsoid.
static Vec3 earth_centred(Vec2 place) {
    const double radius = 6378137;
    const double eccentricity_squared = 6.69437999014e-3;
    const double longitude = radians(place.x);
    const double latitude = radians(place.y);
    const double curvature = radius / sqrt(1 - eccentricity_squared * pow(sin(latitude), 2));
    return vec3_scale(xyz(cos(latitude) * cos(longitude), cos(latitude) * sin(longitude),
                          (1 - eccentricity_squared) * sin(latitude)),
                      curvature);
}

// The axes come from the middles of the block's sides, so they take in the projection's turn and
// scale there. Within a block the Earth falls away by a centimetre.
bool blocks_place(TileBlock *blocks, size_t count, const Origin *origin, Diagnostics *diagnostics) {
    static const Vec2 STEPS[] = {{0, 0}, {0.5, 0}, {-0.5, 0}, {0, 0.5}, {0, -0.5}};
    Points points = {0};
    for (size_t i = 0; i < count * COUNT_OF(STEPS); i++) {
        const Vec2 centre = vec3_to_map(block_centre(blocks[i / COUNT_OF(STEPS)].key));
        PUSH(diagnostics->arena, points,
             vec2_step(centre, STEPS[i % COUNT_OF(STEPS)], BLOCK_METRES));
    }
    if (count && origin->on_earth && !plane_to_degrees(origin->projection, &points, diagnostics)) {
        return false;
    }
    for (size_t b = 0; b < count; b++) {
        Vec3 at[COUNT_OF(STEPS)];
        for (size_t i = 0; i < COUNT_OF(STEPS); i++) {
            const Vec2 point = points.items[b * COUNT_OF(STEPS) + i];
            at[i] = origin->on_earth ? earth_centred(point) : xyz(point.x, point.y, 0);
        }
        const Vec3 east = vec3_scale(vec3_sub(at[1], at[2]), 1.0 / BLOCK_METRES);
        const Vec3 north = vec3_scale(vec3_sub(at[3], at[4]), 1.0 / BLOCK_METRES);
        blocks[b].placing = (Frame){at[0], {east, north, vec3_unit(vec3_cross(east, north))}};
    }
    return true;
}

void json_tileset_start(Buffer *json, double error) {
    json_open(json, NULL, '{');
    json_raw(json, "asset", "{\"version\":\"1.1\",\"generator\":\"Mullion\"}");
    json_fixed(json, "geometricError", error, 3);
    json_open(json, "root", '{');
}

// It is grown by what rounding may move a vertex.
void json_tile_start(Buffer *json, Box box, double error) {
    const Vec3 centre = box_centre(box);
    const Vec3 half = vec3_scale(box_size(box_grown(box, 0.01)), 0.5);
    json_open(json, "boundingVolume", '{');
    json_fixed_array(
        json, "box",
        (double[]){centre.x, centre.y, centre.z, half.x, 0, 0, 0, half.y, 0, 0, 0, half.z}, 12, 3);
    json_close(json, '}');
    json_fixed(json, "geometricError", error, 3);
}

// With those below it; east, north and up.
static Box reach_of(const TileBlock *block, uint32_t parent) {
    const Box own = parent == NO_INDEX ? box_empty() : block->tiles.items[parent].bounds;
    Box box = box_is_empty(own) ? own
                                : (Box){xyz(own.min.x, -own.max.z, own.min.y),
                                        xyz(own.max.x, -own.min.z, own.max.y)};
    for (uint32_t i = 0; i < block->tiles.count; i++) {
        box = block->tiles.items[i].parent == parent ? box_union(box, reach_of(block, i)) : box;
    }
    return box;
}

// Of the level `lod` and all finer ones, within a tile.
static double error_of(const TileBlock *block, uint32_t index, int lod) {
    const BlockTile *tile = &block->tiles.items[index];
    double error = 0;
    for (int level = lod; tile->is_finest && level < tile->lod; level++) {
        error = greater(error, greater(tile->deviations[level], LEAST_ERRORS[level]));
    }
    for (uint32_t i = 0; i < block->tiles.count; i++) {
        error =
            block->tiles.items[i].parent == index ? greater(error, error_of(block, i, lod)) : error;
    }
    return error;
}

static void json_children(Buffer *json, const TileBlock *block, uint32_t parent) {
    bool has_any = false;
    for (uint32_t i = 0; i < block->tiles.count; i++) {
        const BlockTile *tile = &block->tiles.items[i];
        if (tile->parent != parent || box_is_empty(reach_of(block, i))) {
            continue;
        }
        if (!has_any) {
            json_open(json, "children", '[');
        }
        has_any = true;
        json_open(json, NULL, '{');
        json_tile_start(json, reach_of(block, i), error_of(block, i, tile->lod));
        if (!box_is_empty(tile->bounds)) {
            json_raw(json, "content", text_format(json->arena, "{\"uri\":\"%s\"}", tile->name));
        }
        json_children(json, block, i);
        json_close(json, '}');
    }
    buffer_add(json, has_any ? "]" : "");
}

const char *block_tileset(Arena *arena, const TileBlock *block, BlockSummary *summary) {
    const Box reach = reach_of(block, NO_INDEX);
    const Frame *placing = &block->placing;
    *summary = (BlockSummary){block->key, box_empty(),
                              box_is_empty(reach) ? 0 : error_without_content(reach)};
    for (uint32_t i = 0; i < block->tiles.count; i++) {
        const BlockTile *tile = &block->tiles.items[i];
        summary->error = greater(summary->error, error_of(block, i, tile->lod));
        summary->built += tile->is_finest ? tile->built : 0;
        summary->failed += tile->is_finest ? tile->failed : 0;
        summary->triangles += tile->is_finest ? tile->triangles : 0;
    }
    if (box_is_empty(reach)) {
        return NULL;
    }
    double transform[16] = {[15] = 1};
    for (int i = 0; i < 12; i++) {
        transform[i / 3 * 4 + i % 3] = (i < 9 ? placing->axes[i / 3] : placing->origin).at[i % 3];
    }
    for (int corner = 0; corner < 8; corner++) {
        const Scope local = {{reach.min, {vec3_axis(0), vec3_axis(1), vec3_axis(2)}},
                             box_size(reach)};
        summary->bounds =
            box_including(summary->bounds, frame_point_out(placing, scope_corner(&local, corner)));
    }
    summary->bounds = box_grown(summary->bounds, 0.05);
    Buffer json = {.arena = arena};
    json_tileset_start(&json, summary->error);
    json_fixed_array(&json, "transform", transform, 16, 9);
    json_tile_start(&json, reach, summary->error);
    json_string(&json, "refine", "REPLACE");
    json_children(&json, block, NO_INDEX);
    buffer_add(&json, "}}\n");
    return buffer_text(&json);
}
