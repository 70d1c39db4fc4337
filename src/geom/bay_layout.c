#include "geom/bay_layout.h"

#include "base/scalar.h"

#include <math.h>

// How far, in metres, an anchor may be moved to keep all columns equal.
static const double LEEWAY = 0.3;
// Shares of the usual width.
static const double NARROWEST = 0.78;
static const double WIDEST = 1.3;
static const double SLIVER = 0.05;

static double column_count(double length, double usual) {
    return greater(round(length / usual), 1);
}

static void divide(Arena *arena, Piece whole, double count, Pieces *columns) {
    const double width = (whole.to - whole.from) / count;
    for (size_t i = 0; (double)i < count; i++) {
        PUSH(arena, *columns,
             (Piece){whole.from + (double)i * width, whole.from + (double)(i + 1) * width,
                     whole.label});
    }
}

// Sorted, and moved as far as they must to lie within the length. Two may share a tenth of their
// room.
static Anchors spaced(Arena *arena, double length, const Anchors *anchors) {
    Anchors kept = {0};
    for (size_t i = 0; i < anchors->count; i++) {
        Anchor anchor = anchors->items[i];
        anchor.least_width = lesser(anchor.least_width, length);
        anchor.centre =
            clamped(anchor.centre, anchor.least_width / 2, length - anchor.least_width / 2);
        bool has_room = true;
        for (size_t k = 0; k < kept.count; k++) {
            has_room &= fabs(kept.items[k].centre - anchor.centre) >
                        0.45 * (kept.items[k].least_width + anchor.least_width);
        }
        if (has_room) {
            PUSH(arena, kept, anchor);
        }
    }
    SORT(kept, compare_numbers);
    return kept;
}

// False if an anchor is not near enough to the middle of one of so many equal columns.
static bool try_equal(Arena *arena, double length, double count, const Anchors *anchors,
                      Pieces *columns) {
    const double width = length / count;
    *columns = (Pieces){0};
    divide(arena, (Piece){0, length, NULL}, count, columns);
    for (size_t i = 0; i < anchors->count; i++) {
        const Anchor *anchor = &anchors->items[i];
        Piece *column = &columns->items[(size_t)clamped(anchor->centre / width, 0, count - 1)];
        if (anchor->is_exact || width < anchor->least_width ||
            fabs(column->from + width / 2 - anchor->centre) > LEEWAY) {
            return false;
        }
        column->label = anchor->label;
    }
    return true;
}

// Half of the width that columns would have, if they were equal from the anchor to the next one on
// a side (-1 or 1), or to the end.
static double even_half(const Anchors *anchors, size_t index, int side, double length,
                        double usual) {
    const Anchor *anchor = &anchors->items[index];
    const bool is_last = side < 0 ? index == 0 : index + 1 == anchors->count;
    if (!is_last && !anchor[side].is_exact) {
        const double gap = fabs(anchor[side].centre - anchor->centre);
        return gap / column_count(gap, usual) / 2;
    }
    const double end = side < 0 ? 0 : length;
    const double gap =
        is_last ? fabs(end - anchor->centre)
                : fabs(anchor[side].centre - anchor->centre) - anchor[side].least_width / 2;
    return gap / (2 * floor(greater(gap, 0) / usual) + 1);
}

static Piece column_of(const Anchors *anchors, size_t index, double length, double usual) {
    const Anchor *anchor = &anchors->items[index];
    const double even = lesser(even_half(anchors, index, -1, length, usual),
                               even_half(anchors, index, 1, length, usual));
    const double half = greater(anchor->least_width / 2, anchor->is_exact ? 0 : even);
    return (Piece){anchor->centre - half, anchor->centre + half, anchor->label};
}

// A gap that is too narrow for a column still gets one, since its neighbours must stay centred.
static void fill(Arena *arena, double from, double to, double usual, Pieces *columns) {
    if (to - from > SLIVER * usual) {
        divide(arena, (Piece){from, to, NULL}, column_count(to - from, usual), columns);
    } else if (columns->count) {
        LAST(*columns).to = to;
    }
}

static Pieces around_anchors(Arena *arena, double length, double usual, const Anchors *anchors) {
    Pieces columns = {0};
    for (size_t i = 0; i < anchors->count; i++) {
        Piece own = column_of(anchors, i, length, usual);
        const double reached = columns.count ? LAST(columns).to : 0;
        const bool overlaps = own.from < reached;
        fill(arena, reached,
             overlaps && !anchors->items[i].is_exact ? (own.from + reached) / 2 : own.from, usual,
             &columns);
        own.from = columns.count ? LAST(columns).to : 0;
        own.to = lesser(own.to, length);
        divide(arena, own,
               anchors->items[i].is_exact ? column_count(own.to - own.from, WIDEST * usual) : 1,
               &columns);
    }
    fill(arena, columns.count ? LAST(columns).to : 0, length, usual, &columns);
    return columns;
}

Pieces bay_layout(Arena *arena, double length, double usual, const Anchors *anchors) {
    static const int CHANGES[] = {0, 1, -1, 2, -2};
    const Anchors kept = spaced(arena, length, anchors);
    for (size_t i = 0; i < COUNT_OF(CHANGES); i++) {
        const double count = column_count(length, usual) + CHANGES[i];
        const bool is_fair =
            i == 0 || (count * NARROWEST * usual <= length && length <= count * WIDEST * usual);
        Pieces columns;
        if (is_fair && try_equal(arena, length, count, &kept, &columns)) {
            return columns;
        }
    }
    return around_anchors(arena, length, usual, &kept);
}
