// A higher layer may declare an attribute again with fewer values. The lower layers were written
// for the wider one, so what they say of it is cut down to the values that are left.
#pragma once

#include "match/range.h"

// The text of a range without the values that the domain lacks; NULL if none is left. A text that
// is wrong in another way comes back as it is, for range_parse to report.
const char *range_text_narrowed(Arena *arena, const Domain *domain, const char *text);

// A condition's range that no goal lies inside.
Range range_outside(const Domain *domain);
