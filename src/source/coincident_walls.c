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

typedef struct {
    Vec2 from, to, along; // `along` has length 1
} Wall;

typedef ARRAY(Wall) Walls;

typedef struct {
    Mass *mass;
    double area;
    Polygon plan; // straightened, once it is needed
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

static Wall wall_of(const Polygon *plan, uint32_t edge) {
    const Vec2 from = plan->points.items[edge];
    const Vec2 to = polygon_edge_end(plan, edge);
    return (Wall){from, to, vec2_unit(vec2_sub(to, from))};
}

static Box wall_bounds(const Wall *wall) {
    return box_around(vec3_from_map(wall->from, 0), vec3_from_map(wall->to, 0));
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

static Polygon stepped_back(Arena *arena, const Polygon *plan, const double *depths) {
    Polygon stepped = *plan;
    stepped.points = (Points){NEW_UNSET(arena, Vec2, plan->points.count), plan->points.count};
    for (uint32_t i = 0; i < plan->points.count; i++) {
        const uint32_t before = polygon_previous(plan, i);
        const Vec2 inward[] = {vec2_left(wall_of(plan, before).along),
                               vec2_left(wall_of(plan, i).along)};
        stepped.points.items[i] = vec2_add(
            plan->points.items[i], corner_shift(inward, (double[]){depths[before], depths[i]}));
    }
    return stepped;
}

static const Polygon *plan_of(SiteWork *work, Ranked *ranked) {
    if (!ranked->plan.points.count) {
        const Polygon *outline = &ranked->mass->lot.outline;
        ranked->plan = polygon_simplified(&work->scratch, outline, STRAIGHTENING);
    }
    return &ranked->plan;
}

// For each edge of the plan, the settled walls that it could come to lie in.
static Walls *find_rivals(SiteWork *work, Arena *arena, const Polygon *plan, Ranked *all,
                          const Indices *settled) {
    const size_t count = plan->points.count;
    Wall *own = NEW_UNSET(arena, Wall, count);
    Box *boxes = NEW_UNSET(arena, Box, count);
    for (uint32_t i = 0; i < count; i++) {
        own[i] = wall_of(plan, i);
        boxes[i] = box_grown(wall_bounds(&own[i]), MOST_STEPS * STEP + CLEARANCE);
    }
    const BoxTree tree = box_tree_build(arena, boxes, count);
    Walls *rivals = NEW_ARRAY(arena, Walls, count);
    Indices found = {0};
    for (size_t s = 0; s < settled->count; s++) {
        const Polygon *other = plan_of(work, &all[settled->items[s]]);
        for (uint32_t e = 0; e < other->points.count; e++) {
            const Wall wall = wall_of(other, e);
            const Box bounds = wall_bounds(&wall);
            box_tree_find(arena, &tree, &bounds, &found);
            for (size_t f = 0; f < found.count; f++) {
                if (vec2_dot(own[found.items[f]].along, wall.along) >
                    cos(radians(FLATTEST_CORNER))) {
                    PUSH(arena, rivals[found.items[f]], wall);
                }
            }
        }
    }
    return rivals;
}

// Deepens each edge that lies in one of its rivals. False if none does.
static bool deepen(const Polygon *plan, const Walls *rivals, double *depths) {
    bool any = false;
    for (uint32_t i = 0; i < plan->points.count; i++) {
        const Wall wall = wall_of(plan, i);
        bool is_clear = true;
        for (size_t r = 0; is_clear && r < rivals[i].count; r++) {
            is_clear = !coincide(&wall, &rivals[i].items[r]);
        }
        depths[i] += is_clear ? 0 : STEP;
        any |= !is_clear;
    }
    return any;
}

// A mass that is too thin to step back, or finds no free place, stays as it is.
static void settle(SiteWork *work, Arena *arena, Ranked *ranked, Ranked *all,
                   const Indices *settled) {
    const Polygon *plan = plan_of(work, ranked);
    const Walls *rivals = find_rivals(work, arena, plan, all, settled);
    double *depths = NEW_ARRAY(arena, double, plan->points.count);
    Polygon stepped = *plan;
    int steps = 0;
    for (; steps <= MOST_STEPS && deepen(&stepped, rivals, depths); steps++) {
        stepped = stepped_back(arena, plan, depths);
    }
    if (steps && steps <= MOST_STEPS && polygon_is_sound(&stepped)) {
        Polygon kept = {0};
        for (size_t r = 0; r < stepped.rings.count; r++) {
            const Ring ring = stepped.rings.items[r];
            polygon_add_ring(work->arena, &kept, stepped.points.items + ring.first, ring.count);
        }
        ranked->mass->lot.outline = kept;
        ranked->plan = (Polygon){0};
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
        box_tree_find(&work->scratch, &tree, &boxes[i], &settled);
        keep_settled(all, i, &settled);
        if (settled.count) {
            settle(work, &work->one_mass, &all[i], all, &settled);
            arena_reset(&work->one_mass);
        }
    }
}
