// The masses of a building that is mapped in parts: each part, less what other parts enclose of it,
// and what they leave of the outline.
#include "source/footprint.h"

#include "source/shortlist.h"

// In metres: what is narrower is a sliver, of a part or of the outline.
static const double NARROWEST_PART = 0.1;
static const double NARROWEST_REST = 1;
// An outline that the parts leave so bare is more than their shadow.
static const double MOSTLY_BARE = 0.35;
// Heights that differ by this share are taken for one.
static const double SAME_HEIGHT = 0.1;
// A part is a tower if it is so many times as tall as the lowest, or alone and so many metres tall.
static const double TOWER_RATIO = 1.5;
static const double TOWER_HEIGHT = 20;
// Among more parts than this, the holes in the rest keep no more than so many corners.
enum { MANY_PARTS = 64, MOST_HOLE_CORNERS = 256 };

typedef struct {
    const Footprint *footprint;
    GoalList goals;
    Extent extent;
} Part;

typedef ARRAY(Part) Parts;

static Part part_of(const SiteWork *work, const Footprint *footprint, GoalList goals) {
    return (Part){footprint, goals, extent_of(&work->attributes, &goals)};
}

static void add_masses(SiteWork *work, const Footprint *building, const Polygons *plan,
                       const Part *part, Masses *masses) {
    for (size_t i = 0; i < plan->count; i++) {
        PUSH(&work->scratch, *masses,
             (Mass){{.outline = plan->items[i], .goals = part->goals}, part->extent, building});
    }
}

static void add_outline(Arena *arena, Polygons *polygons, const Part *part) {
    const Polygons *own = &part->footprint->shape.polygons;
    for (size_t i = 0; i < own->count; i++) {
        PUSH(arena, *polygons, own->items[i]);
    }
}

// Whether the walls of `other` span the whole height of `part`. Of two that span each other, the
// smaller is kept whole, since it was drawn to be seen.
static bool encloses(const Part *other, const Part *part) {
    const Extent *outer = &other->extent;
    const Extent *inner = &part->extent;
    if (other == part || outer->is_open || outer->base > inner->base || outer->eaves < inner->top) {
        return false;
    }
    const double excess = round(other->footprint->area * 1e3) - round(part->footprint->area * 1e3);
    return outer->base < inner->base || outer->top > inner->eaves || excess < 0 ||
           (excess == 0 && other < part);
}

// In a pile most parts lie within a single other, which saves joining all that overlap them.
static bool is_hidden_by(SiteWork *work, const Footprint *part, const Footprint *other) {
    return bounds_shared_area(&part->bounds, &other->bounds) ==
               bounds_shared_area(&part->bounds, &part->bounds) &&
           !polygons_subtract(&work->scratch, work->geos, &part->shape.polygons,
                              &other->shape.polygons, NARROWEST_PART)
                .count;
}

// Parts are often drawn one through another, each from the ground. A pitched roof would change its
// form if its plan were cut, so it runs on into the taller part.
static Polygons visible_plan(SiteWork *work, const Parts *parts, const Indices *near,
                             const Part *part) {
    const Footprint *footprint = part->footprint;
    const bool may_be_cut = part->extent.top > part->extent.base && !part->extent.is_pitched;
    Shortlist taller = {0};
    for (size_t i = 0; may_be_cut && i < near->count; i++) {
        const Part *other = &parts->items[near->items[i]];
        const double shared = bounds_shared_area(&footprint->bounds, &other->footprint->bounds);
        if (shared > 0 && encloses(other, part)) {
            shortlist_offer(&taller, shared, near->items[i]);
        }
    }
    if (taller.count > 1 &&
        is_hidden_by(work, footprint, parts->items[taller.entries[0].index].footprint)) {
        return (Polygons){0};
    }
    Polygons cutters = {0};
    for (size_t i = 0; i < taller.count; i++) {
        add_outline(&work->scratch, &cutters, &parts->items[taller.entries[i].index]);
    }
    return polygons_subtract(work->arena, work->geos, &footprint->shape.polygons, &cutters,
                             NARROWEST_PART);
}

static void add_visible_parts(SiteWork *work, const Footprint *building, const Parts *parts,
                              Masses *masses) {
    Box *boxes = NEW_UNSET(&work->scratch, Box, parts->count);
    for (size_t i = 0; i < parts->count; i++) {
        boxes[i] = parts->items[i].footprint->bounds;
    }
    const BoxTree tree = box_tree_build(&work->scratch, boxes, parts->count);
    Indices near = {0};
    for (size_t i = 0; i < parts->count && !progress_is_cancelled(work->progress); i++) {
        box_tree_find_some(&work->scratch, &tree, &boxes[i], MOST_COMPARED, &near);
        const Polygons plan = visible_plan(work, parts, &near, &parts->items[i]);
        add_masses(work, building, &plan, &parts->items[i], masses);
    }
}

// What the parts tell of the body of the building. A `top` of 0 stands for none.
typedef struct {
    double tallest;
    Extent lowest;  // of those on the ground
    Extent carrier; // would reach up to the lowest that starts in the upper half, such as a dome
    bool any_grounded;
} Skyline;

static Skyline skyline_of(const Parts *parts, const Extent *whole) {
    Skyline skyline = {0};
    for (size_t i = 0; i < parts->count; i++) {
        const Extent *own = &parts->items[i].extent;
        const bool is_grounded = own->base <= whole->base;
        skyline.tallest = greater(skyline.tallest, own->top);
        skyline.any_grounded |= is_grounded;
        if (is_grounded && !own->is_open && own->top > 0 &&
            (skyline.lowest.top == 0 || own->top < skyline.lowest.top)) {
            skyline.lowest = *own;
        }
        if (!is_grounded && own->base >= whole->top / 2 &&
            (skyline.carrier.top == 0 || own->base < skyline.carrier.top)) {
            skyline.carrier = (Extent){.top = own->base, .top_is_measured = own->base_is_measured};
        }
    }
    return skyline;
}

static GoalList goals_up_to(SiteWork *work, const Part *outline, const Extent *extent) {
    const GoalList own =
        height_goals(work->arena, &work->attributes, extent->top, extent->top_is_measured);
    return part_goals(work->arena, &work->attributes, &outline->goals, &own);
}

// The rest is as tall as the outline says. But an outline's height is mostly that of its tallest
// part, and a church is not as tall as its tower.
static GoalList rest_goals(SiteWork *work, const Part *outline, const Skyline *skyline,
                           double bare_share) {
    const double top = outline->extent.top;
    const double lowest = skyline->lowest.top;
    const double carrier = skyline->carrier.top;
    if (top > 0 && fabs(top - skyline->tallest) > SAME_HEIGHT * skyline->tallest) {
        return outline->goals;
    }
    if (carrier > 0 &&
        (!skyline->any_grounded || (bare_share >= MOSTLY_BARE && carrier < lowest))) {
        return goals_up_to(work, outline, &skyline->carrier);
    }
    const bool is_mostly_covered = bare_share < 0.5;
    if (lowest > 0 && (top > 0 ? TOWER_RATIO * lowest < skyline->tallest : is_mostly_covered)) {
        return goals_up_to(work, outline, &skyline->lowest);
    }
    return is_mostly_covered || top <= TOWER_HEIGHT ? outline->goals : (GoalList){0};
}

// Such an outline is not drawn round the parts: it is the body on which the raised ones stand.
static bool is_lower_than_parts(const Part *outline, const Skyline *skyline) {
    return outline->extent.top > 0 && outline->extent.top < (1 - SAME_HEIGHT) * skyline->tallest;
}

// The rules' own choice of a roof would push its dormers through the parts that stand on it.
static GoalList with_flat_roof(SiteWork *work, GoalList goals) {
    Goal flat;
    if (!goal_for(&goals, work->attributes.index[MASS_ROOF]) &&
        !database_parse_goal(work->arena, work->attributes.database, "roof", "flat", SOURCE_FIELD,
                             &flat)) {
        goals.capacity = 0; // since others share its items
        PUSH(work->arena, goals, flat);
    }
    return goals;
}

// The outlines of the parts that start at or below this height.
static Polygons outlines_up_to(Arena *arena, const Parts *parts, double base) {
    Polygons outlines = {0};
    for (size_t i = 0; i < parts->count; i++) {
        if (parts->items[i].extent.base <= base) {
            add_outline(arena, &outlines, &parts->items[i]);
        }
    }
    return outlines;
}

typedef struct {
    double area; // first, for compare_numbers; that of a hole is negative
    Ring ring;
} Hole;

// Each part within the rest leaves a hole in it, and a roof with very many is slow to build.
static Polygon with_largest_holes(SiteWork *work, const Polygon *plan) {
    const size_t count = plan->rings.count - 1;
    if (plan->points.count - plan->rings.items[0].count <= MOST_HOLE_CORNERS) {
        return *plan;
    }
    Hole *holes = NEW_UNSET(&work->scratch, Hole, count);
    for (size_t i = 0; i < count; i++) {
        const Ring ring = plan->rings.items[i + 1];
        holes[i] =
            (Hole){round(ring_area(plan->points.items + ring.first, ring.count) * 1e3), ring};
    }
    array_sort(holes, count, sizeof *holes, compare_numbers);
    size_t first_closed = 0;
    for (size_t corners = holes[0].ring.count; corners <= MOST_HOLE_CORNERS;) {
        corners += holes[++first_closed].ring.count;
    }
    Polygon kept = {0};
    polygon_add_ring(work->arena, &kept, plan->points.items, plan->rings.items[0].count);
    // Holes of one size go together, so that their order does not matter.
    for (size_t i = 0; holes[i].area < holes[first_closed].area; i++) {
        polygon_add_ring(work->arena, &kept, plan->points.items + holes[i].ring.first,
                         holes[i].ring.count);
    }
    return kept;
}

// In Simple 3D Buildings the parts replace the outline. But mappers often draw only some of them,
// and then the rest is still there.
static void add_rest(SiteWork *work, const Part *outline, const Parts *parts, Masses *masses) {
    const Footprint *building = outline->footprint;
    const Polygons *plan = &building->shape.polygons;
    const Polygons all = outlines_up_to(&work->scratch, parts, INFINITY);
    Polygons bare = polygons_subtract(work->arena, work->geos, plan, &all, NARROWEST_REST);
    const double bare_share = polygons_area(&bare) / building->area;
    const Skyline skyline = skyline_of(parts, &outline->extent);
    Part rest = part_of(work, building, rest_goals(work, outline, &skyline, bare_share));
    // The rest goes on under the parts that stand on it. Those that start lower overhang, and the
    // outline is only their shadow.
    const bool is_body = is_lower_than_parts(outline, &skyline);
    const double lowest_carried =
        is_body && !skyline.any_grounded ? 0 : (1 - SAME_HEIGHT) * rest.extent.eaves;
    const Polygons lower =
        outlines_up_to(&work->scratch, parts, greater(rest.extent.base, lowest_carried));
    if (lower.count < all.count &&
        (is_body || (bare.count && (bare_share >= MOSTLY_BARE || !skyline.any_grounded)))) {
        bare = polygons_subtract(work->arena, work->geos, plan, &lower, NARROWEST_REST);
        if (is_body && bare_share < MOSTLY_BARE) {
            rest = part_of(work, building, with_flat_roof(work, rest.goals));
        }
    }
    for (size_t i = 0; parts->count > MANY_PARTS && i < bare.count; i++) {
        bare.items[i] = with_largest_holes(work, &bare.items[i]);
    }
    add_masses(work, building, &bare, &rest, masses);
}

void add_part_masses(SiteWork *work, const Footprint *building, Masses *masses) {
    const Feature *feature = building->feature;
    const Part outline = part_of(work, building, building->goals);
    // Among parts without an outline, the largest only lends its id.
    const GoalList inherited = is_building_part(feature) ? (GoalList){0} : building->goals;
    Parts parts = {0};
    for (size_t i = 0; i < building->parts.count; i++) {
        const Footprint *part = building->parts.items[i];
        PUSH(&work->scratch, parts,
             part_of(work, part,
                     part_goals(work->arena, &work->attributes, &inherited, &part->goals)));
    }
    const bool outline_is_part =
        feature->is_part || field_is_set(&feature->fields, "building:part");
    if (outline_is_part) {
        PUSH(&work->scratch, parts, outline);
    }
    add_visible_parts(work, building, &parts, masses);
    if (!outline_is_part) {
        add_rest(work, &outline, &parts, masses);
    }
}
