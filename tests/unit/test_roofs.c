#include "testing.h"

static const char ELL[] = "0 0, 16 0, 16 6, 6 6, 6 14, 0 14";
static const char TEE[] = "0 0, 18 0, 18 6, 12 6, 12 14, 6 14, 6 6, 0 6";

static size_t count(const char *lot, const char *successor) {
    const Building building = run_on(lot, successor);
    return nodes_of(&building, "A").count;
}

// On 10 by 6 metres.
static void each_roof_has_its_height_and_volume(void) {
    const struct {
        const char *successor;
        double height, volume;
    } roofs[] = {
        {"roofHip(45)", 3, 9 * 4 + 36},
        {"roofHip(byHeight, 6)", 6, 2 * (9 * 4 + 36)},
        {"roofGable(45)", 3, 9 * 10},
        {"roofGable(45, 0, 0, false, 1)", 5, 25 * 6},
        {"set(roof.ridge, 90) roofGable(45)", 5, 25 * 6},
        // The integral of (10 - 2z)(6 - 2z) from 0 to 1.
        {"set(roof.maxHeight, 1) roofHip(45)", 1, 60 - 16 + 4.0 / 3},
        // Each end loses a pyramid on a triangle of 3 by 1.5, which is 1.5 long.
        {"roofHalfHip(45, 0, 0, 0.5)", 3, 90 - 2 * (2.25 * 1.5 / 3)},
        // Each side gains a gable of 6 by 3, as a pyramid that is 3 long.
        {"roofCrossGable(45)", 3, 90 + 2 * 9},
        {"roofGambrel(atan(2), 2, atan(0.5))", 3, (10 + 2) * 10},
        {"roofMansard(atan(2), 2, atan(0.5))", 3,
         2 * (60 - 16 + 4.0 / 3) + 0.5 * (4 * 4 + 32.0 / 3)},
        {"roofPyramid(45)", 3, 60},
        {"roofCone(byHeight, 5)", 5, 100},
        {"roofShed(45)", 6, 180},
        {"roofShed(byHeight, -2, 1)", 2, 60},
        // One end loses a pyramid on a triangle of 6 by 3, which is 3 long.
        {"roofSideHip(45)", 3, 90 - 9},
        // Each end loses that pyramid, but for its tip, which is half as large each way.
        {"roofDutchGable(45)", 3, 90 - 2 * (9 - 9.0 / 8)},
        {"roofProfile(\"0 0, 0.7 1, 1 0\", 2)", 2, 60},
        {"set(roof.ridge, 45) roofProfile(\"0 0, 1 1\", 2)", 2, 60},
        {"roofProfile(\"0 0, 0.9 1, 1 0\", 2, 0, 3)", 2, 60},
        {"roofProfile(\"0 1, 0.5 0.5, 1 1\", 2)", 2, 90},
        {"roofParapet(1, 0.5)", 1, 60 - 45 * 0.9},
    };
    for (size_t i = 0; i < COUNT_OF(roofs); i++) {
        const Building building = run(roofs[i].successor);
        const Measures found = measure(&building);
        CHECK(found.closed && found.sound && !building.fallbacks);
        CHECK_NEAR(building.height, roofs[i].height, 1e-5);
        CHECK_NEAR(found.volume, roofs[i].volume, 1e-3);
    }
}

static void domes_and_barrels_are_near_their_curves(void) {
    Building building = run("s(6, 0, 6) primitiveDisk(64) roofDome()");
    CHECK_NEAR(measure(&building).volume, 2 * PI * 27 / 3, 1.2);
    building = run("roofBarrel(3)");
    CHECK_NEAR(measure(&building).volume, PI * 9 / 2 * 10, 1.2);
}

static void gables_close_the_wings(void) {
    CHECK_EQUAL(count(ELL, "roofGable(40) comp(f) { vertical: A }"), 2);
    CHECK_EQUAL(count(TEE, "roofGable(40) comp(f) { vertical: A }"), 3);
    const Building building = run_on(TEE, "roofGable(45) comp(f) { gable: A }");
    CHECK_TEXT(sizes_of(&building, "A", 0), "6 6 6");
    CHECK_TEXT(sizes_of(&building, "A", 1), "3 3 3");
}

static void a_jog_in_a_gable_wall_does_not_hip_it(void) {
    const Building building = run_on("0 0, 12 0, 12 2, 12.3 2, 12.3 6, 0 6", "roofGable(45)");
    CHECK_NEAR(building.height, 3, 1e-5);
    CHECK_NEAR(measure(&building).volume, 9 * 12 + 0.3 * (9 - 2), 1e-3);
}

static void edges_are_eaves_ridges_hips_and_valleys(void) {
    const char *const cases[][2] = {{"eave", "6"}, {"ridge", "2"}, {"hip", "5"}, {"valley", "1"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        CHECK_TEXT(text_format(arena, "%zu",
                               count(ELL, text_format(arena, "roofHip(40) comp(e) { %s: A }",
                                                      cases[i][0]))),
                   cases[i][1]);
    }
    CHECK_EQUAL(count(ELL, "roofGable(40, 0.5, 0.5) comp(e) { verge: A }"), 4);
    CHECK_EQUAL(count(ELL, "roofGable(40, 0.5, 0.5) comp(e) { eave: A }"), 4);
}

static void overhangs_are_measured_on_the_slope(void) {
    Building building = run("roofGable(30, 1, 0.5)");
    CHECK_TEXT(vector_text(measure(&building).bounds.min), "-0.5 -0.5 -6.87");
    building = run("roofGable(30, 1, 0.5) comp(f) { gable: A }");
    CHECK_TEXT(vector_text(measure(&building).bounds.min), "0 0 -6");
    building = run("roofHip(30, 1)");
    CHECK_TEXT(vector_text(measure(&building).bounds.max), "10.87 1.73 0.87");
}

static void awkward_outlines_get_true_roofs(void) {
    const char *const lots[] = {
        "0 0, 8 0, 8 8, 0 8",
        "0 0, 4 0, 10 0, 10 3, 10 6, 0 6",
        "0 0, 5 0, 5 0.001, 10 0.001, 10 6, 0 6",
        "4 0, 8 0, 8 4, 12 4, 12 8, 8 8, 8 12, 4 12, 4 8, 0 8, 0 4, 4 4",
        "0 0, 12 0, 12 12, 0 12 / 4 4, 4 8, 8 8, 8 4",
        "0 0, 20 0, 20 12, 0 12 / 4 4, 4 8, 8 8, 8 4 / 12 4, 12 8, 16 8, 16 4",
        "0 0, 10 0, 10 10, 0 10 / 5 0, 3 4, 7 4",
        "0 0, 40 0, 0 0.3",
    };
    for (size_t i = 0; i < COUNT_OF(lots); i++) {
        const Building building = run_on(lots[i], "roofHip(60)");
        const Polygon lot = outline(lots[i]);
        const Measures found = measure(&building);
        CHECK(found.closed && found.sound && !building.fallbacks);
        // The slopes are twice the plan, and the bottom is the plan.
        CHECK_NEAR(found.area, 3 * polygon_area(&lot), 1e-3);
    }
}

// The ridge at 6 m runs along the inner wall of the first wing.
static void a_profile_crosses_wings_and_courts(void) {
    const char *gable = "set(roof.ridge, 0) roofProfile(\"0 0, 0.5 1, 1 0\", 6)";
    Building building = run_on("0 0, 16 0, 16 6, 6 6, 6 12, 0 12", gable);
    CHECK(measure(&building).closed && measure(&building).sound);
    CHECK_NEAR(measure(&building).volume, 18 * 16 + 18 * 6, 1e-3);
    building = run_on("0 0, 12 0, 12 12, 0 12 / 4 4, 4 8, 8 8, 8 4", gable);
    CHECK(measure(&building).closed && measure(&building).sound);
    CHECK_NEAR(measure(&building).volume, 36 * 12 - 16 * 5, 1e-3);
}

static void a_profile_that_runs_backward_is_refused(void) {
    const Building building = run("roofProfile(\"0 0, 0.7 1, 0.5 1, 1 0\", 2)");
    CHECK_HAS(first_problem(&building), "x rises from 0 to 1");
}

static void party_walls_become_firewalls(void) {
    const Polygon lots[] = {outline("0 0, 6 0, 6 12, 0 12"), outline("6 0, 12 0, 12 12, 6 12"),
                            outline("12 0, 18 0, 18 12, 12 12")};
    const District district = district_of(lots, 3, NULL, 0);
    const Database *database = rules("<rule id='lot' symbol='Lot'><do>set(roof.firewalls, true) "
                                     "roofGable(45, 1, 1)</do></rule>");
    const Building middle = derive_site(database, &district, 1, "");
    CHECK_NEAR(middle.height, 6, 1e-4);
    CHECK_NEAR(box_size(measure(&middle).bounds).x, 6, 1e-4);
    // The free end of the terrace is a gable too, and has its overhang.
    const Building end = derive_site(database, &district, 0, "");
    CHECK_NEAR(end.height, 6, 1e-4);
    CHECK_NEAR(box_size(measure(&end).bounds).x, 7, 1e-4);
}

SUITE(roofs, false, TEST(each_roof_has_its_height_and_volume),
      TEST(domes_and_barrels_are_near_their_curves), TEST(gables_close_the_wings),
      TEST(a_jog_in_a_gable_wall_does_not_hip_it), TEST(edges_are_eaves_ridges_hips_and_valleys),
      TEST(overhangs_are_measured_on_the_slope), TEST(awkward_outlines_get_true_roofs),
      TEST(a_profile_crosses_wings_and_courts), TEST(a_profile_that_runs_backward_is_refused),
      TEST(party_walls_become_firewalls));
