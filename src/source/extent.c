#include "source/extent.h"

static const double STOREY = 3;

static const char *const NAMES[MASS_ATTRIBUTE_COUNT] = {
    [MASS_HEIGHT] = "height",
    [MASS_EAVE_HEIGHT] = "eave_height",
    [MASS_FLOORS] = "floors",
    [MASS_BASE_HEIGHT] = "base_height",
    [MASS_BASE_FLOOR] = "base_floor",
    [MASS_ROOF] = "roof",
    [MASS_ROOF_HEIGHT] = "roof_height",
    [MASS_ROOF_FLOORS] = "roof_floors",
    [MASS_ROOF_DIRECTION] = "roof_direction",
    [MASS_RIDGE] = "ridge",
    [MASS_PITCH] = "pitch",
    [MASS_USE] = "use",
    [MASS_OPEN_SIDED] = "open_sided",
    [MASS_LATITUDE] = "latitude",
    [MASS_LONGITUDE] = "longitude",
};

MassAttributes mass_attributes_find(const Database *database) {
    MassAttributes attributes = {database};
    for (size_t i = 0; i < MASS_ATTRIBUTE_COUNT; i++) {
        attributes.index[i] = names_find(&database->attribute_names, NAMES[i]);
    }
    return attributes;
}

const Goal *goal_for(const GoalList *goals, uint32_t attribute) {
    for (size_t i = goals->count; i-- > 0;) {
        if (goals->items[i].attribute == attribute) {
            return &goals->items[i];
        }
    }
    return NULL;
}

// The middle of its interval, or NAN if it has none.
static double number_of(const MassAttributes *attributes, const GoalList *goals,
                        MassAttribute which) {
    const Goal *goal = goal_for(goals, attributes->index[which]);
    const bool is_bounded =
        goal && goal->range.kind == RANGE_INTERVAL && isfinite(goal->range.low + goal->range.high);
    return is_bounded ? (goal->range.low + goal->range.high) / 2 : NAN;
}

typedef enum { UNDECIDED, SURELY, SURELY_NOT } Verdict;

// Whether the goal for an enum or a text asks for this value.
static Verdict asks_for(const MassAttributes *attributes, const GoalList *goals,
                        MassAttribute which, const char *value) {
    const Goal *goal = goal_for(goals, attributes->index[which]);
    if (goal && goal->range.kind == RANGE_TEXT && goal->range.text) {
        return text_equal_nocase(goal->range.text, value) ? SURELY : SURELY_NOT;
    }
    if (!goal || goal->range.kind != RANGE_SET) {
        return UNDECIDED;
    }
    const uint32_t index =
        domain_find(&attributes->database->attributes.items[goal->attribute].domain, value);
    const uint64_t member = index == NO_INDEX ? 0 : (uint64_t)1 << index;
    if (!(goal->range.members & member)) {
        return SURELY_NOT;
    }
    return goal->range.members == member ? SURELY : UNDECIDED;
}

Extent extent_of(const MassAttributes *attributes, const GoalList *goals) {
    const double height = number_of(attributes, goals, MASS_HEIGHT);
    const double eave_height = number_of(attributes, goals, MASS_EAVE_HEIGHT);
    const double floors = number_of(attributes, goals, MASS_FLOORS);
    const double base_height = number_of(attributes, goals, MASS_BASE_HEIGHT);
    const double base_floor = fmax(number_of(attributes, goals, MASS_BASE_FLOOR), 0);
    const Verdict flat = asks_for(attributes, goals, MASS_ROOF, "flat");
    Extent extent = {.base = base_height > 0 ? base_height : STOREY * base_floor,
                     .base_is_measured = base_height > 0 || base_floor == 0,
                     .top_is_measured = height > 0,
                     .is_flat = flat == SURELY,
                     .is_pitched = flat == SURELY_NOT,
                     .is_open = asks_for(attributes, goals, MASS_USE, "canopy") == SURELY ||
                                asks_for(attributes, goals, MASS_OPEN_SIDED, "true") == SURELY};
    const double roof_height = number_of(attributes, goals, MASS_ROOF_HEIGHT);
    const double rise = roof_height > 0 ? roof_height : STOREY * extent.is_pitched;
    if (height > 0) {
        extent.top = height;
        extent.eaves = floors == 0 ? 0 : fmin(eave_height, height - (extent.is_flat ? 0 : rise));
    } else if (eave_height >= 0 || floors >= 0) {
        extent.eaves = eave_height >= 0 ? eave_height : STOREY * floors;
        extent.top = extent.eaves + rise;
    }
    return extent;
}

// Real storeys are often taller than the nominal one, and rules put a cornice and a roof on them.
static bool ends_below(const Extent *lower, const Extent *upper, double rise) {
    static const double TALL_STOREY = 1.5, ROOF_ROOM = 3 * STOREY, SHORT_STOREY = 0.8;
    const bool both_in_storeys = !lower->top_is_measured && !upper->base_is_measured;
    const double top = lower->top_is_measured
                           ? lower->top
                           : lower->top * (both_in_storeys ? 1 : TALL_STOREY) + ROOF_ROOM;
    const double base =
        upper->base * (upper->base_is_measured || both_in_storeys ? 1 : SHORT_STOREY);
    // Rules lower a base that is not under its own top.
    return lower->top > 0 && (upper->top == 0 || upper->base < upper->top) && top <= base + rise;
}

bool extents_may_overlap(const Extent *a, const Extent *b, double rise) {
    return !ends_below(a, b, rise) && !ends_below(b, a, -rise);
}

// Adds the goals for the attributes from `first` to `last`.
static void add_goals(Arena *arena, const MassAttributes *attributes, const GoalList *from,
                      MassAttribute first, MassAttribute last, GoalList *to) {
    for (size_t i = first; i <= last; i++) {
        const Goal *goal = goal_for(from, attributes->index[i]);
        if (goal) {
            PUSH(arena, *to, *goal);
        }
    }
}

GoalList shared_goals(Arena *arena, const MassAttributes *attributes, const GoalList *building) {
    GoalList shared = {0};
    for (size_t g = 0; g < building->count; g++) {
        bool is_shared = true;
        for (size_t i = MASS_HEIGHT; i <= MASS_PITCH; i++) {
            is_shared &= building->items[g].attribute != attributes->index[i];
        }
        if (is_shared) {
            PUSH(arena, shared, building->items[g]);
        }
    }
    return shared;
}

GoalList part_goals(Arena *arena, const MassAttributes *attributes, const GoalList *building,
                    const GoalList *part) {
    const Extent whole = extent_of(attributes, building);
    const Extent own = extent_of(attributes, part);
    const bool is_as_tall = own.top == 0 && (whole.top == 0 || whole.top > own.base);
    GoalList goals = {0};
    const bool has_all_floors =
        !own.top_is_measured && !goal_for(part, attributes->index[MASS_EAVE_HEIGHT]) &&
        number_of(attributes, part, MASS_FLOORS) == number_of(attributes, building, MASS_FLOORS);
    if (is_as_tall || has_all_floors) {
        add_goals(arena, attributes, building, MASS_HEIGHT, MASS_FLOORS, &goals);
    }
    if (own.base == 0 && (is_as_tall || own.top > whole.base)) {
        add_goals(arena, attributes, building, MASS_BASE_HEIGHT, MASS_BASE_FLOOR, &goals);
    }
    if (!own.is_flat && !own.is_pitched && (is_as_tall || whole.is_flat)) {
        add_goals(arena, attributes, building, MASS_ROOF, is_as_tall ? MASS_PITCH : MASS_ROOF,
                  &goals);
    }
    for (size_t g = 0; g < part->count; g++) {
        PUSH(arena, goals, part->items[g]);
    }
    return goals;
}

GoalList height_goals(Arena *arena, const MassAttributes *attributes, double top,
                      bool is_measured) {
    const uint32_t attribute = attributes->index[is_measured ? MASS_HEIGHT : MASS_FLOORS];
    const double value = is_measured ? top : greater(round(top / STOREY), 1);
    GoalList goals = {0};
    if (attribute != NO_INDEX &&
        attributes->database->attributes.items[attribute].domain.kind <= DOMAIN_INT) {
        PUSH(arena, goals,
             (Goal){.attribute = attribute,
                    .range = {RANGE_INTERVAL, .low = value, .high = value},
                    .source = SOURCE_FIELD});
    }
    return goals;
}
