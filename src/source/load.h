// Footprints made ready for building: placed, repaired, named, given their goals, and surveyed.
#pragma once

#include "source/source.h"

bool source_load(Arena *arena, const Database *database, const SourceOptions *source,
                 unsigned threads, City *city, Diagnostics *diagnostics);

// All that it is read from, but for pipes.
Strings source_files(Arena *arena, const SourceOptions *source);
