#include "gis/raster/mosaic.h"

// In cells: how far a tile's corners may miss the lattice, and how far apart tiles may lie.
static const double LARGEST_MISFIT = 0.01, FARTHEST_TILE = 1e9;
// A large cell is sampled so many times along each side, and a whole tile at least so many.
enum { CELL_SAMPLES = 4, TILE_SAMPLES = 64 };
// No more cells are read at once.
enum { LONGEST_RUN = 1 << 16 };

static bool fits(const Mosaic *mosaic, const Raster *raster, CellLattice lattice, Vec2 first) {
    const Vec2 corners[] = {{0, 0}, {raster->columns, 0}, {0, raster->rows}};
    bool does_fit = vec2_length(first) < FARTHEST_TILE &&
                    (mosaic->crs && raster->crs ? text_equal(mosaic->crs, raster->crs)
                                                : mosaic->crs == raster->crs);
    for (size_t i = 0; i < COUNT_OF(corners); i++) {
        const Vec2 cell = lattice_cell(mosaic->lattice, lattice_place(lattice, corners[i]));
        does_fit &= vec2_distance(cell, vec2_add(first, corners[i])) < LARGEST_MISFIT;
    }
    return does_fit;
}

bool mosaic_add(Arena *arena, Mosaic *mosaic, Raster *raster, CellLattice lattice) {
    if (!mosaic->tiles.count) {
        *mosaic = (Mosaic){raster->crs, lattice};
    }
    const Vec2 corner = lattice_cell(mosaic->lattice, lattice.corner);
    const Vec2 first = {round(corner.x), round(corner.y)};
    if (mosaic->tiles.count && !fits(mosaic, raster, lattice, first)) {
        return false;
    }
    PUSH(arena, mosaic->tiles, (MosaicTile){raster, (int64_t)first.x, (int64_t)first.y});
    mosaic->low = (Vec2){fmin(mosaic->low.x, first.x), fmin(mosaic->low.y, first.y)};
    mosaic->high = (Vec2){fmax(mosaic->high.x, first.x + raster->columns),
                          fmax(mosaic->high.y, first.y + raster->rows)};
    return true;
}

bool mosaic_holds(const Mosaic *mosaic, Vec2 cell) {
    for (size_t i = 0; i < mosaic->tiles.count; i++) {
        const MosaicTile *tile = &mosaic->tiles.items[i];
        const Vec2 at = {cell.x - (double)tile->column, cell.y - (double)tile->row};
        if (at.x >= 0 && at.y >= 0 && at.x <= tile->raster->columns && at.y <= tile->raster->rows) {
            return true;
        }
    }
    return false;
}

// Along one axis: which of a tile's cells are sampled for a block.
typedef struct {
    int64_t first, end, stride;
    int64_t to_block; // added to one of them, it counts from the block's corner
} Samples;

static Samples samples_along(int level, int64_t block, int64_t tile_start, int tile_size) {
    const int64_t size = (int64_t)BLOCK_CELLS << level;
    Samples samples = {.stride = 1, .to_block = tile_start - block * size};
    while (2 * samples.stride * CELL_SAMPLES <= (int64_t)1 << level &&
           2 * samples.stride * TILE_SAMPLES <= tile_size) {
        samples.stride *= 2;
    }
    const int64_t start = samples.to_block > 0 ? samples.to_block : 0;
    const int64_t half = samples.stride / 2;
    samples.first = (start - half + samples.stride - 1) / samples.stride * samples.stride + half -
                    samples.to_block;
    samples.end = size - samples.to_block < tile_size ? size - samples.to_block : tile_size;
    return samples;
}

typedef struct {
    double count, height, across, down;
} Sum;

typedef struct {
    int level;
    Samples across, down;
    Sum sums[BLOCK_CELLS][BLOCK_CELLS];
} Sampling;

static void add_window(Sampling *it, CellWindow window, const float *heights) {
    for (int row = 0; row < window.rows; row++) {
        const int64_t y = window.row + row + it->down.to_block;
        for (int64_t column = 0; column < window.columns; column += it->across.stride) {
            const int64_t x = window.column + column + it->across.to_block;
            const float height = heights[(int64_t)row * window.columns + column];
            if (!isnan(height)) {
                Sum *sum = &it->sums[y >> it->level][x >> it->level];
                *sum = (Sum){sum->count + 1, sum->height + height, sum->across + (double)x + 0.5,
                             sum->down + (double)y + 0.5};
            }
        }
    }
}

// Rows that follow each other are read together.
static bool sample_tile(RasterReader *reader, Raster *raster, Arena *scratch, Sampling *it) {
    const int64_t run = it->across.stride > LONGEST_RUN ? it->across.stride : LONGEST_RUN;
    const int64_t width = it->across.end - it->across.first;
    const int64_t rows = it->down.stride == 1 && width < run ? LONGEST_RUN / width : 1;
    float *heights = NEW_UNSET(scratch, float, LONGEST_RUN);
    uint8_t *mask = NEW_UNSET(scratch, uint8_t, LONGEST_RUN);
    for (int64_t y = it->down.first; y < it->down.end; y += (rows ? rows : 1) * it->down.stride) {
        for (int64_t x = it->across.first; x < it->across.end; x += run) {
            const CellWindow window = {(int)x, (int)y,
                                       (int)lesser(LONGEST_RUN, (double)(it->across.end - x)),
                                       (int)clamped((double)rows, 1, (double)(it->down.end - y))};
            if (!raster_read(reader, raster, window, heights, mask)) {
                return false;
            }
            add_window(it, window, heights);
        }
    }
    return true;
}

// A tile gets only the share of a cell that earlier ones have left.
static void take_samples(const Sampling *it, MeanBlock *block) {
    const double size = ldexp(1, it->level);
    const double share_each = (double)it->across.stride * (double)it->down.stride / (size * size);
    for (int row = 0; row < BLOCK_CELLS; row++) {
        for (int column = 0; column < BLOCK_CELLS; column++) {
            const Sum *sum = &it->sums[row][column];
            MeanCell *cell = &block->cells[row][column];
            const double total = lesser(cell->share + sum->count * share_each, 1);
            if (total > cell->share) {
                const double part = (total - cell->share) / total;
                const Vec2 middle = {sum->across / sum->count / size - column - 0.5,
                                     sum->down / sum->count / size - row - 0.5};
                *cell = (MeanCell){
                    (float)total,
                    (float)(cell->height + part * (sum->height / sum->count - cell->height)),
                    (float)(cell->across + part * (middle.x - cell->across)),
                    (float)(cell->down + part * (middle.y - cell->down))};
            }
        }
    }
}

bool mosaic_read_block(RasterReader *reader, const Mosaic *mosaic, CellIndex index, Arena *scratch,
                       MeanBlock *block) {
    *block = (MeanBlock){0};
    for (size_t i = 0; i < mosaic->tiles.count; i++) {
        const MosaicTile *tile = &mosaic->tiles.items[i];
        const Samples across =
            samples_along(index.level, index.column, tile->column, tile->raster->columns);
        const Samples down = samples_along(index.level, index.row, tile->row, tile->raster->rows);
        if (across.first >= across.end || down.first >= down.end) {
            continue;
        }
        arena_reset(scratch);
        Sampling *sampling = CLONE(scratch, Sampling, (&(Sampling){index.level, across, down}), 1);
        if (!sample_tile(reader, tile->raster, scratch, sampling)) {
            return false;
        }
        take_samples(sampling, block);
    }
    return true;
}
