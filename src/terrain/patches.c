#include "terrain/patches.h"

// The background's step in metres, which is doubled until it has at most so many patches a side.
static const double BACKGROUND_STEP = 32;
enum { WIDEST_BACKGROUND = 12 };

static PatchKey key_at(double step, Vec2 point) {
    return (PatchKey){(int32_t)floor(point.x / (step * PATCH_STEPS)),
                      (int32_t)floor(point.y / (step * PATCH_STEPS))};
}

static Vec2 origin_of(double step, PatchKey key) {
    return vec2_scale((Vec2){key.column, key.row}, step * PATCH_STEPS);
}

void patch_set_add(PatchSet *set, Box box) {
    const PatchKey low = key_at(set->step, (Vec2){box.min.x, -box.max.z});
    const PatchKey high = key_at(set->step, (Vec2){box.max.x, -box.min.z});
    for (PatchKey key = low; key.row <= high.row && set->keys.count <= MOST_PATCHES; key.row++) {
        for (key.column = low.column; key.column <= high.column && set->keys.count <= MOST_PATCHES;
             key.column++) {
            const uint64_t number = patch_number(set->step, origin_of(set->step, key));
            if (map_get(&set->seen, number) == NO_INDEX) {
                map_put(set->arena, &set->seen, number, 0);
                PUSH(set->arena, set->keys, key);
            }
        }
    }
}

bool patch_set_has(const PatchSet *set, Vec2 point) {
    return map_get(&set->seen, patch_number(set->step, point)) != NO_INDEX;
}

// As the rows of most rasters run.
static int from_north_west(const void *left, const void *right) {
    const PatchKey *a = left;
    const PatchKey *b = right;
    return a->row != b->row ? (a->row < b->row) - (a->row > b->row)
                            : (a->column > b->column) - (a->column < b->column);
}

bool height_grids_fill(Arena *arena, HeightGrids *grids, PatchSet *set,
                       const HeightSource *source) {
    float trust[PATCH_POINTS];
    SORT(set->keys, from_north_west);
    grids->patch_step = set->step;
    for (size_t i = 0; i < set->keys.count; i++) {
        const Vec2 origin = origin_of(set->step, set->keys.items[i]);
        float *heights = NEW_UNSET(arena, float, PATCH_POINTS);
        if (progress_is_cancelled(source->progress) ||
            !source->fill(source->context, origin, set->step, heights, trust)) {
            return false;
        }
        map_put(arena, &grids->patches, patch_number(set->step, origin), (uint32_t)grids->count);
        PUSH(arena, *grids,
             (HeightGrid){origin, set->step, PATCH_STEPS + 1, PATCH_STEPS + 1, heights});
    }
    return true;
}

// Copies a patch into the grid, and grows `measured` by what is trusted in it.
static bool fill_part(const HeightGrid *grid, float *all, PatchKey part, const HeightSource *source,
                      Box *measured) {
    float heights[PATCH_POINTS];
    float trust[PATCH_POINTS];
    const Vec2 origin = vec2_add(grid->origin, origin_of(grid->step, part));
    if (progress_is_cancelled(source->progress) ||
        !source->fill(source->context, origin, grid->step, heights, trust)) {
        return false;
    }
    all += ((size_t)part.row * grid->columns + (size_t)part.column) * PATCH_STEPS;
    for (size_t row = 0, i = 0; row <= PATCH_STEPS; row++) {
        for (size_t column = 0; column <= PATCH_STEPS; column++, i++) {
            all[row * grid->columns + column] = heights[i];
            if (trust[i] > 0.5) {
                const Vec2 at = vec2_step(origin, (Vec2){(double)column, (double)row}, grid->step);
                *measured = box_including(*measured, vec3_from_map(at, 0));
            }
        }
    }
    return true;
}

// In place.
static HeightGrid cropped(HeightGrid grid, float *heights, Box box) {
    const Vec2 low = {clamped(floor((box.min.x - grid.origin.x) / grid.step), 0, grid.columns - 1),
                      clamped(floor((-box.max.z - grid.origin.y) / grid.step), 0, grid.rows - 1)};
    const Vec2 high = {
        clamped(ceil((box.max.x - grid.origin.x) / grid.step), low.x, grid.columns - 1),
        clamped(ceil((-box.min.z - grid.origin.y) / grid.step), low.y, grid.rows - 1)};
    const HeightGrid part = {vec2_step(grid.origin, low, grid.step), grid.step,
                             (uint32_t)(high.x - low.x) + 1, (uint32_t)(high.y - low.y) + 1,
                             heights};
    for (size_t row = 0; row < part.rows; row++) {
        for (size_t column = 0; column < part.columns; column++) {
            heights[row * part.columns + column] =
                heights[(row + (size_t)low.y) * grid.columns + column + (size_t)low.x];
        }
    }
    return part;
}

bool height_grids_add_background(Arena *arena, HeightGrids *grids, Box town, double reach,
                                 const HeightSource *source) {
    const Box box = box_grown(town, reach);
    double step = BACKGROUND_STEP;
    while (greater(box_size(box).x, box_size(box).z) >
           step * PATCH_STEPS * (WIDEST_BACKGROUND - 1)) {
        step *= 2;
    }
    const PatchKey low = key_at(step, (Vec2){box.min.x, -box.max.z});
    const PatchKey high = key_at(step, (Vec2){box.max.x, -box.min.z});
    const PatchKey size = {high.column - low.column + 1, high.row - low.row + 1};
    const HeightGrid grid = {origin_of(step, low), step, (uint32_t)size.column * PATCH_STEPS + 1,
                             (uint32_t)size.row * PATCH_STEPS + 1};
    float *heights = NEW_UNSET(arena, float, (size_t)grid.columns *grid.rows);
    Box measured = town;
    for (PatchKey part = {0, size.row - 1}; part.row >= 0; part.row--) {
        for (part.column = 0; part.column < size.column; part.column++) {
            if (!fill_part(&grid, heights, part, source, &measured)) {
                return false;
            }
        }
    }
    PUSH(arena, *grids,
         cropped(grid, heights,
                 (Box){box_nearest(box, measured.min), box_nearest(box, measured.max)}));
    return true;
}
