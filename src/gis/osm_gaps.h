// Finds the buildings that the border of an OSM extract has cut through. GDAL would join up
// whichever of their nodes are left, into a wrong outline, or drop them without a word.
#pragma once

#include "gis/features.h"

// Takes the outlines from those in the set, and gives the reason. With `add_missing`, those that
// the set lacks are added in the same way, and so are buildings that GDAL drops for being the
// border of another kind of area. False if ReadOSM cannot read the file.
bool osm_mark_cut_off(Arena *arena, const char *path, FeatureSet *set, bool add_missing);
