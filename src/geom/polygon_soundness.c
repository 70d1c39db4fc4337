// Whether a polygon crosses itself, or is unfit in another way.
#include "geom/box_distance.h"
#include "geom/edge_tree.h"

// True if c and d lie clearly on opposite sides of the line through a and b.
static bool straddles(Vec2 a, Vec2 b, Vec2 c, Vec2 d) {
    const double sides[] = {vec2_turn(a, b, c), vec2_turn(a, b, d)};
    return sides[0] * sides[1] < 0 &&
           lesser(fabs(sides[0]), fabs(sides[1])) > 1e-11 * vec2_distance(a, b);
}

// For an edge that crosses the one in hand.
typedef struct {
    BoxSearch search;
    const Polygon *polygon;
    uint32_t edge;
    Vec2 from, to;
} CrossingSearch;

static double distance_along_edge(const BoxSearch *search, const Box *box) {
    const CrossingSearch *it = (const CrossingSearch *)search;
    return box_distance_along_ray(box, it->from, vec2_sub(it->to, it->from));
}

static void test_edge(BoxSearch *search, uint32_t other) {
    const CrossingSearch *it = (CrossingSearch *)search;
    if (other < it->edge) {
        const Vec2 from = it->polygon->points.items[other];
        const Vec2 to = polygon_edge_end(it->polygon, other);
        if (straddles(it->from, it->to, from, to) && straddles(from, to, it->from, it->to)) {
            search->limit = SEARCH_OVER;
        }
    }
}

static void test_all_edges(const BoxTree *edges, void *context) {
    CrossingSearch *it = context;
    for (; it->edge < edges->count && it->search.limit != SEARCH_OVER; it->edge++) {
        it->from = it->polygon->points.items[it->edge];
        it->to = polygon_edge_end(it->polygon, it->edge);
        box_tree_search(edges, &it->search);
    }
}

bool polygon_is_simple(const Polygon *polygon) {
    CrossingSearch crossing = {{distance_along_edge, test_edge, 1}, polygon};
    edge_tree_lend(polygon, test_all_edges, &crossing);
    return crossing.search.limit != SEARCH_OVER;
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
