#include "geom/sector.h"

static const double SAME_POSITION = 1e-9;

static Vec2 spoke(const Star *star, size_t point) {
    return vec2_sub(star->points[point % star->count], star->centre);
}

bool star_make(const Polygon *polygon, Star *star) {
    *star = (Star){polygon->points.items, polygon->points.count, polygon_centroid(polygon), 0,
                   INFINITY};
    for (uint32_t i = 0; i < star->count; i++) {
        star->radius = greater(star->radius, vec2_length(spoke(star, i)));
        star->apothem =
            lesser(star->apothem, vec2_dot(spoke(star, i), polygon_edge_outward(polygon, i)));
    }
    return polygon->rings.count == 1 && star->apothem > TINY;
}

double star_position(const Star *star, double angle) {
    double left = radians(angle);
    for (size_t side = 0; side < star->count; side++) {
        const Vec2 from = spoke(star, side);
        const Vec2 to = spoke(star, side + 1);
        const double span = vec2_clockwise_angle(to, from);
        if (left < span - SAME_POSITION) {
            const Vec2 ray = vec2_step(vec2_scale(from, cos(left)), vec2_left(from), sin(left));
            return (double)side +
                   greater(vec2_cross(from, ray) / vec2_cross(ray, vec2_sub(to, from)), 0);
        }
        left -= span;
    }
    return (double)star->count;
}

Vec2 star_point(const Star *star, double position) {
    const size_t side = (size_t)position;
    return vec2_add(star->centre,
                    vec2_mix(spoke(star, side), spoke(star, side + 1), position - (double)side));
}

Polygon star_sector(Arena *arena, const Star *star, double from, double to, double inner,
                    double outer) {
    const bool all_round = to - from > (double)star->count - SAME_POSITION;
    Points rim = {0};
    PUSH(arena, rim, star_point(star, from));
    for (size_t corner = (size_t)(from + SAME_POSITION) + 1; (double)corner < to - SAME_POSITION;
         corner++) {
        PUSH(arena, rim, star_point(star, (double)corner));
    }
    if (!all_round) {
        PUSH(arena, rim, star_point(star, to));
    }

    Polygon sector = {0};
    Points ring = {0};
    for (size_t i = 0; i < rim.count; i++) {
        PUSH(arena, ring, vec2_mix(star->centre, rim.items[i], outer));
    }
    if (all_round) {
        polygon_add_ring(arena, &sector, ring.items, ring.count);
        ring.count = 0;
    }
    for (size_t i = rim.count; inner > SAME_POSITION && i-- > 0;) {
        PUSH(arena, ring, vec2_mix(star->centre, rim.items[i], inner));
    }
    if (inner <= SAME_POSITION && !all_round) {
        PUSH(arena, ring, star->centre);
    }
    if (ring.count) {
        polygon_add_ring(arena, &sector, ring.items, ring.count);
    }
    return sector;
}
