// Picks a level of detail that a file can carry.
#pragma once

#include "pipeline/stream.h"

enum { TRIANGLE_BUDGET = 10000000 };

// The highest level at which the stream's buildings stay near the budget, judged by a sample that
// does not depend on their order. The stream's `receive` is not called.
int lod_choose(const Stream *stream);
