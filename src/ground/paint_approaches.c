#include "ground/paint.h"

#include "base/hash.h"
#include "ground/clip.h"

// In metres. A door that is farther from any way gets only a landing.
static const double LONGEST = 32;
static const double LANDING = 1.6;
static const double WIDEST = 7, SHOULDER = 0.15;

// To the middle of the first way straight ahead; infinite if none is near.
static double way_ahead(Layout *layout, Vec2 from, Vec2 direction) {
    const GroundMap *map = layout->map;
    double nearest = INFINITY;
    district_find(layout->arena, &map->segment_tree,
                  box_of_places(from, vec2_step(from, direction, LONGEST)), 0, &layout->found);
    for (size_t i = 0; i < layout->found.count; i++) {
        const Vec2 *ends = segment_ends(map, &map->segments.items[layout->found.items[i]]);
        nearest = lesser(nearest, ray_to_segment(from, direction, ends[0], ends[1]));
    }
    return nearest <= LONGEST ? nearest : INFINITY;
}

static bool is_free(Layout *layout, Vec2 from, Vec2 direction, double length) {
    return isfinite(length) && free_run(&layout->sites, from, direction, length) >= length;
}

// From the landing it goes on straight ahead, along the wall or toward the nearest way: whichever
// is shortest and free. No length means that none is.
static Vec2 leg_from(Layout *layout, Vec2 landing, Vec2 outward) {
    const NearestWay nearest = layout_nearest_way(layout, landing, LONGEST, false);
    const Vec2 directions[] = {outward, vec2_left(outward), vec2_scale(vec2_left(outward), -1),
                               nearest.segment ? vec2_unit(vec2_sub(nearest.point, landing))
                                               : outward};
    // A bend must save this much of the length to be worth it.
    static const double HANDICAPS[] = {1, 1.6, 1.6, 2.4};
    Vec2 leg = {0, 0};
    double best = INFINITY;
    for (size_t i = 0; i < COUNT_OF(directions) && !(nearest.segment && nearest.distance < 0);
         i++) {
        const double length = way_ahead(layout, landing, directions[i]);
        if (length * HANDICAPS[i] < best && is_free(layout, landing, directions[i], length)) {
            best = length * HANDICAPS[i];
            leg = vec2_scale(directions[i], length);
        }
    }
    return leg;
}

static void paint_approach(Layout *layout, const Site *site, const Door *door) {
    Arena *arena = layout->arena;
    const double half = lesser(door->width, WIDEST) / 2 + SHOULDER;
    const double depth = greater(LANDING, 2 * half);
    const Vec2 landing = vec2_step(door->at, door->outward, depth - half);
    const Vec2 leg = leg_from(layout, landing, door->outward);
    const bool is_straight = vec2_dot(leg, door->outward) >= 0.999 * vec2_length(leg);
    const double length = is_straight ? greater(depth, depth - half + vec2_length(leg)) : depth;
    Polygons strips =
        polygons_of(arena, strip_along(arena, vec2_step(door->at, door->outward, -0.1),
                                       vec2_step(door->at, door->outward, length), -half, half));
    if (!is_straight) {
        PUSH(arena, strips, strip_along(arena, landing, vec2_add(landing, leg), -half, half));
    }
    const Label label = {GROUND_APPROACH, NULL, site,
                         hash_number(hash_number(0, door->at.x), door->at.y), .width = door->width};
    layout_paint(layout, (Layer){RANK_APPROACH, door->width, strips, label_new(layout, label)});
}

void paint_approaches(Layout *layout) {
    const Indices sites = layout_sites(layout, LONGEST + WIDEST);
    const Box reach = box_grown(layout->reach, LONGEST + WIDEST);
    for (size_t i = 0; i < sites.count; i++) {
        const Doors doors = doors_of_site(layout->doors, sites.items[i], layout->arena);
        for (size_t d = 0; d < doors.count; d++) {
            const Box at = box_of_places(doors.items[d].at, doors.items[d].at);
            if (boxes_meet(&at, &reach)) {
                paint_approach(layout, &layout->sites.district->sites[sites.items[i]],
                               &doors.items[d]);
            }
        }
    }
}
