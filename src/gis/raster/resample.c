#include "gis/raster/resample.h"

// A patch that is torn wider than this, in cells, lies on a pole or a seam of the projection.
enum { WIDEST_WINDOW = 1024 };
static const double FARTHEST_CELL = 1e12;

// The cells of one level that a patch needs.
typedef struct {
    Vec2 corners[4]; // of the patch, counted from the middle of the window's first cell
    int columns;
    FilledCell *cells;
} PatchWindow;

// The first whose cells are about as large as a step, so that nothing finer is aliased.
static int level_for(const Pyramid *pyramid, double step) {
    int level = 0;
    while (level < MOST_LEVELS && ldexp(pyramid->cell_metres, level) < 0.9 * step) {
        level++;
    }
    return level;
}

// Within a patch, the projection is taken to be bilinear.
static bool read_window(const ReliefLayer *layer, Arena *scratch, Vec2 origin, double step,
                        PatchWindow *window) {
    const int level = level_for(&layer->pyramid, step);
    Vec2 *corners = window->corners;
    for (int i = 0; i < 4; i++) {
        corners[i] = vec2_step(origin, (Vec2){i & 1, i >> 1}, PATCH_STEPS * step);
    }
    relief_layer_cells(layer, &(Points){corners, 4});
    Vec2 low = {INFINITY, INFINITY};
    Vec2 high = {-INFINITY, -INFINITY};
    for (int i = 0; i < 4; i++) {
        corners[i] = (Vec2){ldexp(corners[i].x, -level) - 0.5, ldexp(corners[i].y, -level) - 0.5};
        if (!(ldexp(vec2_length(corners[i]), level) < FARTHEST_CELL)) {
            return false;
        }
        low = (Vec2){fmin(low.x, floor(corners[i].x) - 2), fmin(low.y, floor(corners[i].y) - 2)};
        high = (Vec2){fmax(high.x, floor(corners[i].x) + 4), fmax(high.y, floor(corners[i].y) + 4)};
    }
    if (vec2_distance(low, high) > WIDEST_WINDOW) {
        return false;
    }
    for (int i = 0; i < 4; i++) {
        corners[i] = vec2_sub(corners[i], low);
    }
    window->columns = (int)(high.x - low.x);
    const int count = window->columns * (int)(high.y - low.y);
    window->cells = NEW_UNSET(scratch, FilledCell, (size_t)count);
    for (int i = 0; i < count; i++) {
        window->cells[i] =
            pyramid_filled(&layer->pyramid, (CellIndex){level, (int64_t)low.x + i % window->columns,
                                                        (int64_t)low.y + i / window->columns});
    }
    return true;
}

// Catmull-Rom's: the curve passes through every cell's height, and has no kinks.
static void cubic_weights(double t, double weights[4]) {
    weights[0] = ((2 - t) * t - 1) * t / 2;
    weights[1] = ((3 * t - 5) * t * t + 2) / 2;
    weights[2] = ((4 - 3 * t) * t + 1) * t / 2;
    weights[3] = (t - 1) * t * t / 2;
}

static FilledCell interpolate(const PatchWindow *window, Vec2 at) {
    const int column = (int)at.x;
    const int row = (int)at.y;
    const Vec2 share = {at.x - column, at.y - row};
    double across[4];
    double down[4];
    cubic_weights(share.x, across);
    cubic_weights(share.y, down);
    const FilledCell *near = &window->cells[row * window->columns + column];
    double height = 0;
    for (int y = 0; y < 4; y++) {
        for (int x = 0; x < 4; x++) {
            height += across[x] * down[y] * near[(y - 1) * window->columns + x - 1].height;
        }
    }
    const FilledCell *next = near + window->columns;
    const double upper = near[0].trust + share.x * (near[1].trust - near[0].trust);
    const double lower = next[0].trust + share.x * (next[1].trust - next[0].trust);
    return (FilledCell){(float)height, (float)(upper + share.y * (lower - upper))};
}

// A layer gets the trust that earlier ones have left. True if none is left anywhere.
static bool blend_layer(const PatchWindow *window, float *heights, float *trust) {
    bool is_complete = true;
    for (int row = 0, i = 0; row <= PATCH_STEPS; row++) {
        const Vec2 west =
            vec2_mix(window->corners[0], window->corners[2], (double)row / PATCH_STEPS);
        const Vec2 east =
            vec2_mix(window->corners[1], window->corners[3], (double)row / PATCH_STEPS);
        for (int column = 0; column <= PATCH_STEPS; column++, i++) {
            const FilledCell cell =
                interpolate(window, vec2_mix(west, east, (double)column / PATCH_STEPS));
            const float taken = (1 - trust[i]) * cell.trust;
            if (taken > 0) {
                trust[i] += taken;
                heights[i] += taken / trust[i] * (cell.height - heights[i]);
            }
            is_complete &= trust[i] >= 1;
        }
    }
    return is_complete;
}

bool relief_resample(Relief *relief, Vec2 origin, double step, float heights[PATCH_POINTS],
                     float trust[PATCH_POINTS]) {
    for (size_t i = 0; i < PATCH_POINTS; i++) {
        heights[i] = trust[i] = 0;
    }
    for (size_t i = 0; i < relief->layers.count; i++) {
        PatchWindow window;
        arena_reset(&relief->scratch);
        block_cache_trim(&relief->cache);
        if (read_window(&relief->layers.items[i], &relief->scratch, origin, step, &window) &&
            blend_layer(&window, heights, trust)) {
            break;
        }
    }
    return !relief->cache.has_failed;
}
