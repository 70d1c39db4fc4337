// Work that holds what no arena frees: a file, or an object of GDAL or of another library.
#pragma once

#include <stdbool.h>

// Gives the result of `work`. `release` runs afterwards, even if memory was spent on the way.
bool work_then_release(bool (*work)(void *context), void (*release)(void *context), void *context);
