// How high a footprint's mass reaches, judged from its goals before any rule has run.
#pragma once

#include "rulebase/database.h"

// The attributes that are known here by name.
typedef enum {
    // How tall it is:
    MASS_HEIGHT,
    MASS_EAVE_HEIGHT,
    MASS_FLOORS,
    // Where it starts:
    MASS_BASE_HEIGHT,
    MASS_BASE_FLOOR,
    // The form of its roof:
    MASS_ROOF,
    MASS_ROOF_HEIGHT,
    MASS_ROOF_FLOORS,
    MASS_ROOF_DIRECTION,
    MASS_RIDGE,
    MASS_PITCH,
    // These hold for a whole building:
    MASS_USE,
    MASS_OPEN_SIDED,
    MASS_LATITUDE,
    MASS_LONGITUDE,
    MASS_ATTRIBUTE_COUNT
} MassAttribute;

typedef struct {
    const Database *database;
    uint32_t index[MASS_ATTRIBUTE_COUNT]; // NO_INDEX if the database does not declare it
} MassAttributes;

MassAttributes mass_attributes_find(const Database *database);

// In metres above the ground. A storey counts as 3 m.
typedef struct {
    double base, eaves;
    double top;                             // 0 if nothing says how tall it is
    bool base_is_measured, top_is_measured; // rather than worked out from storeys
    bool is_flat, is_pitched;               // neither, if the roof is left to the rules
    bool is_open;                           // a roof without walls
} Extent;

Extent extent_of(const MassAttributes *attributes, const GoalList *goals);

// False only if one of the two surely ends below the other. `rise` is how much higher b's ground
// is.
bool extents_may_overlap(const Extent *a, const Extent *b, double rise);

// NULL if there is none. Of several, the last counts.
const Goal *goal_for(const GoalList *goals, uint32_t attribute);

// Those that a building shares with its parts: all but its heights and the form of its roof.
GoalList shared_goals(Arena *arena, const MassAttributes *attributes, const GoalList *building);
// A part's own goals, with what it takes of the building's heights and roof.
GoalList part_goals(Arena *arena, const MassAttributes *attributes, const GoalList *building,
                    const GoalList *part);
// A goal to be so tall, in metres if that was measured and else in storeys.
GoalList height_goals(Arena *arena, const MassAttributes *attributes, double top, bool is_measured);
