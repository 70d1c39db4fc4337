// Overhangs and offsets turn no short edge inside out.
#include "roof_probe.h"

static const char *const ROOFS[] = {
    "roofHip(45, 0.4)",
    "roofGable(30, 0.9, 0.5)",
    "roofHalfHip(40, 0.5, 0.3)",
    "roofCrossGable(40, 0.5, 0.3)",
    "roofSideHip(35, 0.6, 0.3)",
    "roofDutchGable(35, 0.6)",
    "roofGambrel(70, 2, 20, 0.3, 0.3)",
    "roofPyramid(byHeight, 4, 0.4)",
    "roofShed(10, 0, 0.5)",
    "set(roof.ridge, 30) roofProfile(\"0 0, 0.7 1, 1 0\", 2, 0.4, 2)",
};

static const Database *covering_rules(const char *roof) {
    return rules(
        text_format(arena,
                    "<rule id='lot' symbol='Lot'><do>%s comp(f) { slope: A | deck: A }</do>"
                    "</rule>",
                    roof));
}

// Each corner is kept, chamfered, rounded or notched, by a few centimetres.
static Polygon with_short_edges(const Polygon *plain) {
    Polygon polygon = {0};
    for (size_t r = 0; r < plain->rings.count; r++) {
        const Ring ring = plain->rings.items[r];
        Points points = {0};
        for (uint32_t i = ring.first; i < ring.first + ring.count; i++) {
            const Vec2 at = plain->points.items[i];
            const double size = uniform(0.02, 0.25);
            const Vec2 in = vec2_unit(polygon_edge(plain, polygon_previous(plain, i)));
            const Vec2 start = vec2_step(at, in, -size);
            const Vec2 end = vec2_step(at, vec2_unit(polygon_edge(plain, i)), size);
            const unsigned steps = below(5);
            const bool notched = steps == 2 && fabs(vec2_turn(start, at, end)) > 0.5 * size * size;
            const Vec2 pull =
                notched ? vec2_sub(vec2_scale(vec2_add(start, end), 1.5), vec2_scale(at, 2)) : at;
            for (unsigned k = 0; k <= steps; k++) {
                const double share = steps ? (double)k / steps : 0;
                const Vec2 point =
                    vec2_mix(vec2_mix(start, pull, share), vec2_mix(pull, end, share), share);
                PUSH(arena, points, steps ? point : at);
            }
        }
        polygon_add_ring(arena, &polygon, points.items, points.count);
    }
    return polygon;
}

static Polygon random_rough_outline(void) {
    for (;;) {
        const Polygon plain = random_outline();
        const Polygon rough = with_short_edges(&plain);
        if (polygon_is_sound(&rough)) {
            return rough;
        }
    }
}

// The corners of the court are cut by 0.1 m, which the eaves swallow: they leave a plain rectangle.
static void the_eaves_keep_their_reach_past_a_short_edge(void) {
    const Building building =
        run_on("0 0, 12 0, 12 9, 0 9 / 3.1 3, 3 3.1, 3 5.9, 3.1 6, 8.9 6, 9 5.9, 9 3.1, 8.9 3",
               "roofHip(60, 1) comp(f) { slope: A }");
    CHECK_EQUAL(count_facing_down(&building), 0);
    CHECK_NEAR(measure(&building).plan_area, 13 * 10 - 5 * 2, 1e-3);
    CHECK_NEAR(measure(&building).area, 2 * (13 * 10 - 5 * 2), 1e-3);
}

static void no_slope_faces_down_on_random_outlines(void) {
    for (size_t r = 0; r < COUNT_OF(ROOFS); r++) {
        const Database *database = covering_rules(ROOFS[r]);
        const Wishes wishes = wishes_for(database, NULL, "", 0);
        size_t inverted = 0;
        size_t bare = 0;
        for (int trial = 0; trial < 60; trial++) {
            const Polygon lot = random_rough_outline();
            const Building building = derive_on(database, &lot, &wishes);
            const double beyond = measure(&building).plan_area - polygon_area(&lot);
            inverted += count_facing_down(&building) > 0;
            bare += !building.fallbacks && beyond < 0.02 * polygon_perimeter(&lot);
        }
        CHECK_TEXT(inverted || bare
                       ? text_format(arena, "%s: %zu inverted, %zu bare", ROOFS[r], inverted, bare)
                       : "sound",
                   "sound");
    }
}

static void no_offset_faces_down_on_random_outlines(void) {
    const char *const offsets[] = {"offset(0.4, inside)", "offset(-0.4)"};
    for (size_t i = 0; i < COUNT_OF(offsets); i++) {
        const Database *database =
            rules(text_format(arena, "<rule id='lot' symbol='Lot'><do>%s</do></rule>", offsets[i]));
        const Wishes wishes = wishes_for(database, NULL, "", 0);
        for (int trial = 0; trial < 60; trial++) {
            const Polygon lot = random_rough_outline();
            const Building building = derive_on(database, &lot, &wishes);
            CHECK_EQUAL(count_facing_down(&building), 0);
            CHECK(measure(&building).plan_area > polygon_area(&lot) - 1e-2);
        }
    }
}

SUITE(overhangs, false, TEST(the_eaves_keep_their_reach_past_a_short_edge),
      TEST(no_slope_faces_down_on_random_outlines), TEST(no_offset_faces_down_on_random_outlines));
