#include "base/map.h"

struct MapEntry {
    uint64_t key;
    uint32_t stored; // the index plus one, so that zeroed memory is vacant
};

static MapEntry *find(const Map *map, uint64_t key) {
    const size_t mask = map->capacity - 1;
    size_t at = (size_t)(key * 0x9e3779b97f4a7c15U >> 32) & mask;
    while (map->entries[at].stored && map->entries[at].key != key) {
        at = (at + 1) & mask;
    }
    return &map->entries[at];
}

static void grow(Arena *arena, Map *map) {
    const Map old = *map;
    const size_t capacity = old.capacity ? old.capacity * 2 : 16;
    *map = (Map){NEW_ARRAY(arena, MapEntry, capacity), old.count, capacity};
    for (size_t i = 0; i < old.capacity; i++) {
        if (old.entries[i].stored) {
            *find(map, old.entries[i].key) = old.entries[i];
        }
    }
}

uint32_t map_get(const Map *map, uint64_t key) {
    return map->count ? find(map, key)->stored - 1 : NO_INDEX;
}

void map_put(Arena *arena, Map *map, uint64_t key, uint32_t index) {
    if (map->count * 2 >= map->capacity) {
        grow(arena, map);
    }
    MapEntry *entry = find(map, key);
    map->count += !entry->stored;
    *entry = (MapEntry){key, index + 1};
}
