// The best few of many candidates, so that costly work on each of them has a bound.
#pragma once

#include "geom/vec.h"

#include <stdint.h>

enum { SHORTLIST_LENGTH = 16 };

// The best comes first. A zeroed one is empty.
typedef struct {
    struct {
        double merit;
        uint32_t index;
    } entries[SHORTLIST_LENGTH + 1];
    size_t count;
} Shortlist;

// Of equal merits the lesser index wins, so the order of the offers does not matter.
static inline void shortlist_offer(Shortlist *list, double merit, uint32_t index) {
    size_t at = list->count;
    for (; at && (list->entries[at - 1].merit < merit ||
                  (list->entries[at - 1].merit == merit && list->entries[at - 1].index > index));
         at--) {
        list->entries[at] = list->entries[at - 1];
    }
    list->entries[at].merit = merit;
    list->entries[at].index = index;
    list->count += list->count < SHORTLIST_LENGTH;
}

// The area on the map that two bounds have in common, which is the usual merit.
static inline double bounds_shared_area(const Box *a, const Box *b) {
    return greater(lesser(a->max.x, b->max.x) - greater(a->min.x, b->min.x), 0) *
           greater(lesser(a->max.z, b->max.z) - greater(a->min.z, b->min.z), 0);
}
