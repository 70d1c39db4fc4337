// The parts of plants. Rules put them together, and so decide what a species looks like.
#include "base/hash.h"
#include "derivation/memo.h"
#include "geom/crown.h"
#include "geom/fronds.h"
#include "operations/operation.h"

enum { FOLIAGE, BRANCHES, LUMP, FRONDS };
enum { MOST_CLUMPS = 256, MOST_LEAVES = 20000, MOST_STEPS = 64 };

static uint64_t seed_at(const Call *call, size_t index) {
    return hash_number(0, number_or(call, index, 0));
}

static Crown crown_at(const Call *call, size_t variant_index) {
    return (Crown){points_at(call, 0, 2), seed_at(call, variant_index)};
}

static Mesh *make_foliage(const Call *call) {
    const Crown crown = crown_at(call, 4);
    return crown_foliage(call->arena, &crown, count_or(call, 1, 1, 1, MOST_CLUMPS),
                         count_or(call, 2, 1, 1, MOST_LEAVES),
                         clamped(number_at(call, 3), 0.001, 1));
}

static Mesh *make_branches(const Call *call) {
    const Crown crown = crown_at(call, 3);
    return crown_branches(call->arena, &crown, count_or(call, 1, 1, 1, MOST_CLUMPS),
                          clamped(number_at(call, 2), 0.001, 1));
}

static Mesh *make_lump(const Call *call) {
    const Crown crown = crown_at(call, 3);
    return crown_lump(call->arena, &crown, count_or(call, 1, 3, 3, MOST_STEPS),
                      count_or(call, 2, 1, 1, MOST_STEPS));
}

static Mesh *make_fronds(const Call *call) {
    return fronds_make(call->arena, count_or(call, 0, 1, 1, MOST_CLUMPS),
                       count_or(call, 1, 1, 1, MOST_STEPS), seed_at(call, 2));
}

// Equal arguments give one mesh, whatever the scope's size, so that plants can be instances.
static const Mesh *shared_mesh(const Call *call) {
    static Mesh *(*const MAKERS[])(const Call *) = {[FOLIAGE] = make_foliage,
                                                    [BRANCHES] = make_branches,
                                                    [LUMP] = make_lump,
                                                    [FRONDS] = make_fronds};
    Derivation *derivation = call->run->derivation;
    const uint64_t key = call_key(call);
    const Mesh *known = memo_get(derivation, key);
    if (known) {
        return known;
    }
    Mesh *mesh = MAKERS[call->builtin->variant](call);
    mesh->extent = xyz(1, 1, 1);
    derivation_count_work(derivation, mesh->corner_count);
    return memo_put(derivation, key, mesh);
}

// An axis on which the scope has no size gets 1 m.
static void fill_scope(const Call *call) {
    Vec3 *size = &call->shape->scope.size;
    for (int axis = 0; axis < 3; axis++) {
        size->at[axis] = size->at[axis] == 0 ? 1 : size->at[axis];
    }
    call->shape->mesh = shared_mesh(call);
}

static const Builtin ROWS[] = {
    {"primitiveFoliage", "profile:text, clumps, leaves, size, variant?",
     "Loose triangles in clumps, just inside a profile that is turned as by `primitiveLathe`. "
     "Their size is a share of the scope's.",
     fill_scope, .variant = FOLIAGE},
    {"primitiveBranches", "profile:text, clumps, thickness, variant?",
     "Limbs that fork from the middle of the scope's floor to the same clumps. Their thickness "
     "there is a share of its width.",
     fill_scope, .variant = BRANCHES},
    {"primitiveLump", "profile:text, sides, rings, variant?",
     "The turned profile as an uneven solid, of 2 triangles for each side and ring.", fill_scope,
     .variant = LUMP},
    {"primitiveFronds", "count, steps, variant?",
     "A rosette of arching leaves round the scope's centre, each with so many pairs of leaflets.",
     fill_scope, .variant = FRONDS},
};

FAMILY(PLANT_FAMILY, "Plants", ROWS, 0);
