#include "terrain/coast.h"

#include "base/hash.h"

// Where heights must tell land from sea: the metres above the sea's ground at which land begins,
// and the slope at which a shore is taken to rise.
static const double LOWEST_LAND = 2, SHORE_SLOPE = 0.1;

void coast_add_line(Arena *arena, Coast *coast, const Points *line) {
    for (size_t i = 1; i < line->count; i++) {
        PUSH(arena, coast->segments, (CoastSegment){line->items[i - 1], line->items[i]});
    }
}

static uint64_t place_key(Vec2 place) {
    return hash_number(hash_number(0, place.x), place.y);
}

static void find_open_ends(Arena *arena, Coast *coast) {
    Map starts = {0};
    Map ends = {0};
    for (size_t i = 0; i < coast->segments.count; i++) {
        map_put(arena, &starts, place_key(coast->segments.items[i].from), 0);
        map_put(arena, &ends, place_key(coast->segments.items[i].to), 0);
    }
    for (size_t i = 0; i < coast->segments.count; i++) {
        CoastSegment *it = &coast->segments.items[i];
        it->is_first = map_get(&ends, place_key(it->from)) == NO_INDEX;
        it->is_last = map_get(&starts, place_key(it->to)) == NO_INDEX;
    }
}

void coast_index(Arena *arena, Coast *coast) {
    find_open_ends(arena, coast);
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
    const CoastSegment *nearest;
} CoastSearch;

static double box_distance(const BoxSearch *search, const Box *box) {
    const Vec2 point = ((const CoastSearch *)search)->point;
    return vec2_length((Vec2){greater(0, greater(box->min.x - point.x, point.x - box->max.x)),
                              greater(0, greater(box->min.z + point.y, -point.y - box->max.z))});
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
        it->nearest = segment;
        search->limit = distance + TIE;
    }
}

static bool is_beyond_open_end(const CoastSegment *segment, Vec2 point) {
    const Vec2 along = vec2_sub(segment->to, segment->from);
    return (segment->is_first && vec2_dot(vec2_sub(point, segment->from), along) < 0) ||
           (segment->is_last && vec2_dot(vec2_sub(point, segment->to), along) > 0);
}

double coast_distance(const Coast *coast, Vec2 point) {
    CoastSearch search = {{box_distance, visit, INFINITY}, coast, point, INFINITY};
    if (coast->segments.count) {
        box_tree_search(&coast->tree, &search.search);
    }
    const double distance = search.leftward < 0 ? -search.distance : search.distance;
    if (!search.nearest || !coast->natural || !is_beyond_open_end(search.nearest, point)) {
        return distance;
    }
    const double above = height_grids_sample(coast->natural, point) - coast->height - LOWEST_LAND;
    return greater(distance, above / SHORE_SLOPE);
}
