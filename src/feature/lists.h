// Fields that hold several values.
#pragma once

#include "base/text.h"

// Gives a;b for JSON's ["a","b"], Python's ['a','b'], PostgreSQL's {a,b} and GDAL's (2:a,b), so a
// list of one becomes its value. Any other text is only trimmed.
const char *list_unwrapped(Arena *arena, const char *text);

// The items of a;b, in order. A comma may part items or belong to one, so an item that has commas
// is followed by its pieces, unless it has digits too, as 2,5 and rgb(9,9,9) do.
Strings list_choices(Arena *arena, const char *text);
