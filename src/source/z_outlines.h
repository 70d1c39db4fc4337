// Which Z values of outlines and streets are heights of the ground.
#pragma once

#include "feature/feature.h"
#include "geom/box_tree.h"

// In the output's metres.
typedef struct {
    Vec2 at;
    double height;
} Spot;

// By place, and then by height.
int compare_spots(const void *left, const void *right);

typedef enum {
    Z_GROUND,
    Z_MISSING, // all 0, where others are far from it
    Z_ALOFT,   // far above or below the outlines round it, as a roof's is
} ZVerdict;

typedef struct {
    Spot middle; // of its bounds, at the median height of its corners
    Box bounds;
    const Feature *feature;
    Numbers heights; // for each point of its polygons; NAN where Z is missing or no ground's
    bool is_level;   // its corners have one Z
    ZVerdict verdict;
} ZOutline;

typedef struct {
    ARRAY(ZOutline) list; // by place
    BoxTree tree;
    bool zero_is_missing; // as it may be while most outlines have other heights
} ZOutlines;

// Those of the set's footprints that have Z. False if it is cancelled.
bool z_outlines_judge(Arena *arena, const FeatureSet *set, ZOutlines *outlines);

// True if a street's point may lie on the ground, to judge by the nearest outline.
bool z_outlines_allow(const ZOutlines *outlines, Spot spot);

// No ground rises more than this in a metre, along a wall or a street.
#define STEEPEST_GROUND 0.7
