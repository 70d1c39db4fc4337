// The plane that best fits weighted heights, by least squares.
#pragma once

#include "geom/vec.h"

// A zeroed one has no heights yet.
typedef struct {
    double weight;
    double x, y, z, xx, xy, yy, xz, yz, zz; // weighted sums
    double lowest, highest;
} PlaneFit;

// The weight must be above 0.
void plane_fit_add(PlaneFit *fit, Vec2 at, double height, double weight);

// Adds the heights of another, moved by `offset`, with their weights times `weight`. It leaves
// `lowest` and `highest` as they are.
void plane_fit_merge(PlaneFit *fit, const PlaneFit *other, Vec2 offset, double weight);

static inline double plane_fit_mean(const PlaneFit *fit) {
    return fit->z / fit->weight;
}

// The standard deviation of the heights.
double plane_fit_deviation(const PlaneFit *fit);

// At (0, 0). In a direction in which the points' variance is well under `least_variance`, the plane
// is level.
double plane_fit_height(const PlaneFit *fit, double least_variance);
