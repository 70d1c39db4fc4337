#include "geom/point_row.h"

// Askew, since walls often run along the axes.
static const Vec2 DIRECTION = {0.96, 0.28};
// Looking farther across the row costs next to nothing, so it is done by so many metres.
static const double LEEWAY = 0.05;

void point_row_place(Arena *arena, PointRow *row, uint32_t id, Vec2 point) {
    while (row->points.count <= id) {
        PUSH(arena, row->points, (RowPoint){.rank = NO_INDEX});
    }
    RowPoint *it = &row->points.items[id];
    if (it->rank == NO_INDEX) {
        it->rank = (uint32_t)row->entries.count;
        PUSH(arena, row->entries, (RowEntry){.id = id});
    }
    *it = (RowPoint){vec2_dot(DIRECTION, point), vec2_cross(DIRECTION, point), it->rank, true};
}

// By insertion, since the entries are nearly in order.
void point_row_sort(PointRow *row) {
    RowEntry *entries = row->entries.items;
    size_t kept = 0;
    for (size_t i = 0; i < row->entries.count; i++) {
        const uint32_t id = entries[i].id;
        RowPoint *point = &row->points.items[id];
        point->rank = NO_INDEX;
        if (point->is_placed) {
            size_t at = kept++;
            for (; at && entries[at - 1].along > point->along; at--) {
                entries[at] = entries[at - 1];
            }
            entries[at] = (RowEntry){point->along, point->across, id};
        }
        point->is_placed = false;
    }
    row->entries.count = kept;
    for (uint32_t i = 0; i < kept; i++) {
        row->points.items[entries[i].id].rank = i;
    }
}

// Mostly they are two or three, for which qsort is slow.
static void sort_ids(Indices *ids) {
    enum { FEW = 32 };
    if (ids->count > FEW) {
        SORT(*ids, compare_indices);
        return;
    }
    for (size_t i = 1; i < ids->count; i++) {
        const uint32_t id = ids->items[i];
        size_t at = i;
        for (; at && ids->items[at - 1] > id; at--) {
            ids->items[at] = ids->items[at - 1];
        }
        ids->items[at] = id;
    }
}

Indices point_row_near(Arena *arena, PointRow *row, uint32_t from, Vec2 to, double reach) {
    const RowPoint start = row->points.items[from];
    const double low = lesser(start.along, vec2_dot(DIRECTION, to)) - reach;
    const double high = greater(start.along, vec2_dot(DIRECTION, to)) + reach;
    const double middle = (start.across + vec2_cross(DIRECTION, to)) / 2;
    const double half_width = fabs(start.across - middle) + reach + LEEWAY;
    const RowEntry *entries = row->entries.items;
    RESERVE(arena, row->found, row->entries.count);
    uint32_t *found = row->found.items;
    size_t count = 0;
    for (size_t i = start.rank; i-- > 0 && entries[i].along >= low;) {
        found[count] = entries[i].id;
        count += fabs(entries[i].across - middle) <= half_width;
    }
    for (size_t i = start.rank; i < row->entries.count && entries[i].along <= high; i++) {
        found[count] = entries[i].id;
        count += fabs(entries[i].across - middle) <= half_width;
    }
    row->found.count = count;
    sort_ids(&row->found);
    return row->found;
}
