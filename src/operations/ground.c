// What the ground's rules need beyond those of buildings.
#include "operations/operation.h"
#include "site/ground_cell.h"

static double terrain_under(const Call *call) {
    const Derivation *derivation = call->run->derivation;
    const Vec3 centre = vec3_add(scope_centre(&call->shape->scope), derivation->site->origin);
    return terrain_height(derivation->district->terrain, vec3_to_map(centre));
}

// Of what a draped shape lies on: its bridge, or else the terrain.
static double support_under(const Call *call) {
    const Incline *deck = call->shape->settings->draped->deck;
    return deck ? incline_height(*deck, vec3_to_map(scope_centre(&call->shape->scope)))
                : terrain_under(call);
}

static void stand_on_ground(const Call *call) {
    if (call->shape->settings->draped) {
        call->shape->scope.frame.origin.y += support_under(call);
        shape_own_settings(call->arena, call->shape)->draped = NULL;
    }
}

static Value clearance(const Call *call) {
    return value_of_number(call->shape->settings->draped ? support_under(call) - terrain_under(call)
                                                         : 0);
}

static const Builtin ROWS[] = {
    {"standOnGround", "",
     "Raises a shape of the ground to the terrain under its centre, so that it is not bent to "
     "follow it.",
     stand_on_ground},
    {"ground.clearance", "",
     "How far the bridge that the shape is a part of lies above the terrain.", NULL, clearance,
     TYPE_NUMBER, .flags = BUILTIN_MATCHABLE},
};

FAMILY(GROUND_FAMILY, "The ground", ROWS, BUILTIN_PLACED);
