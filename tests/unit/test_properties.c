// What must hold on any outline.
#include "gis/repair.h"
#include "testing.h"

enum { ROUNDS = 150 };

static const Database *one_rule(const char *successor) {
    return rules(text_format(arena, "<rule id='lot' symbol='Lot'><do>%s</do></rule>", successor));
}

static Measures measure_on(const Database *database, const Polygon *lot, uint64_t seed) {
    const Wishes wishes = wishes_for(database, NULL, "", seed);
    const Building building = derive_on(database, lot, &wishes);
    CHECK_TEXT(first_problem(&building), "none");
    return measure(&building);
}

// Cuts of 2 and 4 m run along edges and through corners of the square outlines.
static void splits_conserve_area(void) {
    const Database *database = one_rule("split(x) { 4: split(z) { 2: A }* | ~rand(1, 5): "
                                        "rotateScope(0, rand(90), 0) split(z) { ~3: A }* }*");
    for (uint64_t i = 0; i < ROUNDS; i++) {
        const Polygon lot = random_outline();
        const Measures found = measure_on(database, &lot, i);
        CHECK(found.sound);
        CHECK_NEAR(found.plan_area, polygon_area(&lot), 1e-3);
        CHECK_NEAR(found.area, polygon_area(&lot), 1e-3);
    }
}

static void splits_conserve_volume_and_cap_their_cuts(void) {
    const char *const solids[] = {"extrude(5)", "roofHip(40)", "roofGable(50)"};
    const char cuts[] = "split(x) { 4: split(y) { 2: A }* | ~3: rotateScope(rand(90), rand(90), 0) "
                        "split(z) { ~4: A }* }*";
    for (size_t s = 0; s < COUNT_OF(solids); s++) {
        const Database *whole = one_rule(solids[s]);
        const Database *cut = one_rule(text_format(arena, "%s %s", solids[s], cuts));
        for (uint64_t i = 0; i < ROUNDS / 3; i++) {
            const Polygon lot = random_outline();
            const Measures before = measure_on(whole, &lot, i);
            const Measures after = measure_on(cut, &lot, i);
            CHECK(before.closed && before.sound && before.volume > 0);
            CHECK(after.closed);
            CHECK(after.sound);
            CHECK_NEAR(after.volume, before.volume, 1e-2);
        }
    }
}

static void roofs_are_closed_and_cover_their_plan_once(void) {
    const char *const roofs[] = {"roofHip(35)",        "roofGable(35)",
                                 "roofMansard(70, 3)", "roofGambrel(70, 3)",
                                 "roofHalfHip(40)",    "roofCrossGable(35)",
                                 "roofDome(4)",        "roofShed(20)",
                                 "roofParapet(1)",     "set(roof.maxHeight, 2) roofHip(45)"};
    for (size_t r = 0; r < COUNT_OF(roofs); r++) {
        const Database *database = one_rule(roofs[r]);
        for (uint64_t i = 0; i < ROUNDS; i++) {
            const Polygon lot = random_outline();
            const Measures found = measure_on(database, &lot, i);
            CHECK(found.closed && found.sound && found.volume > 0);
            CHECK_NEAR(found.plan_area, polygon_area(&lot), 1e-2);
        }
    }
}

static void an_offset_parts_the_plan_in_two(void) {
    const Database *database = one_rule("offset(-rand(0.5, 6))");
    for (uint64_t i = 0; i < ROUNDS; i++) {
        const Polygon lot = random_outline();
        const Measures found = measure_on(database, &lot, i);
        CHECK_NEAR(found.plan_area, polygon_area(&lot), 1e-3);
        CHECK_NEAR(found.area, polygon_area(&lot), 1e-3);
    }
}

// Moved, turned, started elsewhere and perhaps reversed, and then taken in as a file's would be.
static Polygon disguised(Geos *geos, const Polygon *lot) {
    const double angle = uniform(0, 2 * PI);
    const Vec2 shift = {uniform(-300, 300), uniform(-300, 300)};
    Polygon moved = {0};
    for (size_t r = 0; r < lot->rings.count; r++) {
        const Ring ring = lot->rings.items[r];
        Points points = {0};
        for (uint32_t i = 0, start = below(ring.count); i < ring.count; i++) {
            const Vec2 at = lot->points.items[ring.first + (start + i) % ring.count];
            PUSH(arena, points,
                 vec2_step(vec2_step(shift, at, cos(angle)), vec2_left(at), sin(angle)));
        }
        polygon_add_ring(arena, &moved, points.items, points.count);
    }
    moved = below(2) ? polygon_reversed(arena, &moved) : moved;
    return repair_outline(arena, geos, &(Polygons){&moved, 1, 1}).polygons.items[0];
}

static void check_invariance(const Database *database, const char *goals, int rounds) {
    Geos *geos = geos_start();
    for (int i = 0; i < rounds; i++) {
        const Polygon lot = random_outline();
        const Polygon other = disguised(geos, &lot);
        const District districts[] = {district_of(&lot, 1, NULL, 0),
                                      district_of(&other, 1, NULL, 0)};
        const Building a = derive_site(database, &districts[0], 0, goals);
        const Building b = derive_site(database, &districts[1], 0, goals);
        CHECK_EQUAL(b.leaves, a.leaves);
        CHECK_EQUAL(b.triangles, a.triangles);
        CHECK_NEAR(b.height, a.height, 1e-3);
        CHECK_NEAR(measure(&b).area, measure(&a).area, 1e-4 * measure(&a).area);
    }
    geos_finish(geos);
}

static void results_do_not_depend_on_place_direction_or_start(void) {
    check_invariance(one_rule("[ extrude(7) comp(f) { front: split(x) { ~2: A }* | side: split(y) "
                              "{ 2: A } } ] roofGable(40, 0.3, 0.3)"),
                     "", ROUNDS);
    check_invariance(one_rule("[ roofHip(30) A ] roofMansard(70, 2) A"), "", ROUNDS);
}

static void nor_do_those_of_the_shipped_rules(void) {
    check_invariance(shipped_rules(), "year=1890 longitude=20 latitude=50 period=classical", 20);
}

SUITE(properties, false, TEST(splits_conserve_area),
      TEST(splits_conserve_volume_and_cap_their_cuts),
      TEST(roofs_are_closed_and_cover_their_plan_once), TEST(an_offset_parts_the_plan_in_two),
      TEST(results_do_not_depend_on_place_direction_or_start),
      TEST(nor_do_those_of_the_shipped_rules));
