// Dropping the points of a ring that are hardly corners.
#include "geom/polygon.h"

// Among points that matter equally, those that would leave an edge over more points than this go
// last. A long straight run then shrinks evenly, and is not measured anew for each of its points.
enum { SHORT_SPAN = 64 };

typedef struct {
    uint32_t previous, next; // among the kept ones
    uint32_t span;           // points between those two, or 0 if they are few
    double straying;         // how far these lie from the line between the two
} Vertex;

typedef struct {
    const Vec2 *points;
    uint32_t count;
    Vertex *vertices;
    // A tournament. Entry `count + i` is point i, or NO_INDEX once it is dropped. Each earlier
    // entry k is the less important of 2k and 2k + 1, so entry 1 is the least of all.
    uint32_t *least;
} Thinning;

static uint32_t less_important(const Vertex *vertices, uint32_t a, uint32_t b) {
    if (a == NO_INDEX || b == NO_INDEX) {
        return a == NO_INDEX ? b : a;
    }
    if (vertices[a].straying != vertices[b].straying) {
        return vertices[a].straying < vertices[b].straying ? a : b;
    }
    if (vertices[a].span != vertices[b].span) {
        return vertices[a].span < vertices[b].span ? a : b;
    }
    return a < b ? a : b;
}

static void play(Thinning *it, size_t entry) {
    it->least[entry] = less_important(it->vertices, it->least[2 * entry], it->least[2 * entry + 1]);
}

static void replay_from(Thinning *it, uint32_t point) {
    for (size_t entry = ((size_t)it->count + point) / 2; entry; entry /= 2) {
        play(it, entry);
    }
}

static void measure(Thinning *it, uint32_t point) {
    Vertex *vertex = &it->vertices[point];
    uint32_t span = 0;
    vertex->straying = 0;
    for (uint32_t i = (vertex->previous + 1) % it->count; i != vertex->next;
         i = (i + 1) % it->count, span++) {
        vertex->straying =
            greater(vertex->straying, segment_distance(it->points[vertex->previous],
                                                       it->points[vertex->next], it->points[i]));
    }
    vertex->span = span > SHORT_SPAN ? span : 0;
}

static void drop(Thinning *it, uint32_t point) {
    const uint32_t neighbours[] = {it->vertices[point].previous, it->vertices[point].next};
    it->vertices[neighbours[0]].next = neighbours[1];
    it->vertices[neighbours[1]].previous = neighbours[0];
    it->least[it->count + point] = NO_INDEX;
    replay_from(it, point);
    for (size_t side = 0; side < 2; side++) {
        measure(it, neighbours[side]);
        replay_from(it, neighbours[side]);
    }
}

Indices ring_corners(Arena *arena, const Vec2 *points, size_t count, double tolerance) {
    Thinning it = {points, (uint32_t)count, NEW_UNSET(arena, Vertex, count),
                   NEW_UNSET(arena, uint32_t, 2 * count)};
    for (uint32_t i = 0; i < count; i++) {
        it.vertices[i] = (Vertex){(i + it.count - 1) % it.count, (i + 1) % it.count};
        it.least[count + i] = i;
        measure(&it, i);
    }
    for (size_t entry = count; entry-- > 1;) {
        play(&it, entry);
    }
    size_t left = count;
    for (; left > 3 && !(it.vertices[it.least[1]].straying > tolerance); left--) {
        drop(&it, it.least[1]);
    }
    Indices kept = {NEW_UNSET(arena, uint32_t, left), 0, left};
    for (uint32_t i = 0; i < count; i++) {
        if (it.least[count + i] != NO_INDEX) {
            PUSH(arena, kept, i);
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
