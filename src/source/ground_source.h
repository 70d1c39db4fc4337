// The terrain under a source's buildings, and the map of what lies between them.
#pragma once

#include "source/source.h"

// True if readers must give the features of the ground.
bool source_needs_ground(Arena *arena, const Database *database, const SourceOptions *source);

// Gives the surveyed city its ground map and its terrain, and stands its sites on that. The set is
// in metres; `sites` is the district's own array.
bool ground_load(Arena *arena, const Database *database, const SourceOptions *source,
                 const FeatureSet *set, Sites sites, City *city, Diagnostics *diagnostics);
