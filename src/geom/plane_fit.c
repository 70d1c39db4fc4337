#include "geom/plane_fit.h"

void plane_fit_add(PlaneFit *fit, Vec2 at, double height, double weight) {
    fit->lowest = fit->weight > 0 ? lesser(fit->lowest, height) : height;
    fit->highest = fit->weight > 0 ? greater(fit->highest, height) : height;
    fit->weight += weight;
    fit->x += weight * at.x;
    fit->y += weight * at.y;
    fit->z += weight * height;
    fit->xx += weight * at.x * at.x;
    fit->xy += weight * at.x * at.y;
    fit->yy += weight * at.y * at.y;
    fit->xz += weight * at.x * height;
    fit->yz += weight * at.y * height;
    fit->zz += weight * height * height;
}

void plane_fit_merge(PlaneFit *fit, const PlaneFit *other, Vec2 offset, double weight) {
    const double x = other->x + offset.x * other->weight;
    const double y = other->y + offset.y * other->weight;
    fit->weight += weight * other->weight;
    fit->x += weight * x;
    fit->y += weight * y;
    fit->z += weight * other->z;
    fit->xx += weight * (other->xx + offset.x * (other->x + x));
    fit->xy += weight * (other->xy + offset.x * other->y + offset.y * x);
    fit->yy += weight * (other->yy + offset.y * (other->y + y));
    fit->xz += weight * (other->xz + offset.x * other->z);
    fit->yz += weight * (other->yz + offset.y * other->z);
    fit->zz += weight * other->zz;
}

double plane_fit_deviation(const PlaneFit *fit) {
    const double mean = plane_fit_mean(fit);
    return sqrt(greater(fit->zz / fit->weight - mean * mean, 0));
}

double plane_fit_height(const PlaneFit *fit, double least_variance) {
    const Vec2 middle = {fit->x / fit->weight, fit->y / fit->weight};
    const double mean = plane_fit_mean(fit);
    const double xx = fit->xx / fit->weight - middle.x * middle.x + least_variance;
    const double xy = fit->xy / fit->weight - middle.x * middle.y;
    const double yy = fit->yy / fit->weight - middle.y * middle.y + least_variance;
    const double xz = fit->xz / fit->weight - middle.x * mean;
    const double yz = fit->yz / fit->weight - middle.y * mean;
    const Vec2 slope =
        vec2_scale((Vec2){yy * xz - xy * yz, xx * yz - xy * xz}, 1 / (xx * yy - xy * xy));
    return mean - vec2_dot(slope, middle);
}
