// The masses of a building that is mapped in parts: each part, less what other parts enclose of it,
// and what they leave of the outline.
#include "source/footprint.h"

#include "source/shortlist.h"

// In metres: what is narrower is a sliver, of a part or of the outline.
static const double NARROWEST_PART = 0.1;
static const double NARROWEST_REST = 1;
// An outline that the parts leave so bare is more than their shadow.
static const double MOSTLY_BARE = 0.35;
// A part is a tower if it is so many times as tall as the lowest, or alone and so many metres tall.
static const double TOWER_RATIO = 1.5;
static const double TOWER_HEIGHT = 20;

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
        box_tree_find(&work->scratch, &tree, &boxes[i], &near);
        const Polygons plan = visible_plan(work, parts, &near, &parts->items[i]);
        add_masses(work, building, &plan, &parts->items[i], masses);
    }
}

// A part that starts in the upper half, such as a dome, rests on the building. One that starts
// lower overhangs, and the outline is only its shadow.
static bool is_on_top(const Part *part, const Extent *whole) {
    return part->extent.base > whole->base && part->extent.base >= whole->top / 2;
}

// How far the body of the building is known to reach: to the top of the lowest part on the ground,
// or else to the lowest part on top. Its `top` is 0 if nothing tells.
static Extent lowest_roof(const Parts *parts, const Extent *whole) {
    Extent grounded = {0};
    Extent carrying = {0};
    for (size_t i = 0; i < parts->count; i++) {
        const Extent *own = &parts->items[i].extent;
        if (own->base <= whole->base && !own->is_open && own->top > 0 &&
            (grounded.top == 0 || own->top < grounded.top)) {
            grounded = *own;
        }
        if (is_on_top(&parts->items[i], whole) && (carrying.top == 0 || own->base < carrying.top)) {
            carrying = (Extent){.top = own->base, .top_is_measured = own->base_is_measured};
        }
    }
    return grounded.top > 0 ? grounded : carrying;
}

// The rest is as tall as the outline says. But an outline's height is that of its tallest part, and
// a church is not as tall as its tower.
static GoalList rest_goals(SiteWork *work, const Part *outline, const Parts *parts,
                           double bare_share) {
    const Extent *whole = &outline->extent;
    double tallest = 0;
    bool any_grounded = false;
    for (size_t i = 0; i < parts->count; i++) {
        tallest = greater(tallest, parts->items[i].extent.top);
        any_grounded |= parts->items[i].extent.base <= whole->base;
    }
    const Extent lowest = lowest_roof(parts, whole);
    const bool is_known = whole->top > 0;
    if (is_known && fabs(whole->top - tallest) > 0.05 * tallest) {
        return outline->goals;
    }
    const bool is_mostly_covered = bare_share < 0.5;
    const bool is_carrier = !any_grounded && bare_share >= MOSTLY_BARE;
    if (lowest.top > 0 &&
        (is_carrier || (is_known ? TOWER_RATIO * lowest.top < tallest : is_mostly_covered))) {
        const GoalList own =
            height_goals(work->arena, &work->attributes, lowest.top, lowest.top_is_measured);
        return part_goals(work->arena, &work->attributes, &outline->goals, &own);
    }
    return is_mostly_covered || whole->top <= TOWER_HEIGHT ? outline->goals : (GoalList){0};
}

// In Simple 3D Buildings the parts replace the outline. But mappers often draw only some of them,
// and then the rest is still there.
static void add_rest(SiteWork *work, const Part *outline, const Parts *parts, Masses *masses) {
    const Footprint *building = outline->footprint;
    Polygons all = {0};
    Polygons not_on_top = {0};
    for (size_t i = 0; i < parts->count; i++) {
        add_outline(&work->scratch, &all, &parts->items[i]);
        if (!is_on_top(&parts->items[i], &outline->extent)) {
            add_outline(&work->scratch, &not_on_top, &parts->items[i]);
        }
    }
    const Polygons *plan = &building->shape.polygons;
    Polygons bare = polygons_subtract(work->arena, work->geos, plan, &all, NARROWEST_REST);
    const double bare_share = polygons_area(&bare) / building->area;
    if (bare_share >= MOSTLY_BARE && not_on_top.count < all.count) {
        bare = polygons_subtract(work->arena, work->geos, plan, &not_on_top, NARROWEST_REST);
    }
    const Part rest = part_of(work, building, rest_goals(work, outline, parts, bare_share));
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
