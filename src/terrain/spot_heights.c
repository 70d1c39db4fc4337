#include "terrain/spot_heights.h"

#include "base/hash.h"

// A height counts so much less at each level, and so with the fifth power of its distance.
static const double WEIGHT_KEPT = 1.0 / 32;
// A slope is carried on until it is so many standard deviations and metres from the mean of the
// near heights.
static const double FREE_DEVIATIONS = 2, FREE_METRES = 1;

static uint64_t cell_key(int level, Vec2 cell) {
    return hash_pair(hash_pair((uint64_t)level, (uint64_t)(int64_t)cell.x),
                     (uint64_t)(int64_t)cell.y);
}

void spot_heights_add(Arena *arena, SpotHeights *spots, Vec2 at, double height, int first_level) {
    plane_fit_add(&spots->all, (Vec2){0, 0}, height, 1);
    for (int level = first_level; level < SPOT_LEVELS; level++) {
        const double size = ldexp(spots->finest_cell, level);
        const Vec2 cell = {round(at.x / size), round(at.y / size)};
        uint32_t index = map_get(&spots->by_key, cell_key(level, cell));
        if (index == NO_INDEX) {
            index = (uint32_t)spots->cells.count;
            map_put(arena, &spots->by_key, cell_key(level, cell), index);
            PUSH(arena, spots->cells, (PlaneFit){0});
        }
        plane_fit_add(&spots->cells.items[index], vec2_step(at, cell, -size), height, 1);
    }
}

// The quadratic B-spline, at up to 1.5 cells from its middle.
static double bell(double cells) {
    const double distance = fabs(cells);
    return distance < 0.5 ? 0.75 - distance * distance : (1.5 - distance) * (1.5 - distance) / 2;
}

static void add_level(const SpotHeights *spots, int level, double weight, Vec2 point,
                      PlaneFit *fit) {
    const double size = ldexp(spots->finest_cell, level);
    const Vec2 at = {point.x / size, point.y / size};
    const Vec2 nearest = {round(at.x), round(at.y)};
    for (int y = -1; y <= 1; y++) {
        for (int x = -1; x <= 1; x++) {
            const Vec2 cell = {nearest.x + x, nearest.y + y};
            const uint32_t index = map_get(&spots->by_key, cell_key(level, cell));
            const Vec2 offset = vec2_sub(cell, at);
            if (index != NO_INDEX) {
                plane_fit_merge(fit, &spots->cells.items[index], vec2_scale(offset, size),
                                weight * bell(offset.x) * bell(offset.y));
            }
        }
    }
}

double spot_heights_sample(const SpotHeights *spots, Vec2 point) {
    PlaneFit fit = {0};
    double weight = 1;
    for (int level = 0; level < SPOT_LEVELS; level++) {
        add_level(spots, level, weight, point, &fit);
        weight *= WEIGHT_KEPT;
    }
    if (!(fit.weight > 0)) {
        return plane_fit_mean(&spots->all);
    }
    const double mean = plane_fit_mean(&fit);
    const double rise =
        plane_fit_height(&fit, 1e-5 * spots->finest_cell * spots->finest_cell) - mean;
    const double limit = FREE_DEVIATIONS * plane_fit_deviation(&fit) + FREE_METRES;
    const double excess = fabs(rise) - limit;
    return mean +
           (excess > 0 ? copysign(limit + excess * limit / (2 * excess + limit), rise) : rise);
}
