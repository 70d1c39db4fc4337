#include "tiles/grid.h"

// Columns and rows are counted from so far to the south-west that none is negative.
static const int64_t OFFSET = 0x15555555;

static BlockKey spread(int64_t index) {
    BlockKey key = 0;
    for (int bit = 0; bit < 31; bit++) {
        key |= ((uint64_t)(index + OFFSET) >> bit & 1) << 2 * bit;
    }
    return key;
}

static int64_t gather(BlockKey key) {
    uint64_t index = 0;
    for (int bit = 0; bit < 31; bit++) {
        index |= (key >> 2 * bit & 1) << bit;
    }
    return (int64_t)index - OFFSET;
}

// The origin lies in the middle of a block, so that a small town is one.
BlockKey block_at(Vec3 point) {
    return spread((int64_t)floor(point.x / BLOCK_METRES + 0.5)) |
           spread((int64_t)floor(-point.z / BLOCK_METRES + 0.5)) << 1;
}

Vec3 block_centre(BlockKey key) {
    return xyz((double)(gather(key) * BLOCK_METRES), 0, (double)(-gather(key >> 1) * BLOCK_METRES));
}

const char *block_name(Arena *arena, BlockKey key) {
    return text_format(arena, "%lld_%lld", (long long)gather(key), (long long)gather(key >> 1));
}

int compare_keys(const void *left, const void *right) {
    const BlockKey a = *(const BlockKey *)left;
    const BlockKey b = *(const BlockKey *)right;
    return (a > b) - (a < b);
}

typedef ARRAY(BlockKey) BlockKeys;

static BlockKey boundary(const BlockKeys *sorted, uint32_t index, uint32_t count) {
    if (index == count || !sorted->count) {
        return index ? UINT64_MAX : 0;
    }
    return index ? sorted->items[sorted->count * index / count] : 0;
}

// A site's origin need not lie in the same block as its footprint's middle, so the blocks round
// each footprint are looked at too.
static Boxes choose(void *context, Arena *arena, const Boxes *footprints) {
    enum { LEEWAY = 32 };
    Shard *shard = context;
    BlockKeys keys = {0};
    for (size_t i = 0; i < footprints->count; i++) {
        PUSH(arena, keys, block_at(box_centre(footprints->items[i])));
    }
    SORT(keys, compare_keys);
    shard->first = boundary(&keys, shard->index - 1, shard->count);
    shard->beyond = boundary(&keys, shard->index, shard->count);
    Map seen = {0};
    Boxes blocks = {0};
    for (size_t i = 0; i < 4 * footprints->count; i++) {
        const Box *box = &footprints->items[i / 4];
        const BlockKey key = block_at(xyz(box->min.x + (i & 1 ? LEEWAY : -LEEWAY), 0,
                                          box->max.z + (i & 2 ? LEEWAY : -LEEWAY)));
        if (shard_has(shard, key) && map_get(&seen, key) == NO_INDEX) {
            map_put(arena, &seen, key, 0);
            PUSH(arena, blocks,
                 box_grown(box_around(block_centre(key), block_centre(key)), BLOCK_METRES / 2.0));
        }
    }
    return blocks;
}

Region shard_region(Shard *shard) {
    return (Region){shard->count ? choose : NULL, shard};
}
