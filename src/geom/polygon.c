#include "geom/polygon.h"

void polygon_add_ring(Arena *arena, Polygon *polygon, const Vec2 *points, size_t count) {
    PUSH(arena, polygon->rings, (Ring){(uint32_t)polygon->points.count, (uint32_t)count});
    RESERVE(arena, polygon->points, polygon->points.count + count);
    for (size_t i = 0; i < count; i++) {
        PUSH(arena, polygon->points, points[i]);
    }
}

Polygon polygon_rectangle(Arena *arena, double width, double depth) {
    Polygon rectangle = {0};
    polygon_add_ring(arena, &rectangle, (Vec2[]){{0, 0}, {width, 0}, {width, depth}, {0, depth}},
                     4);
    return rectangle;
}

Polygon polygon_reversed(Arena *arena, const Polygon *polygon) {
    Polygon reversed = {0};
    for (size_t r = 0; r < polygon->rings.count; r++) {
        const Ring ring = polygon->rings.items[r];
        PUSH(arena, reversed.rings, ring);
        for (uint32_t i = 0; i < ring.count; i++) {
            PUSH(arena, reversed.points,
                 polygon->points.items[ring.first + corner_order(i, ring.count, true)]);
        }
    }
    return reversed;
}

static Ring ring_of(const Polygon *polygon, uint32_t point) {
    const Ring *ring = polygon->rings.items;
    while (point >= ring->first + ring->count) {
        ring++;
    }
    return *ring;
}

uint32_t polygon_next(const Polygon *polygon, uint32_t point) {
    const Ring ring = ring_of(polygon, point);
    return point + 1 < ring.first + ring.count ? point + 1 : ring.first;
}

uint32_t polygon_previous(const Polygon *polygon, uint32_t point) {
    const Ring ring = ring_of(polygon, point);
    return point > ring.first ? point - 1 : ring.first + ring.count - 1;
}

double ring_area(const Vec2 *points, size_t count) {
    double twice = 0;
    for (size_t i = 2; i < count; i++) {
        twice += vec2_turn(points[0], points[i - 1], points[i]);
    }
    return twice / 2;
}

bool ring_contains(const Vec2 *points, size_t count, Vec2 point) {
    bool inside = false;
    for (size_t i = 0, j = count - 1; i < count; j = i++) {
        const Vec2 a = points[j];
        const Vec2 b = points[i];
        if ((a.y > point.y) != (b.y > point.y)) {
            inside ^= point.x < a.x + (point.y - a.y) * (b.x - a.x) / (b.y - a.y);
        }
    }
    return inside;
}

bool ring_is_convex(const Vec2 *points, size_t count) {
    for (size_t i = 0; i < count; i++) {
        if (vec2_turn(points[i], points[(i + 1) % count], points[(i + 2) % count]) < -1e-9) {
            return false;
        }
    }
    return true;
}

double polygon_area(const Polygon *polygon) {
    double area = 0;
    for (size_t i = 0; i < polygon->rings.count; i++) {
        const Ring ring = polygon->rings.items[i];
        area += ring_area(polygon->points.items + ring.first, ring.count);
    }
    return area;
}

double polygons_area(const Polygons *polygons) {
    double area = 0;
    for (size_t i = 0; i < polygons->count; i++) {
        area += polygon_area(&polygons->items[i]);
    }
    return area;
}

double polygon_perimeter(const Polygon *polygon) {
    double length = 0;
    for (uint32_t i = 0; i < polygon->points.count; i++) {
        length += vec2_length(polygon_edge(polygon, i));
    }
    return length;
}

Vec2 polygon_centroid(const Polygon *polygon) {
    const Vec2 base = polygon->points.items[0];
    Vec2 sum = {0, 0};
    double total = 0;
    for (uint32_t i = 0; i < polygon->points.count; i++) {
        const Vec2 a = vec2_sub(polygon->points.items[i], base);
        const Vec2 b = vec2_sub(polygon_edge_end(polygon, i), base);
        sum = vec2_step(sum, vec2_add(a, b), vec2_cross(a, b) / 3);
        total += vec2_cross(a, b);
    }
    return total != 0 ? vec2_step(base, sum, 1 / total) : base;
}

bool polygon_contains(const Polygon *polygon, Vec2 point) {
    bool inside = false;
    for (size_t i = 0; i < polygon->rings.count; i++) {
        const Ring ring = polygon->rings.items[i];
        inside ^= ring_contains(polygon->points.items + ring.first, ring.count, point);
    }
    return inside;
}

// True if c and d lie clearly on opposite sides of the line through a and b.
static bool straddles(Vec2 a, Vec2 b, Vec2 c, Vec2 d) {
    const double sides[] = {vec2_turn(a, b, c), vec2_turn(a, b, d)};
    return sides[0] * sides[1] < 0 &&
           lesser(fabs(sides[0]), fabs(sides[1])) > 1e-11 * vec2_distance(a, b);
}

bool polygon_is_simple(const Polygon *polygon) {
    for (uint32_t i = 0; i < polygon->points.count; i++) {
        const Vec2 a = polygon->points.items[i];
        const Vec2 b = polygon_edge_end(polygon, i);
        for (uint32_t j = 0; j < i; j++) {
            const Vec2 c = polygon->points.items[j];
            const Vec2 d = polygon_edge_end(polygon, j);
            if (straddles(a, b, c, d) && straddles(c, d, a, b)) {
                return false;
            }
        }
    }
    return true;
}

bool polygon_is_sound(const Polygon *polygon) {
    const Vec2 *outer = polygon->points.items;
    bool sound = polygon_is_simple(polygon);
    for (size_t r = 0; r < polygon->rings.count; r++) {
        const Ring ring = polygon->rings.items[r];
        const Vec2 *points = outer + ring.first;
        sound &= ring_area(points, ring.count) * (r ? -1 : 1) > 0.01 &&
                 (!r || ring_contains(outer, polygon->rings.items[0].count, points[0]));
    }
    for (uint32_t i = 0; i < polygon->points.count; i++) {
        sound &= vec2_length(polygon_edge(polygon, i)) > 1e-6;
    }
    return sound;
}

double polygon_distance(const Polygon *polygon, Vec2 point) {
    double nearest = INFINITY;
    for (uint32_t i = 0; i < polygon->points.count; i++) {
        nearest = lesser(nearest, segment_distance(polygon->points.items[i],
                                                   polygon_edge_end(polygon, i), point));
    }
    return nearest;
}

Box polygon_bounds(const Polygon *polygon) {
    Box box = box_empty();
    for (size_t i = 0; i < polygon->points.count; i++) {
        box = box_including(box, vec3_from_map(polygon->points.items[i], 0));
    }
    return box;
}

Rectangle polygon_extent(const Polygon *polygon, Vec2 along) {
    const Vec2 across = vec2_left(along);
    Box box = box_empty();
    for (size_t i = 0; i < polygon->points.count; i++) {
        const Vec2 point = polygon->points.items[i];
        box = box_including(box, xyz(vec2_dot(point, along), vec2_dot(point, across), 0));
    }
    const Vec2 origin = vec2_step(vec2_scale(along, box.min.x), across, box.min.y);
    return (Rectangle){origin, along, box_size(box).x, box_size(box).y};
}

Rectangle polygon_tightest_rectangle(const Polygon *polygon) {
    Rectangle best = polygon_extent(polygon, vec2_unit(polygon_edge(polygon, 0)));
    for (uint32_t i = 1; i < polygon->rings.items[0].count; i++) {
        const Rectangle tried = polygon_extent(polygon, vec2_unit(polygon_edge(polygon, i)));
        if (tried.length > 0 &&
            tried.length * tried.width < best.length * best.width * (1 - 1e-6)) {
            best = tried;
        }
    }
    return best.width > best.length * (1 + 1e-6) ? polygon_extent(polygon, vec2_left(best.along))
                                                 : best;
}

// How far the points between two kept ones stray from the line that joins them.
static double straying(const Vec2 *points, size_t count, size_t from, size_t to) {
    double worst = 0;
    for (size_t i = (from + 1) % count; i != to; i = (i + 1) % count) {
        worst = greater(worst, segment_distance(points[from], points[to], points[i]));
    }
    return worst;
}

static double importance(const Vec2 *points, size_t count, const Indices *kept, size_t at) {
    return straying(points, count, kept->items[(at + kept->count - 1) % kept->count],
                    kept->items[(at + 1) % kept->count]);
}

Indices ring_corners(Arena *arena, const Vec2 *points, size_t count, double tolerance) {
    Indices kept = {NEW_UNSET(arena, uint32_t, count), count, count};
    double *cost = NEW_UNSET(arena, double, count);
    for (uint32_t i = 0; i < count; i++) {
        kept.items[i] = i;
    }
    for (size_t i = 0; i < count; i++) {
        cost[i] = importance(points, count, &kept, i);
    }
    while (kept.count > 3) {
        size_t least = 0;
        for (size_t i = 1; i < kept.count; i++) {
            least = cost[kept.items[i]] < cost[kept.items[least]] ? i : least;
        }
        if (cost[kept.items[least]] > tolerance) {
            break;
        }
        kept.count--;
        for (size_t i = least; i < kept.count; i++) {
            kept.items[i] = kept.items[i + 1];
        }
        for (size_t side = 0; side < 2; side++) {
            const size_t at = (least + kept.count - side) % kept.count;
            cost[kept.items[at]] = importance(points, count, &kept, at);
        }
    }
    return kept;
}

Polygon polygon_simplified(Arena *arena, const Polygon *polygon, double tolerance) {
    Polygon simple = {0};
    for (size_t r = 0; r < polygon->rings.count; r++) {
        const Vec2 *points = polygon->points.items + polygon->rings.items[r].first;
        const Indices corners =
            ring_corners(arena, points, polygon->rings.items[r].count, tolerance);
        PUSH(arena, simple.rings, (Ring){(uint32_t)simple.points.count, (uint32_t)corners.count});
        const size_t first = corners.items[0] == 0 ? 0 : corners.count - 1;
        for (size_t i = 0; i < corners.count; i++) {
            PUSH(arena, simple.points, points[corners.items[(first + i) % corners.count]]);
        }
    }
    return simple;
}
