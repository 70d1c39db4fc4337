// The rectangles that enclose a polygon.
#include "geom/box_distance.h"
#include "geom/edge_tree.h"

// For the point that lies least far in a direction. The limit holds the best so far.
typedef struct {
    BoxSearch search;
    const Vec2 *points;
    Vec2 direction;
} LeastSearch;

static double least_in_box(const BoxSearch *search, const Box *box) {
    return -box_reach(box, (Vec2){0, 0}, vec2_scale(((const LeastSearch *)search)->direction, -1));
}

static void try_point(BoxSearch *search, uint32_t point) {
    const LeastSearch *it = (LeastSearch *)search;
    search->limit = lesser(search->limit, vec2_dot(it->points[point], it->direction));
}

static double least_along(const Polygon *polygon, const BoxTree *edges, Vec2 direction) {
    LeastSearch least = {{least_in_box, try_point, INFINITY}, polygon->points.items, direction};
    box_tree_search(edges, &least.search);
    return least.search.limit;
}

static Rectangle extent(const Polygon *polygon, const BoxTree *edges, Vec2 along) {
    const Vec2 across = vec2_left(along);
    const Vec2 low = {least_along(polygon, edges, along), least_along(polygon, edges, across)};
    const Vec2 high = {-least_along(polygon, edges, vec2_scale(along, -1)),
                       -least_along(polygon, edges, vec2_scale(across, -1))};
    return (Rectangle){vec2_step(vec2_scale(along, low.x), across, low.y), along, high.x - low.x,
                       high.y - low.y};
}

Rectangle polygon_extent(const Polygon *polygon, Vec2 along) {
    const BoxTree edges = box_tree_unindexed(polygon->points.count);
    return extent(polygon, &edges, along);
}

typedef struct {
    const Polygon *polygon;
    Rectangle best;
} Tightening;

static void try_outer_edges(const BoxTree *edges, void *context) {
    Tightening *it = context;
    for (uint32_t i = 1; i < it->polygon->rings.items[0].count; i++) {
        const Rectangle tried = extent(it->polygon, edges, vec2_unit(polygon_edge(it->polygon, i)));
        if (tried.length > 0 &&
            tried.length * tried.width < it->best.length * it->best.width * (1 - 1e-6)) {
            it->best = tried;
        }
    }
}

Rectangle polygon_tightest_rectangle(const Polygon *polygon) {
    Tightening tightening = {polygon, polygon_extent(polygon, vec2_unit(polygon_edge(polygon, 0)))};
    edge_tree_lend(polygon, try_outer_edges, &tightening);
    const Rectangle best = tightening.best;
    return best.width > best.length * (1 + 1e-6) ? polygon_extent(polygon, vec2_left(best.along))
                                                 : best;
}
