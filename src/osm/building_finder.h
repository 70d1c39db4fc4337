// Finds the building that is already mapped where a relation would put another.
#pragma once

#include "geom/box_tree.h"
#include "osm/drafts.h"

// `{drafts}` is ready for use. It knows the buildings that there are at the first search.
typedef struct {
    Drafts *drafts;
    bool is_built;
    DraftList buildings;
    BoxTree tree;
    Indices found;
} BuildingFinder;

// The smallest building above ground that the largest of the polygons lies in, and that is at least
// half its size. Drafts that have `is_gathered` are passed over. NULL if there is none.
Draft *find_building_at(BuildingFinder *finder, const Polygons *polygons);
