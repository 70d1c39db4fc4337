#include "base/array.h"

#include <stdlib.h>
#include <string.h>

void *array_grow(Arena *arena, const void *items, size_t count, size_t *capacity, size_t needed,
                 size_t size) {
    const size_t doubled = *capacity ? *capacity * 2 : (size > 48 ? 2 : 8);
    const size_t grown = doubled < needed ? needed : doubled;
    void *storage = arena_take(arena, grown, size);
    *capacity = grown;
    return count ? memcpy(storage, items, count * size) : storage;
}

void array_sort(void *items, size_t count, size_t size,
                int (*compare)(const void *, const void *)) {
    if (count > 1) {
        qsort(items, count, size, compare);
    }
}

int compare_numbers(const void *left, const void *right) {
    const double a = *(const double *)left;
    const double b = *(const double *)right;
    return (a > b) - (a < b);
}

int compare_indices(const void *left, const void *right) {
    const uint32_t a = *(const uint32_t *)left;
    const uint32_t b = *(const uint32_t *)right;
    return (a > b) - (a < b);
}

int compare_keys(const void *left, const void *right) {
    const uint64_t a = *(const uint64_t *)left;
    const uint64_t b = *(const uint64_t *)right;
    return (a > b) - (a < b);
}

int compare_strings(const void *left, const void *right) {
    return strcmp(*(const char *const *)left, *(const char *const *)right);
}
