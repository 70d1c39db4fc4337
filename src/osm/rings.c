#include "osm/rings.h"

#include "geom/box_tree.h"

// One of the two directions of an edge.
typedef struct {
    Location from, to;
    uint32_t vertex; // the same for all that leave one place
    uint32_t back;   // the other direction
    bool is_used;
} HalfEdge;

typedef ARRAY(HalfEdge) HalfEdges;

static int compare_ends(const void *left, const void *right) {
    const HalfEdge *a = left;
    const HalfEdge *b = right;
    const int order = compare_locations(&a->from, &b->from);
    return order ? order : compare_locations(&a->to, &b->to);
}

static double bearing(const HalfEdge *edge) {
    return atan2((double)edge->to.y - edge->from.y, (double)edge->to.x - edge->from.x);
}

// Those that leave one place follow each other round it.
static int compare_round_vertices(const void *left, const void *right) {
    const HalfEdge *a = left;
    const HalfEdge *b = right;
    if (!location_equal(a->from, b->from)) {
        return compare_ends(a, b);
    }
    const double bearings[] = {bearing(a), bearing(b)};
    const int order = compare_numbers(&bearings[0], &bearings[1]);
    return order ? order : compare_ends(a, b);
}

// Each edge that occurs an odd number of times, once, from its western end.
static HalfEdges odd_edges(Arena *arena, const RingWays *ways) {
    HalfEdges edges = {0};
    for (size_t w = 0; w < ways->count; w++) {
        const Location *at = ways->items[w].locations.items;
        for (size_t i = 1; i < ways->items[w].locations.count; i++) {
            const int order = compare_locations(&at[i - 1], &at[i]);
            if (order) {
                PUSH(arena, edges, (HalfEdge){at[i - (order < 0)], at[i - (order > 0)]});
            }
        }
    }
    SORT(edges, compare_ends);
    size_t kept = 0;
    for (size_t i = 0; i < edges.count; i++) {
        if (kept && compare_ends(&edges.items[kept - 1], &edges.items[i]) == 0) {
            kept--;
        } else {
            edges.items[kept++] = edges.items[i];
        }
    }
    edges.count = kept;
    return edges;
}

static HalfEdges linked_half_edges(Arena *arena, const RingWays *ways) {
    HalfEdges edges = odd_edges(arena, ways);
    const uint32_t whole = (uint32_t)edges.count;
    // Until they are sorted, `back` numbers the edges.
    for (uint32_t i = 0; i < whole; i++) {
        edges.items[i].back = i;
        const HalfEdge reverse = {edges.items[i].to, edges.items[i].from, .back = i};
        PUSH(arena, edges, reverse);
    }
    SORT(edges, compare_round_vertices);
    uint32_t *sums = NEW_ARRAY(arena, uint32_t, whole);
    for (uint32_t i = 0; i < edges.count; i++) {
        sums[edges.items[i].back] += i;
    }
    for (uint32_t i = 0; i < edges.count; i++) {
        HalfEdge *edge = &edges.items[i];
        edge->back = sums[edge->back] - i;
        edge->vertex = i && location_equal(edge->from, edge[-1].from) ? edge[-1].vertex : i;
    }
    return edges;
}

Points locations_in_degrees(Arena *arena, const Location *locations, size_t count) {
    const Points points = {NEW_UNSET(arena, Vec2, count), count, count};
    for (size_t i = 0; i < count; i++) {
        points.items[i] = location_degrees(locations[i]);
    }
    return points;
}

Polygon polygon_of_locations(Arena *arena, const Location *locations, size_t count) {
    return (Polygon){locations_in_degrees(arena, locations, count),
                     {CLONE(arena, Ring, (&(Ring){0, (uint32_t)count}), 1), 1, 1}};
}

typedef struct {
    Arena *arena;
    HalfEdges edges;
    Locations path;
    Indices vertices; // of the path
    uint32_t *depths; // for each vertex: how long the path is up to it, or 0 if it is not on it
    Polygons *rings;
} Walk;

// Coming to a place for the second time closes a ring, so that no ring touches itself.
static void walk_to(Walk *walk, const HalfEdge *leaving) {
    const uint32_t depth = walk->depths[leaving->vertex];
    if (!depth) {
        PUSH(walk->arena, walk->path, leaving->from);
        PUSH(walk->arena, walk->vertices, leaving->vertex);
        walk->depths[leaving->vertex] = (uint32_t)walk->path.count;
        return;
    }
    PUSH(walk->arena, *walk->rings,
         polygon_of_locations(walk->arena, walk->path.items + depth - 1,
                              walk->path.count - depth + 1));
    while (walk->vertices.count > depth) {
        walk->depths[walk->vertices.items[--walk->vertices.count]] = 0;
    }
    walk->path.count = depth;
}

// Half edges 2n and 2n + 1 are neighbours round one vertex. A walk that comes in by one and leaves
// by the other never crosses another walk.
static void walk_round(Walk *walk, uint32_t start) {
    HalfEdge *edges = walk->edges.items;
    for (uint32_t i = start; !edges[i].is_used; i = edges[i].back ^ 1) {
        walk_to(walk, &edges[i]);
        edges[i].is_used = edges[edges[i].back].is_used = true;
    }
    walk_to(walk, &edges[start]);
    walk->depths[edges[start].vertex] = 0;
    walk->path.count = walk->vertices.count = 0;
}

bool rings_from_ways(Arena *arena, const RingWays *ways, Polygons *rings, Location *loose_end) {
    Walk walk = {arena, linked_half_edges(arena, ways), .rings = rings};
    for (size_t i = 0; i < walk.edges.count; i += 2) {
        if (walk.edges.items[i].vertex != walk.edges.items[i + 1].vertex) {
            *loose_end = walk.edges.items[i].from;
            return false;
        }
    }
    walk.depths = NEW_ARRAY(arena, uint32_t, walk.edges.count);
    for (uint32_t i = 0; i < walk.edges.count; i++) {
        if (!walk.edges.items[i].is_used) {
            walk_round(&walk, i);
        }
    }
    return true;
}

typedef struct {
    double negated_area; // so that compare_numbers puts the largest first
    const Polygon *ring;
    uint32_t polygon; // that it is the outer ring of; NO_INDEX for a hole
} SizedRing;

static int compare_sized(const void *left, const void *right) {
    const SizedRing *a = left;
    const SizedRing *b = right;
    const int order = compare_numbers(a, b);
    return order ? order : (a->ring > b->ring) - (a->ring < b->ring);
}

static bool box_holds(Box outer, Box inner) {
    return outer.min.x <= inner.min.x && outer.min.z <= inner.min.z && outer.max.x >= inner.max.x &&
           outer.max.z >= inner.max.z;
}

// Three edges vote, since one may run along the outer ring.
static bool ring_holds(const Points *outer, const Points *inner) {
    int votes = 0;
    for (size_t third = 0; third < 3; third++) {
        const size_t i = third * inner->count / 3;
        const Vec2 sum = vec2_add(inner->items[i], inner->items[(i + 1) % inner->count]);
        votes += ring_contains(outer->items, outer->count, vec2_scale(sum, 0.5));
    }
    return votes >= 2;
}

// The smallest of the larger rings that holds ring `i`, or NO_INDEX. `near` are the candidates.
static uint32_t find_parent(const SizedRing *sized, const Box *bounds, uint32_t i, Indices *near) {
    SORT(*near, compare_indices);
    for (size_t n = near->count; n-- > 0;) {
        const uint32_t other = near->items[n];
        if (other < i && box_holds(bounds[other], bounds[i]) &&
            ring_holds(&sized[other].ring->points, &sized[i].ring->points)) {
            return other;
        }
    }
    return NO_INDEX;
}

Polygons rings_nested(Arena *arena, const Polygons *rings) {
    SizedRing *sized = NEW_UNSET(arena, SizedRing, rings->count);
    Box *bounds = NEW_UNSET(arena, Box, rings->count);
    for (size_t i = 0; i < rings->count; i++) {
        const Points *points = &rings->items[i].points;
        sized[i] =
            (SizedRing){-fabs(ring_area(points->items, points->count)), &rings->items[i], NO_INDEX};
    }
    array_sort(sized, rings->count, sizeof *sized, compare_sized);
    for (size_t i = 0; i < rings->count; i++) {
        bounds[i] = polygon_bounds(sized[i].ring);
    }
    const BoxTree tree = box_tree_build(arena, bounds, rings->count);
    Polygons polygons = {0};
    Indices near = {0};
    for (uint32_t i = 0; i < rings->count; i++) {
        box_tree_find(arena, &tree, &(Box){bounds[i].min, bounds[i].min}, &near);
        const uint32_t parent = find_parent(sized, bounds, i, &near);
        uint32_t polygon = parent == NO_INDEX ? NO_INDEX : sized[parent].polygon;
        if (polygon == NO_INDEX) {
            polygon = sized[i].polygon = (uint32_t)polygons.count;
            PUSH(arena, polygons, (Polygon){0});
        }
        const Points *points = &sized[i].ring->points;
        polygon_add_ring(arena, &polygons.items[polygon], points->items, points->count);
    }
    return polygons;
}
