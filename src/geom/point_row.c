#include "geom/point_row.h"

// Askew, since walls often run along the axes.
static const Vec2 DIRECTION = {0.96, 0.28};

void point_row_add(Arena *arena, PointRow *row, Vec2 point) {
    PUSH(arena, row->entries, (RowEntry){vec2_dot(DIRECTION, point), (uint32_t)row->entries.count});
}

void point_row_sort(PointRow *row) {
    SORT(row->entries, compare_numbers);
}

Indices point_row_near(Arena *arena, PointRow *row, Vec2 from, Vec2 to, double reach) {
    const double low = lesser(vec2_dot(DIRECTION, from), vec2_dot(DIRECTION, to)) - reach;
    const double high = greater(vec2_dot(DIRECTION, from), vec2_dot(DIRECTION, to)) + reach;
    size_t first = 0;
    for (size_t end = row->entries.count; first < end;) {
        const size_t middle = (first + end) / 2;
        if (row->entries.items[middle].along < low) {
            first = middle + 1;
        } else {
            end = middle;
        }
    }
    row->found.count = 0;
    for (size_t i = first; i < row->entries.count && row->entries.items[i].along <= high; i++) {
        PUSH(arena, row->found, row->entries.items[i].index);
    }
    SORT(row->found, compare_indices);
    return row->found;
}
