// Where the mapped entrances and passages of a site meet one of its walls.
#pragma once

#include "operations/operation.h"
#include "site/passage.h"

// Positions are metres along the scope's x. A shape that does not stand upright has none.

typedef struct {
    double at;
    const Entrance *entrance;
} WallEntrance;

typedef ARRAY(WallEntrance) WallEntrances;

// The greatest rank first. Those up to `margin` beyond the wall's ends count too.
WallEntrances wall_entrances(const Call *call, double margin);

// Where the wall has a place of the lot's outline; false if that is on another wall. `margin` is
// as above.
bool wall_position(const Shape *wall, WallPlace place, double margin, double *at);

typedef struct {
    Stretch stretch; // first, for compare_numbers
    double least_height, most_height;
    bool is_flank; // the passage runs along the wall
} WallPassage;

typedef ARRAY(WallPassage) WallPassages;

// In rising order, and joined where they overlap.
WallPassages wall_passages(const Call *call);
