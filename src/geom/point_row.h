// Points sorted along one direction, to find those near a place without asking them all. They may
// move, come and go: sorting them again is quick if they have moved little.
#pragma once

#include "base/array.h"
#include "geom/vec.h"

typedef struct {
    double along, across;
    uint32_t id;
} RowEntry;

typedef struct {
    double along, across;
    uint32_t rank; // in the row, or NO_INDEX
    bool is_placed;
} RowPoint;

// A zeroed one is empty.
typedef struct {
    ARRAY(RowPoint) points; // by id
    ARRAY(RowEntry) entries;
    Indices found;
} PointRow;

// Place all points, then sort, then ask. A point that was not placed since the last sorting goes.
void point_row_place(Arena *arena, PointRow *row, uint32_t id, Vec2 point);
void point_row_sort(PointRow *row);
// In rising order: the ids of all points within `reach` of the segment from one of the points to a
// place, and some others. The list lasts until the next call.
Indices point_row_near(Arena *arena, PointRow *row, uint32_t from, Vec2 to, double reach);
