// The structs that callers fill in. Each starts with its size, so that it can grow.
#pragma once

#include "base/diagnostics.h"
#include "include/mullion.h"

// Padding at the end would be taken for a member that a later release puts there.
#define ENDS_WITH(Type, member) (offsetof(Type, member) + sizeof((Type){0}.member) == sizeof(Type))

// Lays a caller's struct, which starts with its size, over this release's defaults. `given` may be
// NULL.
bool options_take(const void *given, void *defaults, const char *name, Diagnostics *diagnostics);
// Checks a caller's array of such structs, which options_at then steps through.
bool options_are_array(const void *array, size_t count, void *defaults, const char *name,
                       Diagnostics *diagnostics);
const void *options_at(const void *array, size_t index);
