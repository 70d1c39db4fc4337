// Who leads to a symbol.
#pragma once

#include "rulebase/database.h"

// The ids of the rules and control rules that name this symbol or control symbol.
Strings callers_of(Arena *arena, const Database *database, const char *name);
