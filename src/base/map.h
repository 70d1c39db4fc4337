// A hash table from 64-bit keys to indices. A zeroed one is empty.
#pragma once

#include "base/array.h"

typedef struct MapEntry MapEntry;

typedef struct {
    MapEntry *entries;
    size_t count, capacity;
} Map;

// NO_INDEX when the key is absent.
uint32_t map_get(const Map *map, uint64_t key);
void map_put(Arena *arena, Map *map, uint64_t key, uint32_t index);
