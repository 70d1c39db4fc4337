// The start symbols of the ground, and the variables in which the layout tells their rules what it
// has found. docs/ground.md describes each.
#pragma once

#include "rulebase/database.h"

typedef enum {
    GROUND_FLOOR,
    GROUND_STREET,
    GROUND_JUNCTION,
    GROUND_LANE_LINE,
    GROUND_CROSSING,
    GROUND_STREET_MARGIN,
    GROUND_PAVEMENT,
    GROUND_PATH,
    GROUND_WATER,
    GROUND_APPROACH,
    GROUND_AREA,
    GROUND_PLOT,
    GROUND_LAND,
    // Those so far are surfaces, which together cover the ground once.
    GROUND_STREET_EDGE,
    GROUND_SHORE,
    GROUND_PLOT_EDGE,
    GROUND_LINE,
    GROUND_BRIDGE,
    GROUND_POINT,
    GROUND_STREET_SPOT,
    GROUND_SPOT,
    GROUND_SYMBOLS
} GroundSymbol;

typedef enum {
    GIVEN_ON,
    GIVEN_BEYOND,
    GIVEN_WIDTH,
    GIVEN_LANES,
    GIVEN_PAVEMENT,
    GIVEN_NUMBER,
    GIVEN_DENSITY,
    GIVEN_ROOM,
    GIVEN_MAPPED,
    GIVEN_ENCLOSED,
    GIVEN_SIDE,
    GIVEN_RISE,
    GIVEN_VARIANT,
    GIVEN_LATITUDE,
    GIVEN_LONGITUDE,
    GROUND_VARIABLES
} GroundVariable;

// Indices into a database; NO_INDEX for what it lacks.
typedef struct {
    uint32_t symbols[GROUND_SYMBOLS];
    uint32_t variables[GROUND_VARIABLES];
} GroundNames;

GroundNames ground_names_find(Arena *scratch, const Database *database);

// The value of `ground_on` and `ground_beyond` that stands for a surface.
const char *ground_surface_word(GroundSymbol surface);

// Rules that replace the shipped ones may have none for the ground.
bool database_has_ground(Arena *scratch, const Database *database);
