#include "ground/clip.h"

Points ring_behind(Arena *arena, Points ring, Vec2 point, Vec2 normal) {
    Points kept = {0};
    RESERVE(arena, kept, ring.count + 2);
    for (size_t i = 0; i < ring.count; i++) {
        const Vec2 from = ring.items[i];
        const Vec2 to = ring.items[(i + 1) % ring.count];
        const double before = vec2_dot(vec2_sub(from, point), normal);
        const double after = vec2_dot(vec2_sub(to, point), normal);
        if (before <= 0) {
            PUSH(arena, kept, from);
        }
        if (before * after < 0) {
            PUSH(arena, kept, vec2_mix(from, to, before / (before - after)));
        }
    }
    return kept;
}

Polygon polygon_within_box(Arena *arena, const Polygon *polygon, Box box) {
    const Vec2 low = {box.min.x, -box.max.z};
    const Vec2 high = {box.max.x, -box.min.z};
    Polygon clipped = {0};
    for (size_t r = 0; r < polygon->rings.count; r++) {
        Points ring = {polygon->points.items + polygon->rings.items[r].first,
                       polygon->rings.items[r].count};
        ring = ring_behind(arena, ring_behind(arena, ring, low, (Vec2){-1, 0}), high, (Vec2){1, 0});
        ring = ring_behind(arena, ring_behind(arena, ring, low, (Vec2){0, -1}), high, (Vec2){0, 1});
        if (ring.count > 2) {
            polygon_add_ring(arena, &clipped, ring.items, ring.count);
        }
    }
    return clipped;
}

static void narrow(double start, double change, double low, double high, double shares[2]) {
    if (change == 0) {
        shares[1] = start < low || start > high ? -1 : shares[1];
        return;
    }
    const double first = (low - start) / change;
    const double second = (high - start) / change;
    shares[0] = greater(shares[0], lesser(first, second));
    shares[1] = lesser(shares[1], greater(first, second));
}

bool segment_within_box(Vec2 from, Vec2 to, Box box, double shares[2]) {
    narrow(from.x, to.x - from.x, box.min.x, box.max.x, shares);
    narrow(from.y, to.y - from.y, -box.max.z, -box.min.z, shares);
    return shares[0] < shares[1];
}

Polygon polygon_of_ring(Arena *arena, Points ring) {
    Polygon polygon = {0};
    if (ring.count > 2) {
        polygon_add_ring(arena, &polygon, ring.items, ring.count);
    }
    return polygon;
}

Polygon strip_along(Arena *arena, Vec2 from, Vec2 to, double right, double left) {
    const Vec2 across = vec2_left(vec2_unit(vec2_sub(to, from)));
    Vec2 corners[] = {vec2_step(from, across, right), vec2_step(to, across, right),
                      vec2_step(to, across, left), vec2_step(from, across, left)};
    return polygon_of_ring(arena, (Points){corners, COUNT_OF(corners)});
}

Polygon polygon_moved(Arena *arena, const Polygon *polygon, Vec2 by) {
    Polygon moved = {{NEW_UNSET(arena, Vec2, polygon->points.count), polygon->points.count},
                     {polygon->rings.items, polygon->rings.count}};
    for (size_t i = 0; i < moved.points.count; i++) {
        moved.points.items[i] = vec2_add(polygon->points.items[i], by);
    }
    return moved;
}

Polygons polygons_of(Arena *arena, Polygon polygon) {
    return (Polygons){CLONE(arena, Polygon, &polygon, 1), 1, 1};
}
