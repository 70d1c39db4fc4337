#include "geom/layout.h"

#include "geom/vec.h"

typedef struct {
    Arena *arena;
    const Numbers *snaps;
    Pieces *pieces;
    size_t attempts; // counts empty pieces too, so that no repeat can spin
} Layout;

// What a list asks for when each of its repeats runs once.
typedef struct {
    double fixed, floating;
    double nested; // the sum of its repeats, which take what room they are given
} Demand;

static double total(Demand demand) {
    return demand.fixed + demand.floating + demand.nested;
}

static Demand demand_of(const SizeList *list) {
    Demand demand = {0, 0, 0};
    for (size_t i = 0; i < list->count; i++) {
        const Size *size = &list->sizes[i];
        if (size->repeat) {
            demand.nested += total(demand_of(size->repeat));
        } else {
            *(size->floating ? &demand.floating : &demand.fixed) += greater(size->size, 0);
        }
    }
    return demand;
}

// Of the two whole counts around the ideal one, that which stretches the floating sizes least.
// `beside` is the floating size of siblings, which stretch along.
static double repeat_count(Demand once, double room, double beside) {
    const double flexible = once.floating + once.nested;
    const double fewer = greater(floor((room - beside) / total(once) + 1e-9), beside > 0 ? 0 : 1);
    const double stretched = (room - fewer * once.fixed) / (beside + fewer * flexible);
    const double squeezed = (room - (fewer + 1) * once.fixed) / (beside + (fewer + 1) * flexible);
    return squeezed > 0 && fabs(squeezed - 1) < fabs(stretched - 1) - 1e-9 ? fewer + 1 : fewer;
}

// Each snap that no repeat covers moves the nearest inner boundary that is still free.
static void snap_boundaries(const Layout *layout, const SizeList *list, double *boundaries) {
    bool *moved = NEW_ARRAY(layout->arena, bool, list->count + 1);
    for (size_t s = 0; s < layout->snaps->count; s++) {
        const double snap = layout->snaps->items[s];
        for (size_t i = 0; i < list->count; i++) {
            if (snap < boundaries[i] || snap >= boundaries[i + 1]) {
                continue;
            }
            const bool lower_free = i > 0 && !moved[i];
            const bool upper_free = i + 1 < list->count && !moved[i + 1];
            const bool lower =
                lower_free && (!upper_free || snap - boundaries[i] <= boundaries[i + 1] - snap);
            if (!list->sizes[i].repeat && snap > boundaries[0] + TINY &&
                snap < boundaries[list->count] - TINY && (lower || upper_free)) {
                boundaries[lower ? i : i + 1] = snap;
                moved[lower ? i : i + 1] = true;
            }
            break;
        }
    }
}

// Fills `lengths` with what each size gets of `length`. Where floating sizes stand beside repeats,
// `counts` gets how often each repeat runs; it stays 0 where a repeat decides for itself.
static void share_out(const SizeList *list, double length, double *lengths, double *counts) {
    const Demand demand = demand_of(list);
    const double room = greater(length - demand.fixed, 0);
    double fixed = 0;
    double flexible = demand.floating;
    for (size_t i = 0; i < list->count; i++) {
        const Demand once =
            list->sizes[i].repeat ? demand_of(list->sizes[i].repeat) : (Demand){0, 0, 0};
        if (total(once) > 0 && demand.floating > 0) {
            const double share = total(once) / demand.nested;
            counts[i] = repeat_count(once, room * share, demand.floating * share);
            fixed += counts[i] * once.fixed;
            flexible += counts[i] * (once.floating + once.nested);
        }
    }
    const double stretch = flexible > 0 ? greater(room - fixed, 0) / flexible : 0;
    for (size_t i = 0; i < list->count; i++) {
        const Size *size = &list->sizes[i];
        if (!size->repeat) {
            lengths[i] = greater(size->size, 0) * (size->floating ? stretch : 1);
            continue;
        }
        const Demand once = demand_of(size->repeat);
        if (demand.floating > 0) {
            lengths[i] = counts[i] * (once.fixed + (once.floating + once.nested) * stretch);
        } else {
            lengths[i] = total(once) > 0 ? room * total(once) / demand.nested : 0;
        }
    }
}

static bool lay_repeat(Layout *layout, const SizeList *list, double from, double to, double count);

static bool lay_once(Layout *layout, const SizeList *list, double from, double to, bool snaps) {
    enum { FEW = 16 };
    double few[2 * FEW] = {0};
    double *boundaries =
        list->count < FEW ? few : NEW_ARRAY(layout->arena, double, 2 * (list->count + 1));
    double *counts = boundaries + list->count + 1;
    share_out(list, to - from, boundaries + 1, counts);
    boundaries[0] = from;
    for (size_t i = 1; i <= list->count; i++) {
        boundaries[i] += boundaries[i - 1];
        boundaries[i] = boundaries[i] > to - TINY ? to : boundaries[i];
    }
    if (snaps && layout->snaps->count) {
        snap_boundaries(layout, list, boundaries);
    }
    for (size_t i = 0; i < list->count; i++) {
        const Size *size = &list->sizes[i];
        if (boundaries[i + 1] - boundaries[i] <= TINY) {
            continue;
        }
        if (!size->repeat) {
            PUSH(layout->arena, *layout->pieces,
                 (Piece){boundaries[i], boundaries[i + 1], size->label});
        } else if (!lay_repeat(layout, size->repeat, boundaries[i], boundaries[i + 1], counts[i])) {
            return false;
        }
    }
    layout->attempts += list->count;
    return layout->attempts <= MOST_PIECES;
}

// With fixed sizes alone, the repeat runs to the end and its last piece is cut short.
static bool lay_stretch(Layout *layout, const SizeList *list, double from, double to,
                        double count) {
    const Demand once = demand_of(list);
    if (total(once) <= 0) {
        return true;
    }
    const bool stretches = once.fixed < total(once);
    if (count == 0) {
        count =
            stretches ? repeat_count(once, to - from, 0) : ceil((to - from - TINY) / once.fixed);
    }
    if (!(count <= MOST_PIECES)) {
        return false;
    }
    const double step = stretches ? (to - from) / count : once.fixed;
    for (int i = 0; i < (int)count; i++) {
        const double end = i + 1 == (int)count ? to : from + (i + 1) * step;
        if (!lay_once(layout, list, from + i * step, end, false)) {
            return false;
        }
    }
    return true;
}

static bool lay_repeat(Layout *layout, const SizeList *list, double from, double to, double count) {
    for (size_t i = 0; i < layout->snaps->count; i++) {
        const double snap = layout->snaps->items[i];
        if (snap > from + TINY && snap < to - TINY) {
            count = 0;
            if (!lay_stretch(layout, list, from, snap, count)) {
                return false;
            }
            from = snap;
        }
    }
    return lay_stretch(layout, list, from, to, count);
}

bool layout_split(Arena *arena, const SizeList *list, double length, const Numbers *snaps,
                  Pieces *pieces) {
    Layout layout = {arena, snaps, pieces, 0};
    return list->repeats ? lay_repeat(&layout, list, 0, length, 0)
                         : lay_once(&layout, list, 0, length, true);
}
