#include "tiles/tileset.h"

#include "base/json.h"

// A level's error is never less than what it leaves out, which can be plain to see and yet lie
// close to the wall: the shape of a roof, a storey's row of openings, or a window's dressings.
static const double LEAST_ERRORS[FINEST_LOD] = {12, 5, 1};

// What a tile without content leaves out is everything in it.
static double error_without_content(Box box) {
    return vec3_length(box_size(box)) / 2;
}

// Up to the opening of its root.
static void json_tileset_start(Buffer *json, double error) {
    json_open(json, NULL, '{');
    json_raw(json, "asset", "{\"version\":\"1.1\",\"generator\":\"Mullion\"}");
    json_fixed(json, "geometricError", error, 3);
    json_open(json, "root", '{');
}

// It is grown by what rounding may move a vertex.
static void json_tile_start(Buffer *json, Box box, double error) {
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
        summary->bounds =
            box_including(summary->bounds, frame_point_out(placing, box_corner(reach, corner)));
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

static BlockSummary sum_of(const BlockSummary *blocks, size_t count) {
    BlockSummary sum = {.bounds = box_empty()};
    for (const BlockSummary *it = blocks; it && it < blocks + count; it++) {
        sum.bounds = box_union(sum.bounds, it->bounds);
        sum.error = greater(sum.error, it->error);
        sum.built += it->built;
        sum.failed += it->failed;
        sum.triangles += it->triangles;
    }
    sum.error = count > 1 ? greater(sum.error, error_without_content(sum.bounds)) : sum.error;
    return sum;
}

// A quadtree: the keys are in order, and part at the highest pair of bits in which they differ.
static void json_blocks(Buffer *json, const char *folder, const BlockSummary *blocks,
                        size_t count) {
    const BlockSummary sum = sum_of(blocks, count);
    json_tile_start(json, sum.bounds, sum.error);
    if (count == 1) {
        json_raw(json, "content",
                 text_format(json->arena, "{\"uri\":\"%s/%s.json\"}", folder,
                             block_name(json->arena, blocks->key)));
        return;
    }
    const int shift = (63 - __builtin_clzll((blocks[0].key ^ blocks[count - 1].key) | 1)) & ~1;
    json_open(json, "children", '[');
    for (size_t first = 0, end = 1; first < count; first = end++) {
        while (shift && end < count && blocks[end].key >> shift == blocks[first].key >> shift) {
            end++;
        }
        json_open(json, NULL, '{');
        json_blocks(json, folder, blocks + first, end - first);
        json_close(json, '}');
    }
    json_close(json, ']');
}

const char *root_tileset(Arena *arena, const char *folder, const BlockSummary *blocks, size_t count,
                         BlockSummary *totals) {
    ARRAY(BlockSummary) filled = {0};
    for (size_t i = 0; i < count; i++) {
        if (!box_is_empty(blocks[i].bounds)) {
            PUSH(arena, filled, blocks[i]);
        }
    }
    if (!filled.count) {
        return NULL;
    }
    *totals = sum_of(blocks, count);
    SORT(filled, compare_keys);
    Buffer json = {.arena = arena};
    json_tileset_start(&json, 2 * totals->error);
    json_string(&json, "refine", "REPLACE");
    json_blocks(&json, folder, filled.items, filled.count);
    buffer_add(&json, "}}\n");
    return buffer_text(&json);
}
