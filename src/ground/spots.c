#include "ground/furnish.h"

#include "base/hash.h"
#include "ground/junctions.h"
#include "ground/start_shapes.h"

// In metres. A spot keeps so far from streets, water and approaches, from walls, and from doors.
static const double CLEARANCE = 0.45, WALL_CLEARANCE = 0.6, DOOR_CLEARANCE = 1.6;
// Spots in the open lie one in each square of this side.
enum { OPEN_SPACING = 8 };
static const double STREET_SPACING = 9, FROM_STREET = 0.75, OPEN_FROM_STREET = 2.6;
// A mapped point that falls on a street is moved aside by up to this, since widths are guesses.
static const double FARTHEST_NUDGE = 3.2;

static bool may_stand_on(GroundSymbol surface, bool is_mapped) {
    return !is_carriageway(surface) && surface != GROUND_FLOOR && surface != GROUND_WATER &&
           surface != GROUND_APPROACH && (is_mapped || surface != GROUND_PATH);
}

// A path that is wide enough for vehicles is a carriageway too.
static bool is_on_a_lane(const Label *label) {
    return label->symbol == GROUND_PATH && label->feature->line.count &&
           label->feature->sizes[SIZE_LEVEL] > 0;
}

// What it would stand on; NULL if nothing may stand there.
static const Label *footing_at(Layout *layout, Vec2 point, bool is_mapped) {
    static const Vec2 AROUND[] = {{0, 0}, {1, 0}, {0, 1}, {-1, 0}, {0, -1}};
    const Label *under = NULL;
    for (size_t i = 0; i < COUNT_OF(AROUND); i++) {
        const Label *label = layout_label_at(layout, vec2_step(point, AROUND[i], CLEARANCE));
        if (!may_stand_on(label->symbol, is_mapped) || is_on_a_lane(label)) {
            return NULL;
        }
        under = i ? under : label;
    }
    return distance_to_buildings(&layout->sites, point, WALL_CLEARANCE) < WALL_CLEARANCE ||
                   layout_is_before_a_door(layout, point, DOOR_CLEARANCE)
               ? NULL
               : under;
}

static double distance_to_mapped(Layout *layout, Vec2 point) {
    double nearest = SPOT_ROOM_REACH;
    district_find(layout->arena, &layout->map->feature_tree, box_of_places(point, point), nearest,
                  &layout->found);
    for (size_t i = 0; i < layout->found.count; i++) {
        const GroundFeature *it = &layout->map->features.items[layout->found.items[i]];
        for (size_t p = 0; (it->use == USE_AS_POINT || it->use == USE_AS_ROW) && p < it->line.count;
             p++) {
            nearest = lesser(
                nearest, segment_distance(it->line.items[p ? p - 1 : 0], it->line.items[p], point));
        }
    }
    return nearest;
}

static bool is_under_a_bridge(Layout *layout, Vec2 point) {
    district_find(layout->arena, &layout->map->feature_tree, box_of_places(point, point), CLEARANCE,
                  &layout->found);
    for (size_t i = 0; i < layout->found.count; i++) {
        const GroundFeature *it = &layout->map->features.items[layout->found.items[i]];
        for (size_t p = 1; feature_is_bridge(it) && p < it->line.count; p++) {
            if (segment_distance(it->line.items[p - 1], it->line.items[p], point) <
                it->sizes[SIZE_WIDTH] / 2 + it->sizes[SIZE_PAVEMENT] + CLEARANCE) {
                return true;
            }
        }
    }
    return false;
}

static GroundShape *add_spot(Layout *layout, GroundSymbol symbol, const Label *label,
                             const Label *under, Vec2 at, Vec2 along) {
    GroundShape *spot =
        is_under_a_bridge(layout, at) ? NULL : start_spot(layout, symbol, label, at, along);
    shape_give_surface(layout, spot, GIVEN_ON, under->symbol);
    shape_give(layout, spot, GIVEN_ROOM,
               distance_to_buildings(&layout->sites, at, SPOT_ROOM_REACH));
    if (symbol != GROUND_POINT) {
        shape_give(layout, spot, GIVEN_MAPPED, distance_to_mapped(layout, at));
    }
    return spot;
}

// It faces the nearest way, and steps back from it until it has room.
static void add_mapped(Layout *layout, const GroundFeature *feature, Vec2 point) {
    if (!layout_owns(layout, point)) {
        return;
    }
    const NearestWay way = layout_nearest_way(layout, point, SPOT_ROOM_REACH, false);
    Vec2 away = {0, 1};
    if (way.segment) {
        const Vec2 *ends = segment_ends(layout->map, way.segment);
        away = vec2_left(vec2_unit(vec2_sub(ends[1], ends[0])));
        away = vec2_scale(away, vec2_dot(away, vec2_sub(point, way.point)) < 0 ? -1 : 1);
    }
    for (int step = 0; step * 0.4 <= FARTHEST_NUDGE; step++) {
        const Vec2 at = vec2_step(point, away, step * 0.4);
        const Label *under = footing_at(layout, at, true);
        if (under) {
            add_spot(layout, GROUND_POINT, &(Label){GROUND_POINT, feature, NULL, feature->key},
                     under, at, vec2_scale(vec2_left(away), -1));
            return;
        }
    }
    layout->cell->blocked_points++;
}

static void add_row(Layout *layout, const GroundFeature *row) {
    const double spacing = greater(row->sizes[SIZE_SPACING], 1);
    double start = 0;
    for (size_t i = 1; i < row->line.count; i++) {
        const Vec2 *ends = &row->line.items[i - 1];
        const double length = vec2_distance(ends[0], ends[1]);
        for (int64_t k = (int64_t)ceil(start / spacing); (double)k * spacing <= start + length;
             k++) {
            add_mapped(layout, row,
                       vec2_mix(ends[0], ends[1], ((double)k * spacing - start) / length));
        }
        start += length;
    }
}

// They are numbered along the way, so that rules can take every third. z points at the way.
static void add_street_spots(Layout *layout, const WaySegment *segment) {
    const GroundFeature *way = segment_way(layout->map, segment);
    const Vec2 *ends = segment_ends(layout->map, segment);
    const Vec2 along = vec2_unit(vec2_sub(ends[1], ends[0]));
    const double end = segment->start + vec2_distance(ends[0], ends[1]);
    const Label label = {GROUND_STREET_SPOT, way, NULL, way->key, .width = way->sizes[SIZE_WIDTH]};
    for (int64_t k = (int64_t)ceil(segment->start / STREET_SPACING - 0.5);
         ((double)k + 0.5) * STREET_SPACING < end; k++) {
        const double metres = ((double)k + 0.5) * STREET_SPACING;
        for (int side = 0; side < 2 && !street_is_at_junction(way, metres); side++) {
            const Vec2 facing = vec2_scale(along, side ? -1 : 1);
            const Vec2 at = vec2_step(vec2_step(ends[0], along, metres - segment->start),
                                      vec2_left(facing), way->sizes[SIZE_WIDTH] / 2 + FROM_STREET);
            const Label *under = layout_owns(layout, at) ? footing_at(layout, at, false) : NULL;
            if (under) {
                GroundShape *spot = add_spot(layout, GROUND_STREET_SPOT, &label, under, at, facing);
                shape_give(layout, spot, GIVEN_NUMBER, (double)k);
                shape_give(layout, spot, GIVEN_SIDE, side);
            }
        }
    }
}

// Shrubs and conifers are wide at the foot, and would hang over it.
static bool is_near_a_street(Layout *layout, Vec2 point) {
    const NearestWay way = layout_nearest_way(layout, point, SPOT_ROOM_REACH, false);
    const GroundFeature *it = way.segment ? segment_way(layout->map, way.segment) : NULL;
    return it && it->sizes[SIZE_LEVEL] > 0 &&
           vec2_distance(point, way.point) < it->sizes[SIZE_WIDTH] / 2 + OPEN_FROM_STREET;
}

static void add_open_spots(Layout *layout) {
    for (int y = 0; y < CELL_METRES; y += OPEN_SPACING) {
        for (int x = 0; x < CELL_METRES; x += OPEN_SPACING) {
            const Vec2 square = vec2_add(layout->corner, (Vec2){x, y});
            const uint64_t hash = hash_number(hash_number(layout->seed, square.x), square.y);
            const Vec2 shares = {0.1 + 0.8 * hash_to_unit(hash),
                                 0.1 + 0.8 * hash_to_unit(hash_pair(hash, 1))};
            const Vec2 at = vec2_step(square, shares, OPEN_SPACING);
            const Label *under = footing_at(layout, at, false);
            if (under && under->symbol >= GROUND_AREA && !is_near_a_street(layout, at)) {
                add_spot(layout, GROUND_SPOT, under, under, at,
                         under->frame.length > 0 ? under->frame.along : (Vec2){1, 0});
            }
        }
    }
}

void add_spots(Layout *layout) {
    const Indices features = layout_features(layout, 0);
    for (size_t i = 0; i < features.count; i++) {
        const GroundFeature *feature = &layout->map->features.items[features.items[i]];
        if (feature->use == USE_AS_POINT) {
            add_mapped(layout, feature, feature->line.items[0]);
        } else if (feature->use == USE_AS_ROW) {
            add_row(layout, feature);
        }
    }
    const Indices segments = layout_segments(layout, 0);
    for (size_t i = 0; i < segments.count; i++) {
        add_street_spots(layout, &layout->map->segments.items[segments.items[i]]);
    }
    add_open_spots(layout);
}
