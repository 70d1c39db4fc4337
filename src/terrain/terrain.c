#include "terrain/terrain.h"

// In metres: how far each kind of grading reaches into the natural ground beside it.
static const double SHORE_BANK = 30, AREA_BANK = 6, WAY_BANK = 8;
// Where a way's level strip gives way to another's, and where it ends.
static const double WAY_EDGE = 2.5;
// A way's heights are taken so many metres apart, and averaged over this many to either side.
static const double PROFILE_STEP = 6;
enum { PROFILE_REACH = 3 };
// More ways than this never meet in one place but by mistake; the least important are left out.
enum { MOST_WAYS = 16 };

// 1 up to 0, and falling smoothly to 0 at `reach`.
static double fade(double distance, double reach) {
    const double t = clamped(distance / reach, 0, 1);
    return 1 - t * t * (3 - 2 * t);
}

static double mixed(double a, double b, double share) {
    return a + (b - a) * share;
}

static double shore_height(const Terrain *terrain, Vec2 point) {
    return mixed(height_grids_sample(&terrain->grids, point), terrain->coast.height,
                 fade(coast_distance(&terrain->coast, point), SHORE_BANK));
}

void terrain_add_level_area(Arena *arena, Terrain *terrain, const Polygon *outline) {
    double sum = 0;
    for (uint32_t i = 0; i < outline->points.count; i++) {
        sum += shore_height(terrain, polygon_edge_middle(outline, i)) *
               vec2_length(polygon_edge(outline, i));
    }
    if (polygon_perimeter(outline) > 0) {
        PUSH(arena, terrain->areas, (LevelArea){*outline, sum / polygon_perimeter(outline)});
    }
}

static Points in_short_steps(Arena *arena, const Points *line) {
    Points steps = {0};
    PUSH(arena, steps, line->items[0]);
    for (size_t i = 1; i < line->count; i++) {
        const int count =
            (int)ceil(vec2_distance(line->items[i - 1], line->items[i]) / PROFILE_STEP);
        for (int k = 1; k <= count; k++) {
            PUSH(arena, steps, vec2_mix(line->items[i - 1], line->items[i], (double)k / count));
        }
    }
    return steps;
}

// Each pass draws a height toward the line between its neighbours. So an even slope stays as it is,
// and so do the ends, where other ways join.
static void smooth_profile(const Points *steps, double *heights) {
    for (int pass = 0; pass < 2 * PROFILE_REACH; pass++) {
        double before = heights[0];
        for (size_t i = 1; i + 1 < steps->count; i++) {
            const double back = vec2_distance(steps->items[i - 1], steps->items[i]);
            const double on = vec2_distance(steps->items[i], steps->items[i + 1]);
            const double between = mixed(before, heights[i + 1], back / (back + on));
            before = heights[i];
            heights[i] = mixed(heights[i], between, 0.6);
        }
    }
}

void terrain_add_way(Arena *arena, Terrain *terrain, const Points *line, double half_width) {
    const Points steps = in_short_steps(arena, line);
    double *heights = NEW_UNSET(arena, double, steps.count);
    for (size_t i = 0; i < steps.count; i++) {
        heights[i] = shore_height(terrain, steps.items[i]);
    }
    smooth_profile(&steps, heights);
    const uint32_t way = terrain->segments.count ? LAST(terrain->segments).way + 1 : 0;
    for (size_t i = 1; i < steps.count; i++) {
        PUSH(arena, terrain->segments,
             (GradedSegment){steps.items[i - 1],
                             steps.items[i],
                             {heights[i - 1], heights[i]},
                             half_width,
                             way,
                             i == 1,
                             i + 1 == steps.count});
    }
}

void terrain_index(Arena *arena, Terrain *terrain) {
    Boxes boxes = {0};
    for (size_t i = 0; i < terrain->areas.count; i++) {
        PUSH(arena, boxes, box_grown(polygon_bounds(&terrain->areas.items[i].outline), AREA_BANK));
    }
    terrain->area_tree = box_tree_build(arena, boxes.items, boxes.count);
    boxes = (Boxes){0};
    for (size_t i = 0; i < terrain->segments.count; i++) {
        const GradedSegment *it = &terrain->segments.items[i];
        PUSH(arena, boxes, box_grown(box_of_places(it->from, it->to), it->half_width + WAY_BANK));
    }
    terrain->segment_tree = box_tree_build(arena, boxes.items, boxes.count);
}

typedef struct {
    uint32_t segment;
    double distance;
} NearWay;

typedef struct {
    BoxSearch search;
    const Terrain *terrain;
    Vec2 point;
    uint32_t area; // the nearest
    double area_distance;
    NearWay ways[MOST_WAYS]; // the nearest segment of each, by falling importance
    size_t way_count;
} Probe;

static double zero_if_within(const BoxSearch *search, const Box *box) {
    const Vec2 point = ((const Probe *)search)->point;
    return point.x >= box->min.x && point.x <= box->max.x && -point.y >= box->min.z &&
                   -point.y <= box->max.z
               ? 0
               : INFINITY;
}

static void visit_area(BoxSearch *search, uint32_t index) {
    Probe *probe = (Probe *)search;
    const Polygon *outline = &probe->terrain->areas.items[index].outline;
    const double distance =
        polygon_contains(outline, probe->point) ? 0 : polygon_distance(outline, probe->point);
    if (distance < probe->area_distance ||
        (distance == probe->area_distance && index < probe->area)) {
        probe->area = index;
        probe->area_distance = distance;
    }
}

static void visit_segment(BoxSearch *search, uint32_t index) {
    Probe *probe = (Probe *)search;
    const GradedSegment *segments = probe->terrain->segments.items;
    const NearWay near = {index,
                          segment_distance(segments[index].from, segments[index].to, probe->point)};
    if (near.distance >= segments[index].half_width + WAY_BANK) {
        return;
    }
    size_t place = 0;
    while (place < probe->way_count &&
           segments[probe->ways[place].segment].way > segments[index].way) {
        place++;
    }
    NearWay *there = &probe->ways[place];
    if (place < probe->way_count && segments[there->segment].way == segments[index].way) {
        const bool is_nearer = near.distance < there->distance ||
                               (near.distance == there->distance && index < there->segment);
        *there = is_nearer ? near : *there;
    } else if (place < MOST_WAYS) {
        probe->way_count += probe->way_count < MOST_WAYS;
        for (size_t i = probe->way_count - 1; i > place; i--) {
            probe->ways[i] = probe->ways[i - 1];
        }
        *there = near;
    }
}

// Beyond its ends a way soon has no say, and goes on at its last slope, so that the way which
// continues it gets no bump.
static double graded(double height, const GradedSegment *segment, Vec2 point, double reach) {
    const Vec2 along = vec2_sub(segment->to, segment->from);
    const double length = vec2_length(along);
    const double metres = vec2_dot(vec2_sub(point, segment->from), along) / length;
    const double reached =
        clamped(metres, segment->is_first ? -INFINITY : 0, segment->is_last ? INFINITY : length);
    const double beside = vec2_distance(point, vec2_step(segment->from, along, reached / length));
    const double beyond = greater(-reached, reached - length);
    return mixed(height, mixed(segment->heights[0], segment->heights[1], reached / length),
                 fade(beside - segment->half_width, reach) *
                     fade(beyond, lesser(reach, segment->half_width + WAY_EDGE)));
}

double terrain_height(const Terrain *terrain, Vec2 point) {
    if (!terrain) {
        return 0;
    }
    double height = shore_height(terrain, point);
    Probe probe = {{zero_if_within, visit_area, 0}, terrain, point, NO_INDEX, AREA_BANK};
    if (terrain->areas.count) {
        box_tree_search(&terrain->area_tree, &probe.search);
    }
    if (probe.area != NO_INDEX) {
        height = mixed(height, terrain->areas.items[probe.area].height,
                       fade(probe.area_distance, AREA_BANK));
    }
    probe.search.visit = visit_segment;
    if (terrain->segments.count) {
        box_tree_search(&terrain->segment_tree, &probe.search);
    }
    // All banks come first, so that none spills over a neighbouring way.
    const double reaches[] = {WAY_BANK, WAY_EDGE};
    for (size_t pass = 0; pass < COUNT_OF(reaches); pass++) {
        for (size_t i = probe.way_count; i-- > 0;) {
            height = graded(height, &terrain->segments.items[probe.ways[i].segment], point,
                            reaches[pass]);
        }
    }
    return height;
}
