#include "testing.h"

// Profiles: a cylinder, and two cones base to base.
#define DRUM "\"1 0, 1 1\""
#define SPINDLE "\"0 0, 1 0.5, 0 1\""

static Building in_a_box(const char *operation) {
    return run(text_format(arena, "s(4, 6, 4) %s", operation));
}

static const Submesh *only_submesh(const Building *building) {
    CHECK_EQUAL(building->submeshes.count, 1);
    return &building->submeshes.items[0];
}

static size_t triangles_of(const char *operation) {
    return in_a_box(operation).triangles;
}

static bool are_alike(const char *first, const char *second) {
    const Building buildings[] = {in_a_box(first), in_a_box(second)};
    bool alike = buildings[0].triangles == buildings[1].triangles;
    for (size_t i = 0; alike && i < buildings[0].triangles; i++) {
        Vec3 corners[2][3];
        triangle_of(only_submesh(&buildings[0]), i, corners[0]);
        triangle_of(only_submesh(&buildings[1]), i, corners[1]);
        alike = vec3_distance(corners[0][0], corners[1][0]) == 0;
    }
    return alike;
}

static void the_arguments_give_the_number_of_triangles(void) {
    CHECK_EQUAL(triangles_of("primitiveFoliage(" DRUM ", 7, 123, 0.1)"), 123);
    CHECK_EQUAL(triangles_of("primitiveLump(" SPINDLE ", 7, 3)"), 2 * 7 * 3);
    CHECK_EQUAL(triangles_of("primitiveFronds(9, 5)"), 9 * 5 * 2);
    // A tree of forks with 8 tips has 6 inner limbs. Tips have 3 sides, and the others 4.
    CHECK_EQUAL(triangles_of("primitiveBranches(" DRUM ", 8, 0.05)"), 2 * (8 * 3 + 6 * 4));
}

static void counts_are_kept_within_their_limits(void) {
    CHECK_EQUAL(triangles_of("primitiveFoliage(" DRUM ", -1, 1e9, 0.1)"), 20000);
    CHECK_EQUAL(triangles_of("primitiveLump(" SPINDLE ", 0, 0)"), 2 * 3 * 1);
    CHECK_EQUAL(triangles_of("primitiveFronds(0, 1e9)"), 64 * 2);
}

static void every_part_stays_in_its_scope(void) {
    static const char *const PARTS[] = {
        "primitiveFoliage(" DRUM ", 5, 300, 0.3)", "primitiveFoliage(\"0 0, 0 0\", 3, 9, 5)",
        "primitiveBranches(" DRUM ", 30, 1)",      "primitiveBranches(\"0.01 0, 0.01 1\", 4, 0.1)",
        "primitiveLump(\"9 -3, 9 4\", 6, 4)",      "primitiveFronds(40, 6)"};
    const Building cube = in_a_box("primitiveCube()");
    const Box scope = box_grown(measure(&cube).bounds, 1e-5);
    for (size_t i = 0; i < COUNT_OF(PARTS); i++) {
        const Building part = in_a_box(PARTS[i]);
        const Box bounds = measure(&part).bounds;
        CHECK(part.triangles > 0);
        CHECK_EQUAL(vec3_distance(box_nearest(scope, bounds.min), bounds.min), 0);
        CHECK_EQUAL(vec3_distance(box_nearest(scope, bounds.max), bounds.max), 0);
    }
}

// Its corners lie between 0.8 and 1 of the radius, so its volume is 0.64 to 1 of the cones'.
static void a_lump_is_a_closed_solid_within_its_profile(void) {
    const Building lump = in_a_box("primitiveLump(" SPINDLE ", 24, 15)");
    const Measures measures = measure(&lump);
    CHECK(measures.closed);
    CHECK_NEAR(measures.volume / (PI * 2 * 2 * 6 / 3), 0.82, 0.18);
}

// The drum's radius is 2 m. With 200 clumps each has a radius of at most 0.26 m, and lies up to
// 1.25 of that inside; leaves reach 1.05 of it from there.
static void leaves_lie_near_the_surface(void) {
    const Building cube = in_a_box("primitiveCube()");
    const Vec2 axis = vec3_to_map(box_centre(measure(&cube).bounds));
    const Building crown = in_a_box("primitiveFoliage(" DRUM ", 200, 400, 0.01)");
    for (size_t i = 0; i < crown.triangles; i++) {
        Vec3 corners[3];
        triangle_of(only_submesh(&crown), i, corners);
        CHECK_NEAR(vec2_distance(vec3_to_map(corners[0]), axis), 2, 2.3 * 0.26 + 0.04);
    }
}

static void the_variant_alone_decides_the_form(void) {
    static const char *const PARTS[] = {"primitiveFoliage(" DRUM ", 5, 30, 0.1",
                                        "primitiveBranches(" DRUM ", 6, 0.05",
                                        "primitiveLump(" SPINDLE ", 5, 2", "primitiveFronds(5, 3"};
    for (size_t i = 0; i < COUNT_OF(PARTS); i++) {
        const char *first = text_format(arena, "%s, 1)", PARTS[i]);
        CHECK(are_alike(first, text_format(arena, "set(seedian, 5) %s", first)));
        CHECK(!are_alike(first, text_format(arena, "%s, 2)", PARTS[i])));
    }
}

SUITE(plants, false, TEST(the_arguments_give_the_number_of_triangles),
      TEST(counts_are_kept_within_their_limits), TEST(every_part_stays_in_its_scope),
      TEST(a_lump_is_a_closed_solid_within_its_profile), TEST(leaves_lie_near_the_surface),
      TEST(the_variant_alone_decides_the_form));
