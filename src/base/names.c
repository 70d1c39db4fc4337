#include "base/names.h"

#include "base/hash.h"
#include "base/text.h"

#include <string.h>

// Names whose hashes collide take the next free key.
static uint32_t probe(const Names *names, const char *name, uint64_t *key) {
    for (*key = hash_text(name);; ++*key) {
        const uint32_t index = map_get(&names->by_hash, *key);
        if (index == NO_INDEX || text_equal(names->list.items[index], name)) {
            return index;
        }
    }
}

uint32_t names_find(const Names *names, const char *name) {
    uint64_t key = 0;
    return probe(names, name, &key);
}

uint32_t names_intern(Arena *arena, Names *names, const char *name) {
    uint64_t key = 0;
    uint32_t index = probe(names, name, &key);
    if (index == NO_INDEX) {
        index = (uint32_t)names->list.count;
        PUSH(arena, names->list, text_copy(arena, name));
        map_put(arena, &names->by_hash, key, index);
    }
    return index;
}

enum { LONGEST_COMPARED = 63 };

static size_t smaller(size_t a, size_t b) {
    return a < b ? a : b;
}

// Insertions, deletions, replacements and swaps of neighbours, whatever the letter case.
static size_t edit_distance(const char *a, size_t a_size, const char *b, size_t b_size) {
    unsigned char cost[LONGEST_COMPARED + 1][LONGEST_COMPARED + 1] = {{0}};
    for (size_t i = 0; i <= a_size; i++) {
        for (size_t j = 0; j <= b_size; j++) {
            size_t best = i + j;
            if (i && j) {
                const bool differ = char_lower(a[i - 1]) != char_lower(b[j - 1]);
                best = smaller(cost[i - 1][j], cost[i][j - 1]) + 1;
                best = smaller(best, (size_t)cost[i - 1][j - 1] + differ);
            }
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
                best = smaller(best, (size_t)cost[i - 2][j - 2] + 1);
            }
            cost[i][j] = (unsigned char)best;
        }
    }
    return cost[a_size][b_size];
}

bool names_add_new(Arena *arena, Names *names, const char *name) {
    const size_t known = names->list.count;
    return names_intern(arena, names, name) == known;
}

void nearest_offer(Nearest *nearest, const char *candidate) {
    const size_t word_size = strlen(nearest->word);
    const size_t size = strlen(candidate);
    const size_t farthest = 1 + word_size / 3;
    if (word_size > LONGEST_COMPARED || size > LONGEST_COMPARED || size > word_size + farthest ||
        word_size > size + farthest) {
        return;
    }
    const size_t distance = edit_distance(nearest->word, word_size, candidate, size);
    const bool near = distance <= farthest && distance < word_size;
    if (near && (!nearest->best || distance < nearest->distance)) {
        nearest->best = candidate;
        nearest->distance = distance;
    }
}

void nearest_offer_all(Nearest *nearest, const Strings *candidates) {
    for (size_t i = 0; i < candidates->count; i++) {
        nearest_offer(nearest, candidates->items[i]);
    }
}

const char *nearest_hint(Arena *arena, const Nearest *nearest) {
    return nearest->best ? text_format(arena, "; did you mean '%s'?", nearest->best) : "";
}

const char *names_hint(Arena *arena, const Strings *candidates, const char *word) {
    Nearest nearest = {.word = word};
    nearest_offer_all(&nearest, candidates);
    return nearest_hint(arena, &nearest);
}
