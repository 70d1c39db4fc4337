#include "ground/doors.h"

#include "ground/buildings.h"

// In metres. What lies farther from the outline, or begins higher above the ground, is no way in.
static const double DEEPEST = 2.5, HIGHEST = 2.5;
// Pieces that are nearer to one another than this belong to one door.
static const double GAP = 0.3;
static const double NARROWEST = 0.6, USUAL_WIDTH = 1.1;

typedef struct {
    double from, to; // along the edge; first, for compare_numbers
    const Polygon *outline;
    uint32_t edge;
} Opening;

typedef ARRAY(Opening) Openings;

static bool find_opening(const Site *site, Box piece, Opening *opening) {
    const Vec2 middle = vec3_to_map(box_centre(piece));
    double nearest = DEEPEST;
    for (size_t l = 0; l < site->lots.count; l++) {
        const Polygon *outline = &site->lots.items[l].outline;
        for (uint32_t e = 0; e < outline->points.count; e++) {
            const double distance =
                segment_distance(outline->points.items[e], polygon_edge_end(outline, e), middle);
            if (distance < nearest) {
                nearest = distance;
                *opening = (Opening){.outline = outline, .edge = e};
            }
        }
    }
    if (!opening->outline) {
        return false;
    }
    const Vec2 along = vec2_unit(polygon_edge(opening->outline, opening->edge));
    const double centre =
        vec2_dot(vec2_sub(middle, opening->outline->points.items[opening->edge]), along);
    const double half = (fabs(along.x) * box_size(piece).x + fabs(along.y) * box_size(piece).z) / 2;
    opening->from = centre - half;
    opening->to = centre + half;
    return true;
}

static int by_edge_and_place(const void *left, const void *right) {
    const Opening *a = left;
    const Opening *b = right;
    if (a->outline != b->outline) {
        return a->outline < b->outline ? -1 : 1;
    }
    return a->edge != b->edge ? compare_indices(&a->edge, &b->edge) : compare_numbers(a, b);
}

static void add_door(Arena *arena, const Site *site, const Opening *opening, Doors *doors) {
    const Polygon *outline = opening->outline;
    const Vec2 at = vec2_step(outline->points.items[opening->edge],
                              vec2_unit(polygon_edge(outline, opening->edge)),
                              (opening->from + opening->to) / 2);
    if (opening->to - opening->from >= NARROWEST) {
        PUSH(arena, *doors,
             (Door){site_point(site, at), polygon_edge_outward(outline, opening->edge),
                    opening->to - opening->from});
    }
}

static bool add(Sink *sink, const Building *building) {
    DoorFinder *finder = (DoorFinder *)sink;
    const Site *site = building->site;
    Arena *scratch = building->problems.arena;
    Openings openings = {0};
    for (size_t i = 0; i < building->doors.count; i++) {
        const Box piece = building->doors.items[i];
        const double ground = terrain_height(finder->district->terrain,
                                             site_point(site, vec3_to_map(box_centre(piece))));
        Opening opening = {0};
        if (piece.min.y <
                greater(finder->district->terrain ? ground - site->origin.y : 0, 0) + HIGHEST &&
            find_opening(site, piece, &opening)) {
            PUSH(scratch, openings, opening);
        }
    }
    SORT(openings, by_edge_and_place);
    const size_t index = (size_t)(site - finder->district->sites);
    for (size_t i = 0; i < openings.count;) {
        Opening whole = openings.items[i];
        for (; i < openings.count && openings.items[i].outline == whole.outline &&
               openings.items[i].edge == whole.edge && openings.items[i].from < whole.to + GAP;
             i++) {
            whole.to = greater(whole.to, openings.items[i].to);
        }
        add_door(finder->arena, site, &whole, &finder->of_site[index]);
    }
    finder->is_known[index] = true;
    return true;
}

void door_finder_start(DoorFinder *finder, Arena *arena, const District *district) {
    *finder = (DoorFinder){{add},
                           arena,
                           district,
                           NEW_ARRAY(arena, Doors, district->site_count),
                           NEW_ARRAY(arena, bool, district->site_count)};
}

Doors doors_of_site(const DoorFinder *finder, uint32_t site, Arena *arena) {
    if (finder->is_known[site]) {
        return finder->of_site[site];
    }
    const Site *it = &finder->district->sites[site];
    const Lot *lot = &it->lots.items[0];
    Doors doors = {0};
    PUSH(
        arena, doors,
        (Door){site_point(it, lot->entrance), polygon_edge_outward(&lot->outline, 0), USUAL_WIDTH});
    return doors;
}
