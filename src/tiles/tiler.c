#include "tiles/tiler.h"

#include "base/threads.h"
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

// One thread, with its memory.
typedef struct {
    Tiler *tiler;
    Worker *worker; // its scratch is for the tile
    Arena for_building;
} TileMaker;

typedef struct {
    BlockKey key;    // first, for compare_keys
    uint32_t number; // among the chosen sites, and after them the cells of the ground
} Located;

static int by_block_and_number(const void *left, const void *right) {
    const int order = compare_keys(left, right);
    return order ? order
                 : compare_indices(&((const Located *)left)->number,
                                   &((const Located *)right)->number);
}

// Rules that never ask for the level of detail have only one.
static void add_block(Tiler *tiler, BlockKey key, const Indices *sites, const CellKeys *cells) {
    Arena *arena = tiler->diagnostics->arena;
    const Tiling *tiling = tiler->tiling;
    TileBlock block = {key};
    block_divide(arena, &block, &tiling->pipeline->city.district, sites, cells,
                 tiling->pipeline->database->reads_lod ? 0 : tiling->pipeline->wishes.lod,
                 tiling->pipeline->wishes.lod);
    for (uint32_t i = 0; i < block.tiles.count; i++) {
        PUSH(arena, tiler->tasks, (Task){(uint32_t)tiler->blocks.count, i});
    }
    PUSH(arena, tiler->blocks, block);
    tiler->buildings += sites->count + cells->count;
}

static size_t plan(Tiler *tiler) {
    Arena *arena = tiler->diagnostics->arena;
    const Tiling *tiling = tiler->tiling;
    const City *city = &tiling->pipeline->city;
    const CellKeys all_cells = tiling->ground ? tiling->ground->cells : (CellKeys){0};
    ARRAY(Located) all = {0};
    for (size_t i = 0; i < city->chosen.count; i++) {
        PUSH(arena, all,
             (Located){block_at(city->district.sites[city->chosen.items[i]].origin),
                       (uint32_t)all.count});
    }
    for (size_t i = 0; i < all_cells.count; i++) {
        PUSH(arena, all, (Located){block_at(cell_centre(all_cells.items[i])), (uint32_t)all.count});
    }
    SORT(all, by_block_and_number);
    size_t kept = 0;
    for (size_t i = 0; i < all.count;) {
        const BlockKey key = all.items[i].key;
        Indices sites = {0};
        CellKeys cells = {0};
        for (; i < all.count && all.items[i].key == key; i++) {
            const uint32_t number = all.items[i].number;
            if (number < city->chosen.count) {
                PUSH(arena, sites, city->chosen.items[number]);
            } else {
                PUSH(arena, cells, all_cells.items[number - city->chosen.count]);
            }
        }
        const bool is_kept =
            shard_has(&tiling->shard, key) && store_has_block(arena, tiling->store, key);
        kept += is_kept;
        if (shard_has(&tiling->shard, key) && !is_kept) {
            add_block(tiler, key, &sites, &cells);
        }
    }
    return kept;
}

static void measure_deviations(TileMaker *maker, BlockTile *tile, uint32_t site) {
    Pipeline pipeline = *maker->tiler->tiling->pipeline;
    pipeline.wishes.with_batches = pipeline.wishes.without_submeshes = false;
    const Building finest = pipeline_build(&pipeline, site, &maker->for_building);
    for (int lod = 0; !finest.failed && lod < tile->lod; lod++) {
        pipeline.wishes.lod = lod;
        const Building coarser = pipeline_build(&pipeline, site, &maker->for_building);
        tile->deviations[lod] = coarser.failed ? 0 : building_deviation(&finest, &coarser);
    }
    arena_reset(&maker->for_building);
}

static void tell_listener(const TileMaker *maker, const Building *building, bool is_finest) {
    Tiler *tiler = maker->tiler;
    Sink *listener = tiler->tiling->listener;
    worker_lock(maker->worker);
    tiler->heard += is_finest;
    if (!listener->add(listener, building)) {
        tiler->stopped = true;
    }
    progress_report(tiler->tiling->pipeline->wishes.progress, "tiling",
                    (double)tiler->heard / (double)tiler->buildings);
    worker_unlock(maker->worker);
}

static bool goes_on(Tiler *tiler) {
    if (progress_is_cancelled(tiler->tiling->pipeline->wishes.progress)) {
        tiler->stopped = true;
    }
    return !tiler->stopped;
}

// Plants and furniture are always instances.
static void add_ground(TileMaker *maker, Pipeline pipeline, const BlockTile *tile,
                       Content *content) {
    Tiler *tiler = maker->tiler;
    pipeline.wishes.with_batches = pipeline.wishes.without_submeshes = true;
    for (size_t i = 0; i < tile->cells.count && goes_on(tiler); i++) {
        const Building cell = pipeline_build_ground(&pipeline, tiler->tiling->ground,
                                                    tile->cells.items[i], &maker->for_building);
        if (!cell.failed) {
            content_add(content, &cell);
        }
        if (goes_on(tiler) && (tile->is_finest || cell.failed)) {
            tell_listener(maker, &cell, tile->is_finest);
        }
        arena_reset(&maker->for_building);
    }
}

// The tallest building of a finest tile stands for all in how far the coarser levels are off.
static bool build_tile(TileMaker *maker, const TileBlock *block, BlockTile *tile,
                       Diagnostics *problems) {
    Tiler *tiler = maker->tiler;
    Pipeline pipeline = *tiler->tiling->pipeline;
    pipeline.wishes.lod = tile->lod;
    Content *content =
        content_begin(block_centre(block->key), pipeline.city.summary.origin.on_earth, problems);
    uint32_t tallest = NO_INDEX;
    double height = -1;
    for (size_t i = 0; i < tile->sites.count && !tiler->stopped; i++) {
        const Building building =
            pipeline_build(&pipeline, tile->sites.items[i], &maker->for_building);
        if (!building.failed) {
            content_add(content, &building);
            tallest = building.height > height ? tile->sites.items[i] : tallest;
            height = greater(height, building.height);
            tile->triangles += building.triangles;
        }
        ++*(building.failed ? &tile->failed : &tile->built);
        if (goes_on(tiler) && (tile->is_finest || building.failed)) {
            tell_listener(maker, &building, tile->is_finest);
        }
        arena_reset(&maker->for_building);
    }
    if (tile->is_finest && tile->parent != NO_INDEX && tallest != NO_INDEX) {
        measure_deviations(maker, tile, tallest);
    }
    add_ground(maker, pipeline, tile, content);
    tile->bounds = content_bounds(content);
    return goes_on(tiler) &&
           (box_is_empty(tile->bounds) ||
            content_write(content,
                          path_join(problems->arena, tiler->tiling->store->folder, tile->name)));
}

static void work(Worker *worker, void *context) {
    // A maker that has held a very large tile gives its memory back.
    static const size_t KEPT_BYTES = (size_t)256 << 20;
    Tiler *tiler = context;
    TileMaker maker = {tiler, worker};
    for (size_t i = tiler->next++; i < tiler->tasks.count && !tiler->stopped; i = tiler->next++) {
        const Task task = tiler->tasks.items[i];
        TileBlock *block = &tiler->blocks.items[task.block];
        Diagnostics problems = {.arena = &worker->scratch};
        const bool built = build_tile(&maker, block, &block->tiles.items[task.tile], &problems);
        worker_lock(worker);
        if (!built || (++tiler->tiles_done[task.block] == block->tiles.count &&
                       !store_add_block(tiler->tiling->store, block, &problems))) {
            diagnostics_append(tiler->diagnostics, &problems);
            tiler->stopped = true;
        }
        worker_unlock(worker);
        (worker->scratch.held > KEPT_BYTES ? arena_free : arena_reset)(&worker->scratch);
    }
    arena_free(&maker.for_building);
}

bool tiling_run(const Tiling *tiling, size_t *kept, Diagnostics *diagnostics) {
    Tiler tiler = {tiling, .diagnostics = diagnostics};
    *kept = plan(&tiler);
    tiler.tiles_done = NEW_ARRAY(diagnostics->arena, size_t, tiler.blocks.count);
    if (!blocks_place(tiler.blocks.items, tiler.blocks.count,
                      &tiling->pipeline->city.summary.origin, diagnostics)) {
        return false;
    }
    compression_prepare();
    threads_run(tiling->pipeline->threads, work, &tiler);
    return !tiler.stopped;
}
