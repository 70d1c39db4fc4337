// Overpass may list an element several times, with or without its tags and geometry.
#pragma once

#include "osm/kept_elements.h"

// Each sorts one array by id and leaves one element for each id, whatever order the copies had.
void merge_node_copies(OsmExtract *extract);
void merge_way_copies(OsmExtract *extract);
void merge_relation_copies(OsmExtract *extract);

// Sorts, and keeps the first of each run that `same` finds equal. Gives the new count.
size_t sort_unique(void *items, size_t count, size_t size, int (*order)(const void *, const void *),
                   int (*same)(const void *, const void *));
#define SORT_UNIQUE(array, order, same)                                                            \
    ((array).count = sort_unique((array).items, (array).count, sizeof *(array).items, order, same))
