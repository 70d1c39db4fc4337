#include "api/ring_terrain.h"

#include "api/sized_structs.h"
#include "base/hash.h"
#include "site/site.h"

enum { LONGEST_SIDE = 16385 };
// In metres.
static const double SMALLEST_STEP = 0.01, LARGEST_STEP = 10000, FARTHEST_HEIGHT = 1e6;
// A hole is filled from the heights up to so many steps from it.
enum { RIM_STEPS = 2 };

static bool check(const MullionTerrain *it, Diagnostics *diagnostics) {
    if (!it->heights || !it->columns || !it->rows || it->columns > LONGEST_SIDE ||
        it->rows > LONGEST_SIDE) {
        return report_error(diagnostics, NOWHERE,
                            "MullionTerrain: it needs heights, in 1 to %d columns and rows",
                            LONGEST_SIDE);
    }
    if (!(it->step >= SMALLEST_STEP && it->step <= LARGEST_STEP &&
          hypot(it->west, it->south) <= FARTHEST_FOOTPRINT)) {
        return report_error(
            diagnostics, NOWHERE,
            "MullionTerrain: it needs a step from 0.01 to 10000 m, and a corner within 10^9 m");
    }
    bool has_any = false;
    for (size_t i = 0; i < it->columns * it->rows; i++) {
        if (fabsf(it->heights[i]) > FARTHEST_HEIGHT) {
            return report_error(
                diagnostics, NOWHERE,
                "MullionTerrain: height %zu is past the limit of 10^6 m; give NaN for a hole", i);
        }
        has_any |= !isnan(it->heights[i]);
    }
    return has_any || report_error(diagnostics, NOWHERE, "MullionTerrain: it has only holes");
}

static bool is_on_rim(const MullionTerrain *it, size_t column, size_t row) {
    bool is_near_hole = false;
    for (size_t y = row < RIM_STEPS ? 0 : row - RIM_STEPS; y <= row + RIM_STEPS && y < it->rows;
         y++) {
        for (size_t x = column < RIM_STEPS ? 0 : column - RIM_STEPS;
             x <= column + RIM_STEPS && x < it->columns; x++) {
            is_near_hole |= isnan(it->heights[y * it->columns + x]) != 0;
        }
    }
    return is_near_hole && !isnan(it->heights[row * it->columns + column]);
}

// Places count in steps here.
static bool fill_holes(Arena *arena, const MullionTerrain *it, float *heights,
                       const Progress *progress) {
    SpotHeights rim = {2};
    for (size_t row = 0; row < it->rows && !progress_is_cancelled(progress); row++) {
        for (size_t column = 0; column < it->columns; column++) {
            if (is_on_rim(it, column, row)) {
                spot_heights_add(arena, &rim, (Vec2){(double)column, (double)row},
                                 heights[row * it->columns + column], 0);
            }
        }
    }
    for (size_t row = 0; row < it->rows && !progress_is_cancelled(progress); row++) {
        for (size_t column = 0; column < it->columns; column++) {
            float *height = &heights[row * it->columns + column];
            *height = isnan(*height)
                          ? (float)spot_heights_sample(&rim, (Vec2){(double)column, (double)row})
                          : *height;
        }
    }
    return !progress_is_cancelled(progress);
}

const Terrain *ring_terrain_read(const MullionTerrain *given, const Progress *progress,
                                 uint64_t *fingerprint, Diagnostics *diagnostics) {
    Arena *arena = diagnostics->arena;
    MullionTerrain it = mullion_default_terrain();
    if (!options_take(given, &it, "MullionTerrain", diagnostics) || !check(&it, diagnostics)) {
        return NULL;
    }
    float *heights = CLONE(arena, float, it.heights, it.columns *it.rows);
    if (!fill_holes(arena, &it, heights, progress)) {
        return NULL;
    }
    const double numbers[] = {it.west, it.south, it.step, (double)it.columns};
    *fingerprint = hash_pair(hash_pair(*fingerprint, hash_bytes(numbers, sizeof numbers)),
                             hash_bytes(heights, it.columns * it.rows * sizeof *heights));
    Terrain *terrain = NEW(arena, Terrain);
    PUSH(arena, terrain->grids,
         (HeightGrid){
             {it.west, it.south}, it.step, (uint32_t)it.columns, (uint32_t)it.rows, heights});
    return terrain;
}
