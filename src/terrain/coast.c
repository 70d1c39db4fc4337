#include "terrain/coast.h"

void coast_add_line(Arena *arena, Coast *coast, const Points *line) {
    for (size_t i = 1; i < line->count; i++) {
        PUSH(arena, coast->segments, (CoastSegment){line->items[i - 1], line->items[i]});
    }
}

void coast_index(Arena *arena, Coast *coast) {
    Box *boxes = NEW_UNSET(arena, Box, coast->segments.count);
    for (size_t i = 0; i < coast->segments.count; i++) {
        boxes[i] = box_of_places(coast->segments.items[i].from, coast->segments.items[i].to);
    }
    coast->tree = box_tree_build(arena, boxes, coast->segments.count);
}

typedef struct {
    BoxSearch search;
    const Coast *coast;
    Vec2 point;
    double distance, leftward; // of the nearest so far
} CoastSearch;

static double box_distance(const BoxSearch *search, const Box *box) {
    const Vec3 point = vec3_from_map(((const CoastSearch *)search)->point, 0);
    return vec3_distance(point, box_nearest(*box, point));
}

// Beyond a corner two segments are equally near. The one that the point lies more squarely beside
// tells its side truly.
static void visit(BoxSearch *search, uint32_t index) {
    static const double TIE = 1e-7;
    CoastSearch *it = (CoastSearch *)search;
    const CoastSegment *segment = &it->coast->segments.items[index];
    const double distance = segment_distance(segment->from, segment->to, it->point);
    const double leftward = vec2_cross(vec2_unit(vec2_sub(segment->to, segment->from)),
                                       vec2_sub(it->point, segment->from));
    if (distance < it->distance - TIE ||
        (distance < it->distance + TIE && fabs(leftward) > fabs(it->leftward))) {
        it->distance = distance;
        it->leftward = leftward;
        search->limit = distance + TIE;
    }
}

double coast_distance(const Coast *coast, Vec2 point) {
    if (!coast->segments.count) {
        return INFINITY;
    }
    CoastSearch search = {{box_distance, visit, INFINITY}, coast, point, INFINITY};
    box_tree_search(&coast->tree, &search.search);
    return search.leftward < 0 ? -search.distance : search.distance;
}
