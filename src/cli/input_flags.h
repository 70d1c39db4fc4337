// The flags that say which footprints to build on.
#pragma once

#include "city/city.h"
#include "cli/options.h"

typedef struct {
    CitySource source;
    const char *rectangle;
    double size[2]; // of that, once it is checked
    Strings only;
} InputFlags;

void input_flags_add(Arena *arena, OptionGroups *groups, InputFlags *flags);
// The one operand, if there is one, is the file of footprints.
bool input_flags_check(InputFlags *flags, const Strings *operands, Diagnostics *diagnostics);

// `chosen` gets the sites to build. With --only, the summary then counts only those; the others
// remain as their neighbours.
bool input_flags_load(Arena *arena, const InputFlags *flags, const Database *database,
                      unsigned threads, City *city, Indices *chosen, Diagnostics *diagnostics);
