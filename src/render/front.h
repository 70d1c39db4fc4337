// The main front of a building, and the places from which it is seen and lit well.
#pragma once

#include "render/scene.h"

typedef struct {
    Vec3 foot; // in the middle
    Vec3 along, outward;
    double width, height;
    Vec3 entrance;
} Front;

Front front_of(const Landmark *landmark);
// Turned from the front's normal toward its right, then raised; in degrees.
Vec3 front_direction(const Front *front, double turn, double rise);

// From 0 to 1. An eye without the sky above it sees nothing.
double front_share_seen(const Scene *scene, const Front *front, Vec3 eye);
// The direction toward a sun that suits a camera at this turn.
Vec3 front_place_sun(const Scene *scene, const Front *front, double camera_turn);

typedef struct {
    Vec3 eye;
    double turn, merit;
} Standpoint;

// The place on the ground that sees most of the front, and is nearest to the ideal one.
Standpoint front_standpoint(const Scene *scene, const Front *front, double ideal_turn,
                            double ideal_distance);
// The same, for a view of the whole front.
Standpoint front_street_standpoint(const Scene *scene, const Front *front);
