#include "ground/guessed_streets.h"

#include "ground/buildings.h"

// In metres. Between two rows of houses the street runs midway, unless they are farther apart.
static const double NARROWEST_GAP = 9, WIDEST_GAP = 42;
static const double USUAL_DISTANCE = 9.5;
// How far it goes on past the house, if nothing is in the way; a house alone gets a long street.
static const double OVERRUN = 14, LONE_OVERRUN = 400;
static const double CLEARANCE = 4;
static const double SMALLEST_HOUSE = 45; // square metres
// Of the land between parcels that is taken for a street, in metres.
enum { NARROWEST_STRIP = 5, WIDEST_STRIP = 20 };

typedef struct {
    SiteFinder sites;
    const Polygons *parcels;
    BoxTree parcel_tree;
    Indices found;
} Guesser;

// A point on a street's middle line, and the direction across the street.
typedef struct {
    Vec2 middle, across;
} Course;

// NULL if there is none.
static const Polygon *parcel_at(Guesser *it, Vec2 point) {
    district_find(it->sites.arena, &it->parcel_tree, box_of_places(point, point), 0, &it->found);
    for (size_t i = 0; i < it->found.count; i++) {
        if (polygon_contains(&it->parcels->items[it->found.items[i]], point)) {
            return &it->parcels->items[it->found.items[i]];
        }
    }
    return NULL;
}

static Vec2 end_of_run(Guesser *it, Vec2 middle, Vec2 direction, double wanted) {
    double reached = 0;
    while (reached + 2 <= wanted) {
        const Vec2 next = vec2_step(middle, direction, reached + 2);
        if (distance_to_buildings(&it->sites, next, CLEARANCE) < CLEARANCE || parcel_at(it, next)) {
            break;
        }
        reached += 2;
    }
    return vec2_step(middle, direction, reached);
}

// Streets are what the parcels leave free, so this one runs along the parcel's nearest edge that
// has such a strip before it.
static bool course_by_parcel(Guesser *it, const Polygon *parcel, Vec2 front, Course *course) {
    double nearest = INFINITY;
    for (uint32_t e = 0; e < parcel->rings.items[0].count; e++) {
        const Vec2 edge = polygon_edge_middle(parcel, e);
        const Vec2 outward = polygon_edge_outward(parcel, e);
        const double distance = vec2_distance(front, edge);
        if (distance >= nearest || vec2_length(polygon_edge(parcel, e)) < NARROWEST_STRIP) {
            continue;
        }
        int width = 0;
        while (width <= WIDEST_STRIP && !parcel_at(it, vec2_step(edge, outward, width + 0.5))) {
            width++;
        }
        if (width >= NARROWEST_STRIP && width <= WIDEST_STRIP) {
            nearest = distance;
            *course = (Course){vec2_step(edge, outward, width / 2.0), outward};
        }
    }
    return isfinite(nearest);
}

static bool find_course(Guesser *it, const Site *site, Course *course) {
    const Lot *lot = &site->lots.items[0];
    const Vec2 outward = polygon_edge_outward(&lot->outline, 0);
    const Vec2 front = site_point(site, vec2_step(lot->entrance, outward, 0.05));
    const Polygon *parcel = parcel_at(it, site_centre(site));
    if (parcel) {
        return course_by_parcel(it, parcel, front, course);
    }
    const double gap = free_run(&it->sites, front, outward, WIDEST_GAP);
    *course =
        (Course){vec2_step(front, outward, gap < WIDEST_GAP ? gap / 2 : USUAL_DISTANCE), outward};
    return gap >= NARROWEST_GAP;
}

LineFeatures streets_guess(Arena *arena, const District *district, const Polygons *parcels) {
    Box *boxes = NEW_UNSET(arena, Box, parcels->count);
    for (size_t i = 0; i < parcels->count; i++) {
        boxes[i] = polygon_bounds(&parcels->items[i]);
    }
    Guesser guesser = {{district, arena}, parcels, box_tree_build(arena, boxes, parcels->count)};
    LineFeatures streets = {0};
    Fields fields = {0};
    PUSH(arena, fields, (Field){"@street", "guessed"});
    const bool is_alone = district->site_count == 1;
    for (const Site *site = district->sites; site && site < district->sites + district->site_count;
         site++) {
        Course course = {0};
        if ((site_area(site) < SMALLEST_HOUSE && !is_alone) ||
            !find_course(&guesser, site, &course)) {
            continue;
        }
        const double half = vec2_length(polygon_edge(&site->lots.items[0].outline, 0)) / 2 +
                            (is_alone ? LONE_OVERRUN : OVERRUN);
        const Vec2 along = vec2_left(course.across);
        LineFeature street = {.fields = fields};
        PUSH(arena, street.points, end_of_run(&guesser, course.middle, along, half));
        PUSH(arena, street.points,
             end_of_run(&guesser, course.middle, vec2_scale(along, -1), half));
        PUSH(arena, streets, street);
    }
    return streets;
}
