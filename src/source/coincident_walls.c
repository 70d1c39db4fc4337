// Two walls that face the same way in one place flicker. Masses are settled from the tallest down,
// and each draws its edges back, a step at a time, until they are clear of the walls before it.
#include "source/footprint.h"

// In metres. The step is no round number, so that it matches no depth that rules give to a facade.
static const double STEP = 0.037;
static const double CLEARANCE = 0.02;
static const double TOUCHING = 0.005;
// Rules may straighten an outline by so much, as the shipped ones do. That moves walls by more than
// a step, so they are compared as straightened.
static const double STRAIGHTENING = 0.11;
// In degrees: walls at this angle can lie together if they are short, and at the lesser one they
// flicker where they cross.
static const double PARALLEL = 3;
static const double GRAZING = 0.25;
// In degrees. At a flatter corner, the lines of two edges meet too far away once one has moved.
static const double FLATTEST_CORNER = 15;
enum { MOST_STEPS = 12 };
// So few walls are found faster without a tree, which saves a city much memory.
enum { FEW_WALLS = 32 };

typedef struct {
    Vec2 from, to, along; // `along` has length 1
} Wall;

typedef ARRAY(Wall) Walls;

typedef struct {
    Mass *mass;
    double area;
    Walls walls;  // of its straightened outline, once they are needed
    BoxTree tree; // over those, unless they are few
} Ranked;

// The one that keeps its walls comes first.
static int compare_ranked(const void *left, const void *right) {
    const Ranked *a = left;
    const Ranked *b = right;
    int order = compare_numbers(&b->mass->extent.top, &a->mass->extent.top);
    order = order ? order : compare_numbers(&b->area, &a->area);
    order = order ? order : compare_strings(&a->mass->building->id, &b->mass->building->id);
    return order ? order : (a->mass > b->mass) - (a->mass < b->mass);
}

// Wall i starts at point i.
static Walls walls_of(Arena *arena, const Polygon *plan) {
    Walls walls = {NEW_UNSET(arena, Wall, plan->points.count), plan->points.count};
    for (size_t r = 0; r < plan->rings.count; r++) {
        const Ring ring = plan->rings.items[r];
        for (uint32_t i = 0; i < ring.count; i++) {
            const Vec2 from = plan->points.items[ring.first + i];
            const Vec2 to = plan->points.items[ring.first + (i + 1) % ring.count];
            walls.items[ring.first + i] = (Wall){from, to, vec2_unit(vec2_sub(to, from))};
        }
    }
    return walls;
}

// With room for all the steps.
static Box wall_bounds(const Wall *wall) {
    return box_grown(box_around(vec3_from_map(wall->from, 0), vec3_from_map(wall->to, 0)),
                     MOST_STEPS * STEP / 2 + CLEARANCE);
}

static BoxTree wall_tree(Arena *arena, const Walls *walls) {
    Box *boxes = NEW_UNSET(arena, Box, walls->count);
    for (size_t i = 0; i < walls->count; i++) {
        boxes[i] = wall_bounds(&walls->items[i]);
    }
    return box_tree_build(arena, boxes, walls->count);
}

static bool coincide(const Wall *a, const Wall *b) {
    const double agreement = vec2_dot(a->along, b->along);
    if (agreement < cos(radians(PARALLEL))) {
        return false;
    }
    const Vec2 start = vec2_sub(b->from, a->from);
    const double begin = vec2_dot(start, a->along);
    const double low = greater(begin, 0);
    const double high =
        lesser(vec2_dot(vec2_sub(b->to, a->from), a->along), vec2_distance(a->from, a->to));
    const double slope = vec2_cross(a->along, b->along) / agreement;
    const double gaps[] = {vec2_cross(a->along, start) + slope * (low - begin),
                           vec2_cross(a->along, start) + slope * (high - begin)};
    const bool meet = gaps[0] * gaps[1] <= 0 || lesser(fabs(gaps[0]), fabs(gaps[1])) < TOUCHING;
    return high - low > TOUCHING && (greater(fabs(gaps[0]), fabs(gaps[1])) < CLEARANCE ||
                                     (meet && fabs(slope) < tan(radians(GRAZING))));
}

// How a corner moves when the edges before and after it move inward by these depths.
static Vec2 corner_shift(const Vec2 inward[2], const double depths[2]) {
    const double turn = vec2_cross(inward[0], inward[1]);
    if (fabs(turn) < sin(radians(FLATTEST_CORNER))) {
        return vec2_scale(inward[depths[1] > depths[0]], greater(depths[0], depths[1]));
    }
    return (Vec2){(depths[0] * inward[1].y - depths[1] * inward[0].y) / turn,
                  (depths[1] * inward[0].x - depths[0] * inward[1].x) / turn};
}

static Polygon stepped_back(Arena *arena, const Polygon *plan, const Walls *walls,
                            const double *depths) {
    Polygon stepped = *plan;
    stepped.points = (Points){NEW_UNSET(arena, Vec2, walls->count), walls->count};
    for (size_t r = 0; r < plan->rings.count; r++) {
        const Ring ring = plan->rings.items[r];
        const uint32_t end = ring.first + ring.count;
        for (uint32_t before = end - 1, i = ring.first; i < end; before = i++) {
            const Vec2 inward[] = {vec2_left(walls->items[before].along),
                                   vec2_left(walls->items[i].along)};
            stepped.points.items[i] = vec2_add(
                plan->points.items[i], corner_shift(inward, (double[]){depths[before], depths[i]}));
        }
    }
    return stepped;
}

// Replaces `found` by the walls of a settled mass that may meet the box.
static void find_walls(SiteWork *work, Ranked *settled, const Box *box, Indices *found) {
    if (!settled->walls.count) {
        const Polygon plan =
            polygon_simplified(&work->one_mass, &settled->mass->lot.outline, STRAIGHTENING);
        settled->walls = walls_of(&work->scratch, &plan);
        settled->tree = settled->walls.count > FEW_WALLS
                            ? wall_tree(&work->scratch, &settled->walls)
                            : (BoxTree){0};
    }
    box_tree_find(&work->one_mass, &settled->tree, box, found);
    for (uint32_t i = 0; !settled->tree.count && i < settled->walls.count; i++) {
        PUSH(&work->one_mass, *found, i);
    }
}

// For each of a mass's own walls, those of the settled masses that it could come to lie in.
static Walls *find_rivals(SiteWork *work, const Walls *own, Ranked *all, const Indices *settled) {
    Arena *arena = &work->one_mass;
    const BoxTree tree = wall_tree(arena, own);
    Box bounds = box_empty();
    for (size_t i = 0; i < own->count; i++) {
        bounds = box_union(bounds, wall_bounds(&own->items[i]));
    }
    Walls *rivals = NEW_ARRAY(arena, Walls, own->count);
    Indices near = {0};
    Indices found = {0};
    for (size_t s = 0; s < settled->count; s++) {
        Ranked *other = &all[settled->items[s]];
        find_walls(work, other, &bounds, &near);
        for (size_t n = 0; n < near.count; n++) {
            const Wall *wall = &other->walls.items[near.items[n]];
            const Box box = wall_bounds(wall);
            box_tree_find(arena, &tree, &box, &found);
            for (size_t f = 0; f < found.count; f++) {
                if (vec2_dot(own->items[found.items[f]].along, wall->along) >
                    cos(radians(FLATTEST_CORNER))) {
                    PUSH(arena, rivals[found.items[f]], *wall);
                }
            }
        }
    }
    return rivals;
}

// Deepens each wall that lies in one of its rivals. False if none does.
static bool deepen(const Walls *walls, const Walls *rivals, double *depths) {
    bool any = false;
    for (size_t i = 0; i < walls->count; i++) {
        bool is_clear = true;
        for (size_t r = 0; is_clear && r < rivals[i].count; r++) {
            is_clear = !coincide(&walls->items[i], &rivals[i].items[r]);
        }
        depths[i] += is_clear ? 0 : STEP;
        any |= !is_clear;
    }
    return any;
}

// A mass that is too thin to step back, or finds no free place, stays as it is.
static void settle(SiteWork *work, Lot *lot, Ranked *all, const Indices *settled) {
    Arena *arena = &work->one_mass;
    const Polygon plan = polygon_simplified(arena, &lot->outline, STRAIGHTENING);
    const Walls walls = walls_of(arena, &plan);
    const Walls *rivals = find_rivals(work, &walls, all, settled);
    double *depths = NEW_ARRAY(arena, double, walls.count);
    Polygon stepped = plan;
    int steps = 0;
    for (Walls moved = walls; steps <= MOST_STEPS && deepen(&moved, rivals, depths); steps++) {
        stepped = stepped_back(arena, &plan, &walls, depths);
        moved = walls_of(arena, &stepped);
    }
    if (steps && steps <= MOST_STEPS && polygon_area(&stepped) > 0) {
        const Repair sound = repair_outline(work->arena, work->geos, &(Polygons){&stepped, 1, 1});
        lot->outline = sound.polygons.count == 1 ? sound.polygons.items[0] : lot->outline;
    }
}

// Keeps those of the masses found that come before `own` and may share some of its height.
static void keep_settled(const Ranked *all, size_t own, Indices *found) {
    const Mass *mass = all[own].mass;
    size_t kept = 0;
    for (size_t f = 0; f < found->count; f++) {
        const Mass *other = all[found->items[f]].mass;
        if (found->items[f] < own &&
            extents_may_overlap(&mass->extent, &other->extent,
                                other->building->ground - mass->building->ground)) {
            found->items[kept++] = found->items[f];
        }
    }
    found->count = kept;
}

void separate_coincident_walls(SiteWork *work, Masses *masses) {
    Ranked *all = NEW_UNSET(&work->scratch, Ranked, masses->count);
    for (size_t i = 0; i < masses->count; i++) {
        // Areas are rounded, since their last digits depend on where a ring starts.
        all[i] =
            (Ranked){&masses->items[i], round(polygon_area(&masses->items[i].lot.outline) * 1e3)};
    }
    array_sort(all, masses->count, sizeof *all, compare_ranked);
    Box *boxes = NEW_UNSET(&work->scratch, Box, masses->count);
    for (size_t i = 0; i < masses->count; i++) {
        boxes[i] = polygon_bounds(&all[i].mass->lot.outline);
    }
    const BoxTree tree = box_tree_build(&work->scratch, boxes, masses->count);
    Indices settled = {0};
    for (size_t i = 0; i < masses->count && !progress_is_cancelled(work->progress); i++) {
        box_tree_find_some(&work->scratch, &tree, &boxes[i], MOST_COMPARED, &settled);
        keep_settled(all, i, &settled);
        if (settled.count) {
            settle(work, &all[i].mass->lot, all, &settled);
            arena_reset(&work->one_mass);
        }
    }
}
