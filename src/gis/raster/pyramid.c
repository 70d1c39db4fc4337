#include "gis/raster/pyramid.h"

#include "base/hash.h"
#include "geom/plane_fit.h"

enum { LARGEST_CACHE_MIB = 128 };
// A slope is carried on into a hole in cells of up to so many metres. Larger ones stay within the
// heights round them, so that no mountain grows beyond a raster's edge.
static const double LARGEST_SLOPING_CELL = 40;
// The trust in a cell beside measured ones, and what each coarser level leaves of it.
static const float TRUST_BESIDE = 1.0F / 256, TRUST_KEPT = 1.0F / 16;

struct PyramidBlock {
    const Pyramid *pyramid;
    CellIndex index;
    MeanBlock means;
    FilledCell filled[BLOCK_CELLS][BLOCK_CELLS];
    bool is_filled[BLOCK_CELLS][BLOCK_CELLS];
};

void block_cache_trim(BlockCache *cache) {
    if (cache->arena.held > (size_t)LARGEST_CACHE_MIB << 20) {
        arena_reset(&cache->arena);
        *cache = (BlockCache){cache->reader, cache->arena, cache->scratch,
                              .has_failed = cache->has_failed};
    }
}

void block_cache_free(BlockCache *cache) {
    arena_free(&cache->arena);
    arena_free(&cache->scratch);
}

static int64_t within_block(int64_t cell) {
    return (int64_t)((uint64_t)cell % BLOCK_CELLS);
}

static PyramidBlock *block_of(const Pyramid *pyramid, CellIndex cell) {
    BlockCache *cache = pyramid->cache;
    const CellIndex index = {cell.level, (cell.column - within_block(cell.column)) / BLOCK_CELLS,
                             (cell.row - within_block(cell.row)) / BLOCK_CELLS};
    PyramidBlock *block = cache->latest;
    if (block && block->pyramid == pyramid && block->index.level == index.level &&
        block->index.column == index.column && block->index.row == index.row) {
        return block;
    }
    const uint64_t key = hash_pair(
        hash_pair(hash_pair((uintptr_t)pyramid, (uint64_t)index.level), (uint64_t)index.column),
        (uint64_t)index.row);
    if (map_get(&cache->by_key, key) == NO_INDEX) {
        block = NEW(&cache->arena, PyramidBlock);
        block->pyramid = pyramid;
        block->index = index;
        cache->has_failed = cache->has_failed ||
                            progress_is_cancelled(cache->reader->folder.progress) ||
                            !mosaic_read_block(cache->reader, &pyramid->mosaic, index,
                                               &cache->scratch, &block->means);
        map_put(&cache->arena, &cache->by_key, key, (uint32_t)cache->blocks.count);
        PUSH(&cache->arena, cache->blocks, block);
    }
    return cache->latest = cache->blocks.items[map_get(&cache->by_key, key)];
}

MeanCell pyramid_mean(const Pyramid *pyramid, CellIndex index) {
    return block_of(pyramid, index)
        ->means.cells[within_block(index.row)][within_block(index.column)];
}

// Of the cells up to `reach` from this one, the nearer and fuller ones counting most.
static PlaneFit fit_around(const Pyramid *pyramid, CellIndex index, int reach) {
    PlaneFit fit = {0};
    for (int y = -reach; y <= reach; y++) {
        for (int x = -reach; x <= reach; x++) {
            const MeanCell cell =
                pyramid_mean(pyramid, (CellIndex){index.level, index.column + x, index.row + y});
            if (cell.share > 0) {
                const Vec2 at = {(double)x + cell.across, (double)y + cell.down};
                const double spread = 0.1 + vec2_dot(at, at);
                plane_fit_add(&fit, at, cell.height, cell.share / (spread * spread));
            }
        }
    }
    return fit;
}

// Bilinear between the four nearest cells of the next level.
static FilledCell from_coarser(const Pyramid *pyramid, CellIndex index) {
    const Vec2 at = {(double)index.column / 2 - 0.25, (double)index.row / 2 - 0.25};
    double height = 0;
    double trust = 0;
    for (int corner = 0; corner < 4; corner++) {
        const Vec2 cell = {floor(at.x) + (corner & 1), floor(at.y) + (corner >> 1)};
        const double weight = (1 - fabs(cell.x - at.x)) * (1 - fabs(cell.y - at.y));
        const FilledCell coarser =
            pyramid_filled(pyramid, (CellIndex){index.level + 1, (int64_t)cell.x, (int64_t)cell.y});
        height += weight * coarser.height;
        trust += weight * coarser.trust;
    }
    return (FilledCell){(float)height, (float)trust * TRUST_KEPT};
}

// At the top level, the whole mosaic lies in the cells round the lattice's corner.
static bool is_top(const Pyramid *pyramid, int level) {
    const Vec2 size = vec2_sub(pyramid->mosaic.high, pyramid->mosaic.low);
    return ldexp(1, level) >= greater(size.x, size.y);
}

static FilledCell from_whole(const Pyramid *pyramid, CellIndex index) {
    const PlaneFit whole = fit_around(pyramid, (CellIndex){index.level}, 1);
    const double distance = hypot((double)index.column, (double)index.row);
    return whole.weight > 0 ? (FilledCell){(float)plane_fit_mean(&whole),
                                           TRUST_BESIDE / (float)pow(1 + distance, 4)}
                            : (FilledCell){0};
}

static FilledCell fill(const Pyramid *pyramid, CellIndex index) {
    const MeanCell own = pyramid_mean(pyramid, index);
    if (own.share == 1 && own.across == 0 && own.down == 0) {
        return (FilledCell){own.height, 1};
    }
    if (fit_around(pyramid, index, 1).weight == 0) {
        return is_top(pyramid, index.level) ? from_whole(pyramid, index)
                                            : from_coarser(pyramid, index);
    }
    const PlaneFit fit = fit_around(pyramid, index, 2);
    const double height = plane_fit_height(&fit, 1e-4);
    const bool may_slope =
        !index.level || ldexp(pyramid->cell_metres, index.level) <= LARGEST_SLOPING_CELL;
    return (FilledCell){(float)(may_slope ? height : clamped(height, fit.lowest, fit.highest)),
                        fmaxf(own.share, TRUST_BESIDE)};
}

FilledCell pyramid_filled(const Pyramid *pyramid, CellIndex index) {
    PyramidBlock *block = block_of(pyramid, index);
    const int64_t row = within_block(index.row);
    const int64_t column = within_block(index.column);
    if (!block->is_filled[row][column]) {
        block->filled[row][column] = fill(pyramid, index);
        block->is_filled[row][column] = true;
    }
    return block->filled[row][column];
}
