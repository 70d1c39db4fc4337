// Growable arrays that live in an arena. A zeroed one is empty.
#pragma once

#include "base/arena.h"

#include <stdint.h>

#define ARRAY(Type)                                                                                \
    struct {                                                                                       \
        Type *items;                                                                               \
        size_t count, capacity;                                                                    \
    }

#define COUNT_OF(fixed) (sizeof(fixed) / sizeof((fixed)[0]))

// Returns storage for at least `needed` items that starts with the first `count` of `items`.
void *array_grow(Arena *arena, const void *items, size_t count, size_t *capacity, size_t needed,
                 size_t size);

#define RESERVE(arena, array, needed)                                                              \
    ((needed) > (array).capacity                                                                   \
         ? (void)((array).items = array_grow(arena, (array).items, (array).count,                  \
                                             &(array).capacity, needed, sizeof *(array).items))    \
         : (void)0)

// The value must not itself grow the array.
#define PUSH(arena, array, ...)                                                                    \
    (RESERVE(arena, array, (array).count + 1), (array).items[(array).count] = (__VA_ARGS__),       \
     (void)(array).count++)

#define LAST(array) ((array).items[(array).count - 1])

typedef ARRAY(uint32_t) Indices;
typedef ARRAY(double) Numbers;
typedef ARRAY(const char *) Strings;

// Stands for "none" wherever an index is expected.
#define NO_INDEX UINT32_MAX

// qsort, but an empty array may be NULL.
void array_sort(void *items, size_t count, size_t size, int (*compare)(const void *, const void *));
#define SORT(array, compare)                                                                       \
    array_sort((array).items, (array).count, sizeof *(array).items, compare)

// For SORT: doubles (or structs that start with one), uint32_t, and strings.
int compare_numbers(const void *left, const void *right);
int compare_indices(const void *left, const void *right);
int compare_keys(const void *left, const void *right); // uint64_t
int compare_strings(const void *left, const void *right);
