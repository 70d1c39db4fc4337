#include "style/style_choice.h"

#include "derivation/goals.h"
#include "selection/select.h"

static const Wishes *own_wishes(const Derivation *derivation) {
    return wishes_of_building(derivation->wishes, derivation->site->id);
}

static void set_all(Derivation *derivation, Shape *shape, const GoalList *goals) {
    for (size_t i = 0; i < goals->count; i++) {
        goal_set(derivation, shape, &goals->items[i]);
    }
}

// What is known about a building is stronger than its style, and the user's wishes stronger still.
static void set_facts(Derivation *derivation, Shape *shape) {
    set_all(derivation, shape, &derivation->site->goals);
    set_all(derivation, shape, &shape->lot->goals);
    set_all(derivation, shape, &own_wishes(derivation)->goals);
}

const Style *style_choose(Derivation *derivation, const Goals *initial) {
    const Database *database = derivation->database;
    const uint32_t wished = own_wishes(derivation)->style;
    uint32_t index = wished == NO_INDEX ? derivation->site->style : wished;
    if (index == NO_INDEX) {
        Shape shape = shape_of_lot(derivation->arena, &derivation->site->lots.items[0]);
        shape.goals = initial;
        set_facts(derivation, &shape);
        index = select_candidate(&(Run){.derivation = derivation}, &shape,
                                 database->style_candidates.items, database->styles.count, 0);
    }
    return index == NO_INDEX ? NULL : &database->styles.items[index];
}

void style_apply(Derivation *derivation, const Style *style, Shape *shape) {
    const Database *database = derivation->database;
    if (style) {
        set_all(derivation, shape, &style->goals);
    }
    set_facts(derivation, shape);
    for (uint32_t attribute = 0; attribute < database_declared_count(database); attribute++) {
        if (database->attributes.items[attribute].settle) {
            goal_settle(derivation, shape, attribute);
        }
    }
}
