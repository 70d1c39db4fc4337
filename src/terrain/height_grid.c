#include "terrain/height_grid.h"

static Vec2 in_steps(const HeightGrid *grid, Vec2 point) {
    return vec2_scale(vec2_sub(point, grid->origin), 1 / grid->step);
}

static bool covers(const HeightGrid *grid, Vec2 point) {
    const Vec2 at = in_steps(grid, point);
    return at.x >= 0 && at.y >= 0 && at.x <= grid->columns - 1 && at.y <= grid->rows - 1;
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

double height_grids_sample(const HeightGrids *grids, Vec2 point) {
    size_t i = 0;
    while (i + 1 < grids->count && !covers(&grids->items[i], point)) {
        i++;
    }
    return sample(&grids->items[i], point);
}
