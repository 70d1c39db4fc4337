#include "tiles/tiler.h"

#include "base/threads.h"
#include "pipeline/derive.h"
#include "tiles/compression.h"
#include "tiles/content.h"
#include "tiles/geometric_error.h"

#include <stdatomic.h>

typedef struct {
    uint32_t block, tile;
} Task;

typedef struct {
    const Tiling *tiling;
    ARRAY(TileBlock) blocks;
    size_t *tiles_done; // for each block
    ARRAY(Task) tasks;
    atomic_size_t next;
    atomic_bool stopped;
    size_t heard, buildings;
    Diagnostics *diagnostics;
} Tiler;

// One thread's memory.
typedef struct {
    Tiler *tiler;
    Worker *worker;
    Arena for_tile, for_building;
} Hand;

typedef struct {
    BlockKey key; // first, for compare_keys
    uint32_t site;
} Located;

static int by_block_and_site(const void *left, const void *right) {
    const int order = compare_keys(left, right);
    return order ? order
                 : compare_indices(&((const Located *)left)->site, &((const Located *)right)->site);
}

// Rules that never ask for the level of detail have only one.
static void add_block(Tiler *tiler, BlockKey key, const Indices *sites) {
    Arena *arena = tiler->diagnostics->arena;
    const Tiling *tiling = tiler->tiling;
    TileBlock block = {key};
    block_divide(arena, &block, &tiling->city->district, sites,
                 tiling->database->reads_lod ? 0 : tiling->wishes->lod, tiling->wishes->lod);
    for (uint32_t i = 0; i < block.tiles.count; i++) {
        PUSH(arena, tiler->tasks, (Task){(uint32_t)tiler->blocks.count, i});
    }
    PUSH(arena, tiler->blocks, block);
    tiler->buildings += sites->count;
}

static size_t plan(Tiler *tiler) {
    Arena *arena = tiler->diagnostics->arena;
    const Tiling *tiling = tiler->tiling;
    const Indices *chosen = &tiling->city->chosen;
    ARRAY(Located) all = {0};
    for (size_t i = 0; i < chosen->count; i++) {
        PUSH(arena, all,
             (Located){block_at(tiling->city->district.sites[chosen->items[i]].origin),
                       chosen->items[i]});
    }
    SORT(all, by_block_and_site);
    size_t kept = 0;
    for (size_t i = 0; i < all.count;) {
        const BlockKey key = all.items[i].key;
        Indices sites = {0};
        for (; i < all.count && all.items[i].key == key; i++) {
            PUSH(arena, sites, all.items[i].site);
        }
        const bool is_kept =
            shard_has(&tiling->shard, key) && store_has_block(arena, tiling->store, key);
        kept += is_kept;
        if (shard_has(&tiling->shard, key) && !is_kept) {
            add_block(tiler, key, &sites);
        }
    }
    return kept;
}

static bool derive(Hand *hand, uint32_t site, const Wishes *wishes, Building *building) {
    const Tiling *tiling = hand->tiler->tiling;
    const District *district = &tiling->city->district;
    return building_derive(&hand->for_building, tiling->database, district, &district->sites[site],
                           wishes, building);
}

static void measure_deviations(Hand *hand, BlockTile *tile, uint32_t site) {
    Wishes wishes = *hand->tiler->tiling->wishes;
    wishes.with_batches = wishes.without_submeshes = false;
    Building finest;
    Building coarser;
    const bool derived = derive(hand, site, &wishes, &finest);
    for (wishes.lod = 0; derived && wishes.lod < tile->lod; wishes.lod++) {
        tile->deviations[wishes.lod] =
            derive(hand, site, &wishes, &coarser) ? building_deviation(&finest, &coarser) : 0;
    }
    arena_reset(&hand->for_building);
}

static void tell(Worker *worker, Tiler *tiler, const Building *building, bool derived,
                 bool is_finest) {
    worker_lock(worker);
    tiler->heard += is_finest;
    if (!tiler->tiling->hear(tiler->tiling->context, building, derived,
                             (double)tiler->heard / (double)tiler->buildings)) {
        tiler->stopped = true;
    }
    worker_unlock(worker);
}

// The tallest building of a finest tile stands for all in how far the coarser levels are off.
static bool build_tile(Hand *hand, const TileBlock *block, BlockTile *tile, Diagnostics *problems) {
    Tiler *tiler = hand->tiler;
    Wishes wishes = *tiler->tiling->wishes;
    wishes.lod = tile->lod;
    Content *content = content_begin(block_centre(block->key), problems);
    uint32_t tallest = NO_INDEX;
    double height = -1;
    for (size_t i = 0; i < tile->sites.count && !tiler->stopped; i++) {
        Building building;
        const bool derived = derive(hand, tile->sites.items[i], &wishes, &building);
        if (derived) {
            content_add(content, &building);
            tallest = building.height > height ? tile->sites.items[i] : tallest;
            height = greater(height, building.height);
            tile->triangles += building.triangles;
        }
        ++*(derived ? &tile->built : &tile->failed);
        if (tile->is_finest || !derived) {
            tell(hand->worker, tiler, &building, derived, tile->is_finest);
        }
        arena_reset(&hand->for_building);
    }
    if (tile->is_finest && tile->parent != NO_INDEX && tallest != NO_INDEX) {
        measure_deviations(hand, tile, tallest);
    }
    tile->bounds = content_bounds(content);
    return !tiler->stopped &&
           (box_is_empty(tile->bounds) ||
            content_write(content,
                          path_join(problems->arena, tiler->tiling->store->folder, tile->name)));
}

static void work(Worker *worker, void *context) {
    // A hand that has held a very large tile gives its memory back.
    static const size_t KEPT_BYTES = (size_t)256 << 20;
    Tiler *tiler = context;
    Hand hand = {tiler, worker};
    for (size_t i = tiler->next++; i < tiler->tasks.count && !tiler->stopped; i = tiler->next++) {
        const Task task = tiler->tasks.items[i];
        TileBlock *block = &tiler->blocks.items[task.block];
        Diagnostics problems = {.arena = &hand.for_tile};
        const bool built = build_tile(&hand, block, &block->tiles.items[task.tile], &problems);
        worker_lock(worker);
        if (!built || (++tiler->tiles_done[task.block] == block->tiles.count &&
                       !store_add_block(tiler->tiling->store, block, &problems))) {
            diagnostics_append(tiler->diagnostics, &problems);
            tiler->stopped = true;
        }
        worker_unlock(worker);
        (hand.for_tile.held > KEPT_BYTES ? arena_free : arena_reset)(&hand.for_tile);
    }
    arena_free(&hand.for_tile);
    arena_free(&hand.for_building);
}

bool tiling_run(const Tiling *tiling, size_t *kept, Diagnostics *diagnostics) {
    Tiler tiler = {tiling, .diagnostics = diagnostics};
    *kept = plan(&tiler);
    tiler.tiles_done = NEW_ARRAY(diagnostics->arena, size_t, tiler.blocks.count);
    if (!blocks_place(tiler.blocks.items, tiler.blocks.count, &tiling->city->summary.origin,
                      diagnostics)) {
        return false;
    }
    compression_prepare();
    threads_run(tiling->threads, work, &tiler);
    return !tiler.stopped;
}
