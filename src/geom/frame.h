// Frames, and the scope: a frame with a size (Mueller 2006, figure 3).
#pragma once

#include "geom/vec.h"

// The axes are orthonormal and right-handed.
typedef struct {
    Vec3 origin;
    Vec3 axes[3];
} Frame;

// A negative size mirrors.
typedef struct {
    Frame frame;
    Vec3 size;
} Scope;

static inline Frame frame_identity(void) {
    return (Frame){xyz(0, 0, 0), {vec3_axis(0), vec3_axis(1), vec3_axis(2)}};
}

// "Out" goes from the frame's coordinates to those in which the frame is given; "in" goes back.
static inline Vec3 frame_direction_out(const Frame *frame, Vec3 local) {
    return vec3_step(vec3_step(vec3_scale(frame->axes[0], local.x), frame->axes[1], local.y),
                     frame->axes[2], local.z);
}

static inline Vec3 frame_point_out(const Frame *frame, Vec3 local) {
    return vec3_add(frame->origin, frame_direction_out(frame, local));
}

static inline Vec3 frame_direction_in(const Frame *frame, Vec3 direction) {
    return xyz(vec3_dot(frame->axes[0], direction), vec3_dot(frame->axes[1], direction),
               vec3_dot(frame->axes[2], direction));
}

static inline Vec3 frame_point_in(const Frame *frame, Vec3 point) {
    return frame_direction_in(frame, vec3_sub(point, frame->origin));
}

// The point's x and y in the frame.
static inline Vec2 frame_flatten(const Frame *frame, Vec3 point) {
    const Vec3 local = frame_point_in(frame, point);
    return (Vec2){local.x, local.y};
}

static inline Plane frame_plane_in(const Frame *frame, Plane plane) {
    return (Plane){frame_direction_in(frame, plane.normal), -plane_distance(plane, frame->origin)};
}

Frame frame_out(const Frame *outer, const Frame *inner);
Frame frame_in(const Frame *outer, const Frame *frame);

// `up` (1 for y, 2 for z) is the axis that follows `normal`. x is `along` made square to it, or
// any such direction if `along` has none.
Frame frame_from(Vec3 origin, Vec3 along, Vec3 normal, int up);

// Turns about the x, then the y, then the z axis of `about`, by degrees, around `centre`.
Frame frame_rotated(const Frame *frame, const Frame *about, Vec3 angles, Vec3 centre);
// The angles that turn the identity into this frame.
Vec3 frame_angles(const Frame *frame);

// `share` runs from 0 to 1 along each axis.
static inline Vec3 scope_point(const Scope *scope, Vec3 share) {
    return frame_point_out(&scope->frame, vec3_times(scope->size, share));
}

static inline Vec3 scope_centre(const Scope *scope) {
    return scope_point(scope, xyz(0.5, 0.5, 0.5));
}

// Corners 0 to 7.
static inline Vec3 scope_corner(const Scope *scope, int corner) {
    return scope_point(scope, xyz(corner & 1, corner >> 1 & 1, corner >> 2 & 1));
}

Box scope_bounds(const Scope *scope);
