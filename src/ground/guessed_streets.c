#include "ground/guessed_streets.h"

#include "ground/buildings.h"

// In metres. Between two rows of houses the street runs midway, unless they are farther apart.
static const double NARROWEST_GAP = 9, WIDEST_GAP = 42;
static const double USUAL_DISTANCE = 9.5;
// How far it goes on past the house, if nothing is in the way; a house alone gets a long street.
static const double OVERRUN = 14, LONE_OVERRUN = 400;
static const double CLEARANCE = 4;
static const double SMALLEST_HOUSE = 45; // square metres

static Vec2 end_of_run(SiteFinder *finder, Vec2 middle, Vec2 direction, double wanted) {
    double reached = 0;
    while (reached + 2 <= wanted &&
           distance_to_buildings(finder, vec2_step(middle, direction, reached + 2), CLEARANCE) >=
               CLEARANCE) {
        reached += 2;
    }
    return vec2_step(middle, direction, reached);
}

LineFeatures streets_guess(Arena *arena, const District *district) {
    LineFeatures streets = {0};
    SiteFinder finder = {district, arena};
    Fields fields = {0};
    PUSH(arena, fields, (Field){"@street", "guessed"});
    const bool is_alone = district->site_count == 1;
    for (const Site *site = district->sites; site && site < district->sites + district->site_count;
         site++) {
        const Lot *lot = &site->lots.items[0];
        const Vec2 outward = polygon_edge_outward(&lot->outline, 0);
        const Vec2 front = site_point(site, vec2_step(lot->entrance, outward, 0.05));
        const double gap = free_run(&finder, front, outward, WIDEST_GAP);
        if (gap < NARROWEST_GAP || (site_area(site) < SMALLEST_HOUSE && !is_alone)) {
            continue;
        }
        const Vec2 middle = vec2_step(front, outward, gap < WIDEST_GAP ? gap / 2 : USUAL_DISTANCE);
        const double half =
            vec2_length(polygon_edge(&lot->outline, 0)) / 2 + (is_alone ? LONE_OVERRUN : OVERRUN);
        LineFeature street = {.fields = fields};
        PUSH(arena, street.points, end_of_run(&finder, middle, vec2_left(outward), half));
        PUSH(arena, street.points,
             end_of_run(&finder, middle, vec2_scale(vec2_left(outward), -1), half));
        PUSH(arena, streets, street);
    }
    return streets;
}
