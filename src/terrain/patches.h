// Making the natural ground from any source of heights, only where it is needed.
#pragma once

#include "base/progress.h"
#include "terrain/height_grid.h"

typedef struct {
    int32_t column, row;
} PatchKey;

// Give it the first two members.
typedef struct {
    Arena *arena;
    double step;
    ARRAY(PatchKey) keys;
    Map seen;
} PatchSet;

// In all, 1 GiB.
enum { MOST_PATCHES = (1 << 30) / (PATCH_POINTS * sizeof(float)) };

// Adds those that meet the box, but stops once it has more than MOST_PATCHES.
void patch_set_add(PatchSet *set, Box box);
bool patch_set_has(const PatchSet *set, Vec2 point);

typedef struct {
    // Fills the patch that starts at `origin`, from nothing but that and the step. `trust` is 1
    // where heights were measured, and near 0 where they are made up. False if it has failed.
    bool (*fill)(void *context, Vec2 origin, double step, float *heights, float *trust);
    void *context;
    const Progress *progress;
} HeightSource;

// The grids are empty before.
bool height_grids_fill(Arena *arena, HeightGrids *grids, PatchSet *set, const HeightSource *source);

// Adds the last grid: a coarse one that covers `town`, and up to `reach` metres more as far as
// heights were measured.
bool height_grids_add_background(Arena *arena, HeightGrids *grids, Box town, double reach,
                                 const HeightSource *source);
