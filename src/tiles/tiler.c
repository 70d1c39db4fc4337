#include "tiles/tiler.h"

#include "base/threads.h"
#include "tiles/content.h"
#include "tiles/deviation.h"
#include "tiles/packing.h"

#include <pthread.h>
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
    pthread_mutex_t lock; // for the counts, the diagnostics and `hear`
    size_t heard, buildings;
    Diagnostics *diagnostics;
} Tiler;

// One thread's memory.
typedef struct {
    Tiler *tiler;
    Arena for_tile, for_building;
} Worker;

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

static bool derive(Worker *worker, uint32_t site, const Wishes *wishes, Building *building) {
    const Tiling *tiling = worker->tiler->tiling;
    const District *district = &tiling->city->district;
    return building_derive(&worker->for_building, tiling->database, district,
                           &district->sites[site], wishes, building);
}

static void measure_deviations(Worker *worker, BlockTile *tile, uint32_t site) {
    Wishes wishes = *worker->tiler->tiling->wishes;
    wishes.with_batches = wishes.without_parts = false;
    Building finest;
    Building coarser;
    const bool derived = derive(worker, site, &wishes, &finest);
    for (wishes.lod = 0; derived && wishes.lod < tile->lod; wishes.lod++) {
        tile->deviations[wishes.lod] =
            derive(worker, site, &wishes, &coarser) ? building_deviation(&finest, &coarser) : 0;
    }
    arena_reset(&worker->for_building);
}

static void tell(Tiler *tiler, const Building *building, bool derived, bool is_finest) {
    pthread_mutex_lock(&tiler->lock);
    tiler->heard += is_finest;
    if (!tiler->tiling->hear(tiler->tiling->context, building, derived,
                             (double)tiler->heard / (double)tiler->buildings)) {
        tiler->stopped = true;
    }
    pthread_mutex_unlock(&tiler->lock);
}

// The tallest building of a finest tile stands for all in how far the coarser levels are off.
static bool build_tile(Worker *worker, const TileBlock *block, BlockTile *tile,
                       Diagnostics *problems) {
    Tiler *tiler = worker->tiler;
    Wishes wishes = *tiler->tiling->wishes;
    wishes.lod = tile->lod;
    Content *content = content_begin(block_centre(block->key), problems);
    uint32_t tallest = NO_INDEX;
    double height = -1;
    for (size_t i = 0; i < tile->sites.count && !tiler->stopped; i++) {
        Building building;
        const bool derived = derive(worker, tile->sites.items[i], &wishes, &building);
        if (derived) {
            content_add(content, &building);
            tallest = building.height > height ? tile->sites.items[i] : tallest;
            height = greater(height, building.height);
            tile->triangles += building.triangles;
        }
        ++*(derived ? &tile->built : &tile->failed);
        if (tile->is_finest || !derived) {
            tell(tiler, &building, derived, tile->is_finest);
        }
        arena_reset(&worker->for_building);
    }
    if (tile->is_finest && tile->parent != NO_INDEX && tallest != NO_INDEX) {
        measure_deviations(worker, tile, tallest);
    }
    tile->bounds = content_bounds(content);
    return !tiler->stopped &&
           (box_is_empty(tile->bounds) ||
            content_write(content,
                          path_join(problems->arena, tiler->tiling->store->folder, tile->name)));
}

static void *work(void *context) {
    // A worker that has held a very large tile gives its memory back.
    static const size_t KEPT_BYTES = (size_t)256 << 20;
    Tiler *tiler = context;
    Worker worker = {tiler};
    for (size_t i = tiler->next++; i < tiler->tasks.count && !tiler->stopped; i = tiler->next++) {
        const Task task = tiler->tasks.items[i];
        TileBlock *block = &tiler->blocks.items[task.block];
        Diagnostics problems = {.arena = &worker.for_tile};
        const bool built = build_tile(&worker, block, &block->tiles.items[task.tile], &problems);
        pthread_mutex_lock(&tiler->lock);
        if (!built || (++tiler->tiles_done[task.block] == block->tiles.count &&
                       !store_add_block(tiler->tiling->store, block, &problems))) {
            diagnostics_append(tiler->diagnostics, &problems);
            tiler->stopped = true;
        }
        pthread_mutex_unlock(&tiler->lock);
        (worker.for_tile.held > KEPT_BYTES ? arena_free : arena_reset)(&worker.for_tile);
    }
    arena_free(&worker.for_tile);
    arena_free(&worker.for_building);
    return NULL;
}

bool tiling_run(const Tiling *tiling, size_t *kept, Diagnostics *diagnostics) {
    Tiler tiler = {tiling, .lock = PTHREAD_MUTEX_INITIALIZER, .diagnostics = diagnostics};
    *kept = plan(&tiler);
    tiler.tiles_done = NEW_ARRAY(diagnostics->arena, size_t, tiler.blocks.count);
    if (!blocks_place(tiler.blocks.items, tiler.blocks.count, &tiling->city->summary.origin,
                      diagnostics)) {
        return false;
    }
    packing_prepare();
    threads_run(tiling->threads, work, &tiler);
    return !tiler.stopped;
}
