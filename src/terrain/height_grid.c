#include "terrain/height_grid.h"

#include "base/hash.h"

static Vec2 in_steps(const HeightGrid *grid, Vec2 point) {
    return vec2_scale(vec2_sub(point, grid->origin), 1 / grid->step);
}

static double sample(const HeightGrid *grid, Vec2 point) {
    const Vec2 at = in_steps(grid, point);
    const double x = clamped(at.x, 0, grid->columns - 1);
    const double y = clamped(at.y, 0, grid->rows - 1);
    const size_t column = (size_t)x;
    const size_t row = (size_t)y;
    const float *south = grid->heights + row * grid->columns + column;
    const float *north = row + 1 < grid->rows ? south + grid->columns : south;
    const size_t east = column + 1 < grid->columns;
    const double share = x - (double)column;
    const double below = south[0] + share * (south[east] - south[0]);
    const double above = north[0] + share * (north[east] - north[0]);
    return below + (y - (double)row) * (above - below);
}

uint64_t patch_number(double step, Vec2 point) {
    const double size = step * PATCH_STEPS;
    return hash_pair((uint64_t)(int64_t)clamped(floor(point.x / size), INT32_MIN, INT32_MAX),
                     (uint64_t)(int64_t)clamped(floor(point.y / size), INT32_MIN, INT32_MAX));
}

void height_grids_of_spots(Arena *arena, HeightGrids *grids, const SpotHeights *spots,
                           Box background) {
    const Vec3 size = box_size(background);
    const double step = greater(size.x, size.z) / PATCH_STEPS;
    float *heights = NEW_UNSET(arena, float, PATCH_POINTS);
    const HeightGrid grid = {{background.min.x, -background.max.z},
                             step,
                             (uint32_t)round(size.x / step) + 1,
                             (uint32_t)round(size.z / step) + 1,
                             heights};
    for (uint32_t row = 0; row < grid.rows; row++) {
        for (uint32_t column = 0; column < grid.columns; column++) {
            *heights++ = (float)spot_heights_sample(
                spots, vec2_step(grid.origin, (Vec2){column, row}, step));
        }
    }
    PUSH(arena, *grids, grid);
    grids->spots = spots;
}

double height_grids_sample(const HeightGrids *grids, Vec2 point) {
    if (grids->spots) {
        return spot_heights_sample(grids->spots, point);
    }
    const uint32_t patch = grids->patches.count
                               ? map_get(&grids->patches, patch_number(grids->patch_step, point))
                               : NO_INDEX;
    return sample(patch == NO_INDEX ? &LAST(*grids) : &grids->items[patch], point);
}
