// The flags that say which footprints to build on.
#pragma once

#include "base/file.h"
#include "cli/options.h"
#include "source/source.h"

typedef struct {
    SourceOptions source; // whole once it is checked
    const char *rectangle, *facade, *bbox;
} InputFlags;

void input_flags_add(Arena *arena, OptionGroups *groups, InputFlags *flags);
// The one operand, if there is one, is the file of footprints.
bool input_flags_check(InputFlags *flags, const Strings *operands, Diagnostics *diagnostics);
// The operand and the flags again, as words.
void input_flags_spell(Arena *arena, InputFlags flags, Strings *words);
