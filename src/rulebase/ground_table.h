// <ground>: what a mapped line, area or point is, by its tags. docs/ground.md has the format.
#pragma once

#include "match/matcher.h"

// The part that a feature plays when the ground is laid out. In the order of GROUND_USE_WORDS.
typedef enum {
    USE_UNSTATED,
    USE_NOTHING,
    USE_AS_STREET,
    USE_AS_PATH,
    USE_AS_LINE,
    USE_AS_ROW,
    USE_AS_AREA,
    USE_AS_ZONE,
    USE_AS_WATER,
    USE_AS_COAST,
    USE_AS_POINT,
    USE_AS_CROSSING,
    USE_AS_PARCEL // has no word: it comes from a file of parcels
} GroundUse;

#define GROUND_USE_WORDS "|nothing|street|path|line|row|area|zone|water|coast|point|crossing"

// Bits, in the order of GROUND_SOURCE_WORDS.
typedef enum { FOR_STREETS = 1, FOR_LINES = 2, FOR_AREAS = 4, FOR_POINTS = 8 } GroundSource;

#define GROUND_SOURCE_WORDS "streets|lines|areas|points"

// In metres, but for `lanes`, and for the last two, which are 1 or 0.
typedef enum {
    SIZE_WIDTH,
    SIZE_LANE,
    SIZE_LANES,
    SIZE_PAVEMENT,
    SIZE_SPACING,
    SIZE_HEIGHT,
    SIZE_LEVEL,
    SIZE_BRIDGE,
    GROUND_SIZES
} GroundSize;

typedef struct {
    const char *key;
    Strings values; // none for any that is set
    bool is_negated;
} TagTest;

// A <read>: a field's number becomes a goal.
typedef struct {
    uint32_t attribute;
    const char *field;
} GroundReading;

// Every row whose tests all hold applies, a later one on top of an earlier one.
typedef struct {
    unsigned sources; // GroundSource bits
    ARRAY(TagTest) tests;
    GroundUse use;
    double sizes[GROUND_SIZES]; // negative where it states none
    ARRAY(Goal) goals;
    ARRAY(GroundReading) readings;
} GroundRow;
