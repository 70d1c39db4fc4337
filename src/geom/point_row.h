// Points sorted along one direction, to find those near a place without asking them all.
#pragma once

#include "base/array.h"
#include "geom/vec.h"

typedef struct {
    double along; // first, for compare_numbers
    uint32_t index;
} RowEntry;

// A zeroed one is empty. It keeps its memory from one filling to the next.
typedef struct {
    ARRAY(RowEntry) entries;
    Indices found;
} PointRow;

// Add all points, then sort, then ask.
void point_row_add(Arena *arena, PointRow *row, Vec2 point);
void point_row_sort(PointRow *row);
// In the order of adding: all points within `reach` of the segment, and some others. The list lasts
// until the next call.
Indices point_row_near(Arena *arena, PointRow *row, Vec2 from, Vec2 to, double reach);

static inline void point_row_clear(PointRow *row) {
    row->entries.count = 0;
}
