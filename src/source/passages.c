// From ways that run through buildings to the passages of each site.
#include "source/detailing.h"

#include "site/passage.h"

// In metres.
static const double NARROWEST = 1.2;
static const double LOWEST = 1.9;
static const double SHORTEST = 0.3;    // a way that enters a building by less only touches it
static const double ON_THE_WALL = 0.1; // a way this near a wall may be mapped on it
static const double OVERSHOOT = 0.3;   // beyond the wall, since rules may straighten that
static const double PIER = 0.4;        // is left between a passage and an outer wall beside it
static const double CLEARANCE = 0.6;   // the least from the way to the passage's side
static const double ARCADE_DEPTH = 4;  // an arcade opens to an outer wall this near its way
static const double STEP = 0.1;

// A segment of a way, in the coordinates of a site that it meets.
typedef struct {
    Site *site;
    Vec2 from, along;
    double length;
} Leg;

static bool site_contains(const Site *site, Vec2 point) {
    for (size_t i = 0; i < site->lots.count; i++) {
        if (polygon_contains(&site->lots.items[i].outline, point)) {
            return true;
        }
    }
    return false;
}

static Vec2 leg_point(const Leg *leg, double ahead, double left) {
    return vec2_step(vec2_step(leg->from, leg->along, ahead), vec2_left(leg->along), left);
}

// From where the leg first enters the site to where it last leaves. A way that is mapped on a party
// wall runs through both buildings.
static Stretch stretch_within(Arena *scratch, const Leg *leg) {
    Stretches inside = {0};
    for (size_t i = 0; i < leg->site->lots.count; i++) {
        for (int side = -1; side <= 1; side += 2) {
            polygon_clip_line(scratch, &leg->site->lots.items[i].outline,
                              leg_point(leg, 0, side * ON_THE_WALL / 2), leg->along,
                              (Stretch){0, leg->length}, &inside);
        }
    }
    Stretch hull = {INFINITY, -INFINITY};
    for (size_t i = 0; i < inside.count; i++) {
        hull = (Stretch){lesser(hull.from, inside.items[i].from),
                         greater(hull.to, inside.items[i].to)};
    }
    return hull;
}

// How far it is to an outer wall that runs beside the leg, on its left (1) or right (-1).
static double room_beside(const Leg *leg, Stretch within, int side) {
    const Vec2 across = vec2_scale(vec2_left(leg->along), side);
    const Vec2 middle = leg_point(leg, (within.from + within.to) / 2, 0);
    double room = INFINITY;
    for (size_t l = 0; l < leg->site->lots.count; l++) {
        const Polygon *outline = &leg->site->lots.items[l].outline;
        for (uint32_t i = 0; i < outline->points.count; i++) {
            const Vec2 a = vec2_sub(outline->points.items[i], leg->from);
            const Vec2 b = vec2_sub(polygon_edge_end(outline, i), leg->from);
            const Vec2 ahead = {vec2_dot(a, leg->along), vec2_dot(b, leg->along)};
            if (vec2_dot(polygon_edge_outward(outline, i), across) < cos(radians(15))) {
                continue;
            }
            const Vec2 shared = {clamped(ahead.x, within.from, within.to),
                                 clamped(ahead.y, within.from, within.to)};
            const double slope = vec2_dot(vec2_sub(b, a), across) / (ahead.y - ahead.x);
            const double distance = vec2_dot(a, across) + lesser(slope * (shared.x - ahead.x),
                                                                 slope * (shared.y - ahead.x));
            const Vec2 beyond = vec2_step(
                segment_nearest(outline->points.items[i], polygon_edge_end(outline, i), middle),
                across, 2 * ON_THE_WALL);
            if (fabs(shared.y - shared.x) > SHORTEST && distance > -ON_THE_WALL &&
                !site_contains(leg->site, beyond)) {
                room = lesser(room, distance);
            }
        }
    }
    return room;
}

// The passage moves aside and narrows to keep a wall beside it, as long as it still holds the way.
static void fit_sides(const Leg *leg, Stretch within, double width, bool is_arcade,
                      Passage *passage) {
    double rooms[2];
    double most[2];
    for (int i = 0; i < 2; i++) {
        rooms[i] = room_beside(leg, within, i ? -1 : 1);
        most[i] = rooms[i] - PIER >= CLEARANCE ? rooms[i] - PIER : INFINITY;
    }
    passage->left = lesser(most[0], greater(width / 2, width - most[1]));
    passage->right = lesser(most[1], width - passage->left);
    if (is_arcade && lesser(rooms[0], rooms[1]) < ARCADE_DEPTH) {
        *(rooms[0] < rooms[1] ? &passage->left : &passage->right) =
            lesser(rooms[0], rooms[1]) + 2 * PIER;
    }
}

// How far the passage must go on beyond an end of the way, back (-1) or ahead (1), for its whole
// width to come out of a slanting wall. Negative if the way ends within the building.
static double way_out(const Leg *leg, const Passage *passage, double end, int direction) {
    const double width = passage->left + passage->right;
    double middle_out = -1;
    for (int i = 0; i * STEP < 1 + 1.5 * width; i++) {
        const double ahead = end + direction * i * STEP;
        if (middle_out < 0 && i * STEP <= 1 &&
            !site_contains(leg->site, leg_point(leg, ahead, 0))) {
            middle_out = i * STEP;
        }
        if (middle_out >= 0 && !site_contains(leg->site, leg_point(leg, ahead, passage->left)) &&
            !site_contains(leg->site, leg_point(leg, ahead, -passage->right))) {
            return i * STEP + OVERSHOOT;
        }
    }
    return middle_out < 0 ? -1 : middle_out + OVERSHOOT;
}

// A way that is a passage, with what the tables say of it.
typedef struct {
    const Points *points;
    double width;
    Stretch height;
    bool is_arcade;
    bool must_come_out; // it is merely covered, so it may as well lead into a hall, or along the
                        // wall
} Way;

// At a bend, two lengths overlap just enough to fill its outer corner. Where the way ends, another
// may go on in any direction.
static double overlap_at(const Way *way, size_t point, double half_width) {
    const Vec2 *at = &way->points->items[point];
    if (point == 0 || point + 1 == way->points->count) {
        return half_width;
    }
    const Vec2 before = vec2_sub(at[0], at[-1]);
    const Vec2 after = vec2_sub(at[1], at[0]);
    const double turn = atan2(fabs(vec2_cross(before, after)), vec2_dot(before, after));
    return half_width * lesser(tan(turn / 2), 1) + 0.01;
}

static bool ends_within(const Site *site, const Way *way) {
    const Vec2 ends[] = {way->points->items[0], LAST(*way->points)};
    for (size_t i = 0; i < 2 * site->lots.count; i++) {
        const Polygon *outline = &site->lots.items[i / 2].outline;
        const Vec2 end = site_point_in(site, ends[i % 2]);
        if (polygon_contains(outline, end) && polygon_distance(outline, end) > 1) {
            return true;
        }
    }
    return false;
}

static void add_leg(Detailing *detailing, Site *site, const Way *way, size_t first) {
    const Vec2 step = vec2_sub(way->points->items[first + 1], way->points->items[first]);
    const Leg leg = {site, site_point_in(site, way->points->items[first]), vec2_unit(step),
                     vec2_length(step)};
    const Stretch within = stretch_within(detailing->scratch, &leg);
    if (within.to - within.from < SHORTEST || (way->must_come_out && ends_within(site, way))) {
        return;
    }
    if (way->must_come_out &&
        lesser(room_beside(&leg, within, 1), room_beside(&leg, within, -1)) < SHORTEST) {
        return;
    }
    Passage passage = {.least_height = way->height.from, .most_height = way->height.to};
    fit_sides(&leg, within, way->width, way->is_arcade, &passage);
    double ends[] = {within.from, within.to};
    for (size_t i = 0; i < 2; i++) {
        const int direction = i ? 1 : -1;
        const double out = way_out(&leg, &passage, ends[i], direction);
        ends[i] += direction * (out >= 0 ? out : overlap_at(way, first + i, way->width / 2));
    }
    passage.from = leg_point(&leg, ends[0], 0);
    passage.to = leg_point(&leg, ends[1], 0);
    PUSH(detailing->arena, site->passages, passage);
}

// False if it is no passage. The sizes of other streets are not read, so they cause no warnings.
static bool read_way(const Detailing *detailing, const LineFeature *line, Way *way) {
    const GoalList kind = detail_goals(detailing, WAY_PREFIX, &line->fields, "passage_kind");
    if (!goal_named(detailing, &kind, "passage_kind") ||
        goal_is(detailing, &kind, "passage_kind", "none")) {
        return false;
    }
    const GoalList goals = detail_goals(detailing, WAY_PREFIX, &line->fields, NULL);
    const Goal *height = goal_named(detailing, &goals, "passage_height");
    const double width = goal_number(detailing, &goals, "passage_width", 0);
    if (!height || height->range.kind != RANGE_INTERVAL || width <= 0 ||
        goal_is(detailing, &goals, "off_ground", "true")) {
        return false;
    }
    *way = (Way){&line->points, clamped(width, NARROWEST, WIDEST_STREET),
                 (Stretch){greater(height->range.low, LOWEST), greater(height->range.high, LOWEST)},
                 goal_is(detailing, &goals, "passage_kind", "arcade"),
                 goal_is(detailing, &goals, "passage_kind", "covered")};
    return true;
}

static void add_way(Detailing *detailing, const Way *way) {
    for (size_t i = 0; i + 1 < way->points->count; i++) {
        const Vec2 *ends = &way->points->items[i];
        const Indices *near = lots_near(detailing, ends[0], ends[1], ON_THE_WALL);
        const Site *last = NULL;
        for (size_t n = 0; n < near->count && vec2_distance(ends[0], ends[1]) > 0; n++) {
            Site *site = detailing->lots.items[near->items[n]].site;
            if (site != last) {
                add_leg(detailing, site, way, i);
                arena_reset(detailing->scratch);
            }
            last = site;
        }
    }
}

static int compare_passages(const void *left, const void *right) {
    const Passage *a = left;
    const Passage *b = right;
    const double leads[] = {a->from.x - b->from.x, a->from.y - b->from.y,
                            a->to.x - b->to.x,     a->to.y - b->to.y,
                            a->left - b->left,     a->least_height - b->least_height};
    for (size_t i = 0; i < COUNT_OF(leads); i++) {
        if (fabs(leads[i]) > 1e-6) {
            return leads[i] < 0 ? -1 : 1;
        }
    }
    return 0;
}

void add_passages(Detailing *detailing, const LineFeatures *ways) {
    for (size_t i = 0; i < ways->count && !progress_is_cancelled(detailing->progress); i++) {
        Way way;
        if (read_way(detailing, &ways->items[i], &way)) {
            add_way(detailing, &way);
        }
    }
    for (size_t i = 0; i < detailing->sites.count; i++) {
        SORT(detailing->sites.items[i].passages, compare_passages);
    }
}
