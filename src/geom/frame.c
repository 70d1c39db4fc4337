#include "geom/frame.h"

Frame frame_out(const Frame *outer, const Frame *inner) {
    Frame frame = {.origin = frame_point_out(outer, inner->origin)};
    for (int i = 0; i < 3; i++) {
        frame.axes[i] = frame_direction_out(outer, inner->axes[i]);
    }
    return frame;
}

Frame frame_in(const Frame *outer, const Frame *frame) {
    Frame inner = {.origin = frame_point_in(outer, frame->origin)};
    for (int i = 0; i < 3; i++) {
        inner.axes[i] = frame_direction_in(outer, frame->axes[i]);
    }
    return inner;
}

Frame frame_from(Vec3 origin, Vec3 along, Vec3 normal, int up) {
    normal = vec3_length(normal) > 0 ? vec3_unit(normal) : vec3_axis(up);
    along = vec3_unit(along);
    Vec3 x = vec3_step(along, normal, -vec3_dot(along, normal));
    if (vec3_length(x) < 1e-6) {
        along = vec3_axis(fabs(normal.x) < 0.9 ? 0 : 2);
        x = vec3_step(along, normal, -vec3_dot(along, normal));
    }
    x = vec3_unit(x);
    return up == 1 ? (Frame){origin, {x, normal, vec3_cross(x, normal)}}
                   : (Frame){origin, {x, vec3_cross(normal, x), normal}};
}

static Vec3 turned(Vec3 direction, const Frame *about, Vec3 angles) {
    for (int i = 0; i < 3; i++) {
        if (angles.at[i] != 0) {
            const Vec3 axis = about->axes[i];
            const Vec3 along = vec3_scale(axis, vec3_dot(axis, direction));
            const double angle = radians(angles.at[i]);
            direction = vec3_step(vec3_step(along, vec3_sub(direction, along), cos(angle)),
                                  vec3_cross(axis, direction), sin(angle));
        }
    }
    return direction;
}

Frame frame_rotated(const Frame *frame, const Frame *about, Vec3 angles, Vec3 centre) {
    Frame rotated = {.origin =
                         vec3_add(centre, turned(vec3_sub(frame->origin, centre), about, angles))};
    for (int i = 0; i < 3; i++) {
        rotated.axes[i] = turned(frame->axes[i], about, angles);
    }
    return rotated;
}

Vec3 frame_angles(const Frame *frame) {
    const Vec3 *axes = frame->axes;
    const double pitch = degrees(asin(clamped(-axes[0].z, -1, 1)));
    if (fabs(axes[0].z) > 1 - 1e-12) {
        return xyz(degrees(atan2(-axes[2].y, axes[1].y)), pitch, 0);
    }
    return xyz(degrees(atan2(axes[1].z, axes[2].z)), pitch, degrees(atan2(axes[0].y, axes[0].x)));
}

Box scope_bounds(const Scope *scope) {
    Box box = {scope->frame.origin, scope->frame.origin};
    for (int axis = 0; axis < 3; axis++) {
        for (int i = 0; i < 3; i++) {
            const double reach = scope->frame.axes[axis].at[i] * scope->size.at[axis];
            box.min.at[i] += lesser(reach, 0);
            box.max.at[i] += greater(reach, 0);
        }
    }
    return box;
}
