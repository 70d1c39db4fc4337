#include "site/passage.h"

// In metres.
static const double SHORTEST_STRETCH = 0.001;
// A wall that turns less from the way, in degrees, lies beside it.
static const double FLANK_ANGLE = 15;

static Vec2 direction_of(const Passage *passage) {
    return vec2_unit(vec2_sub(passage->to, passage->from));
}

void passage_corners(const Passage *passage, Vec2 corners[PASSAGE_SIDES]) {
    const Vec2 left = vec2_left(direction_of(passage));
    corners[0] = vec2_step(passage->from, left, -passage->right);
    corners[1] = vec2_step(passage->to, left, -passage->right);
    corners[2] = vec2_step(passage->to, left, passage->left);
    corners[3] = vec2_step(passage->from, left, passage->left);
}

HalfPlane passage_side(const Passage *passage, int side) {
    Vec2 corners[PASSAGE_SIDES];
    passage_corners(passage, corners);
    const Vec2 outward =
        vec2_left(vec2_unit(vec2_sub(corners[side], corners[(side + 1) % PASSAGE_SIDES])));
    return (HalfPlane){outward, vec2_dot(outward, corners[side])};
}

bool passage_clip(const Passage *passage, double margin, Vec2 start, Vec2 along, Stretch *stretch) {
    for (int i = 0; i < PASSAGE_SIDES; i++) {
        const HalfPlane side = passage_side(passage, i);
        const double room = side.offset + margin - vec2_dot(side.outward, start);
        const double approach = vec2_dot(side.outward, along);
        if (fabs(approach) < 1e-12) {
            stretch->to = room < 0 ? -INFINITY : stretch->to;
        } else if (approach > 0) {
            stretch->to = lesser(stretch->to, room / approach);
        } else {
            stretch->from = greater(stretch->from, room / approach);
        }
    }
    return stretch->to - stretch->from > SHORTEST_STRETCH;
}

bool passage_runs_along(const Passage *passage, Vec2 along) {
    return fabs(vec2_cross(direction_of(passage), along)) < sin(radians(FLANK_ANGLE));
}

void polygon_clip_line(Arena *arena, const Polygon *polygon, Vec2 start, Vec2 along, Stretch whole,
                       Stretches *inside) {
    Numbers crossings = {0};
    for (uint32_t i = 0; i < polygon->points.count; i++) {
        const Vec2 a = vec2_sub(polygon->points.items[i], start);
        const Vec2 b = vec2_sub(polygon_edge_end(polygon, i), start);
        const double sides[] = {vec2_cross(along, a), vec2_cross(along, b)};
        if ((sides[0] > 0) != (sides[1] > 0)) {
            PUSH(arena, crossings,
                 vec2_dot(along, vec2_mix(a, b, sides[0] / (sides[0] - sides[1]))));
        }
    }
    SORT(crossings, compare_numbers);
    for (size_t i = 0; i + 1 < crossings.count; i += 2) {
        const Stretch part = {greater(crossings.items[i], whole.from),
                              lesser(crossings.items[i + 1], whole.to)};
        if (part.to - part.from > SHORTEST_STRETCH) {
            PUSH(arena, *inside, part);
        }
    }
}
