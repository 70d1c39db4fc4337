// Interned names, numbered in the order in which they were first seen.
#pragma once

#include "base/map.h"

typedef struct {
    Strings list;
    Map by_hash;
} Names;

// NO_INDEX when the name is absent.
uint32_t names_find(const Names *names, const char *name);
uint32_t names_intern(Arena *arena, Names *names, const char *name);
// Interns it, and says if it was new.
bool names_add_new(Arena *arena, Names *names, const char *name);

// Keeps the candidate that a misspelt word most likely meant.
typedef struct {
    const char *word;
    const char *best; // NULL while nothing is near enough
    size_t distance;
} Nearest;

void nearest_offer(Nearest *nearest, const char *candidate);
void nearest_offer_all(Nearest *nearest, const Strings *candidates);

// "; did you mean 'x'?" or "", for the end of a message.
const char *nearest_hint(Arena *arena, const Nearest *nearest);
const char *names_hint(Arena *arena, const Strings *candidates, const char *word);

// A hint compares a word with every name, so of a long run of like messages only so many get one.
enum { MOST_HINTS = 100 };
