// Roofs on the hard outlines and on every polygon of the real sets.
#include "roof_probe.h"

static const double PITCH = 35;

// Floats cannot hold the slope of a sliver, so the error is taken as a height across the triangle.
static bool slopes_are_true(const Building *building) {
    for (size_t t = 0; building->submeshes.count && t < building->submeshes.items[0].triangle_count;
         t++) {
        Vec3 corners[3];
        triangle_of(&building->submeshes.items[0], t, corners);
        const Vec3 twice =
            vec3_cross(vec3_sub(corners[1], corners[0]), vec3_sub(corners[2], corners[0]));
        const double around = vec3_distance(corners[0], corners[1]) +
                              vec3_distance(corners[1], corners[2]) +
                              vec3_distance(corners[2], corners[0]);
        const double error = fabs(acos(clamped(vec3_unit(twice).y, -1, 1)) - radians(PITCH));
        const bool bottom = greater(greater(corners[0].y, corners[1].y), corners[2].y) < 1e-6;
        if (!bottom && error > radians(0.05) && error * 2 * vec3_length(twice) / around > 1e-4) {
            return false;
        }
    }
    return true;
}

static size_t count_wrong(const char *roof, const City *city, size_t *total) {
    const Database *database =
        rules(text_format(arena, "<rule id='lot' symbol='Lot'><do>%s</do></rule>", roof));
    const Wishes wishes = wishes_for(database, NULL, "", 0);
    size_t wrong = 0;
    Arena own = {0};
    for (size_t i = 0; i < city->district.site_count; i++) {
        for (size_t l = 0; l < city->district.sites[i].lots.count; l++) {
            Site site = city->district.sites[i];
            site.lots.items += l;
            site.lots.count = 1;
            Building building;
            const bool derived =
                building_derive(&own, database, &city->district, &site, &wishes, &building);
            const Measures found = measure(&building);
            const double area = polygon_area(&site.lots.items[0].outline);
            if (!derived || building.fallbacks || !found.closed || !found.sound ||
                fabs(found.plan_area - area) > 1e-3 * area ||
                (text_starts_with(roof, "roofHip") && !slopes_are_true(&building))) {
                printf("\n    %s is wrong on %s: closed %d, sound %d, fallbacks %zu, plan %g of %g",
                       roof, site.id, found.closed, found.sound, building.fallbacks,
                       found.plan_area, area);
                wrong++;
            }
            ++*total;
            arena_reset(&own);
        }
    }
    arena_free(&own);
    return wrong;
}

static void check_sets(int first, int last, double allowed) {
    const char *const roofs[] = {"roofHip(35)", "roofGable(35)", "roofMansard(70, 3, 20)"};
    size_t wrong[3] = {0};
    size_t total = 0;
    for (int set = first; set <= last; set++) {
        const City city = real_city(rules(""), set);
        for (size_t r = 0; r < COUNT_OF(roofs); r++) {
            wrong[r] += count_wrong(roofs[r], &city, &total);
        }
    }
    total /= COUNT_OF(roofs);
    printf("\n    of %zu: %zu hipped, %zu gabled and %zu mansard are wrong ", total, wrong[0],
           wrong[1], wrong[2]);
    CHECK(total >= 173);
    for (size_t r = 0; r < COUNT_OF(roofs); r++) {
        CHECK((double)wrong[r] <= allowed * (double)total);
    }
}

static void all_hard_outlines_get_true_roofs(void) {
    check_sets(HARD_OUTLINES, HARD_OUTLINES, 0);
}

static void real_outlines_get_true_roofs(void) {
    check_sets(0, REAL_SETS - 1, 0.001);
}

// Every n-th outline of a set gets the n-th of these.
static void no_overhang_faces_down(void) {
    const char *const roofs[] = {"roofHip(45, 0.4)", "roofGable(30, 0.9, 0.5)",
                                 "roofHalfHip(40, 0.5, 0.3)", "roofDutchGable(35, 0.6)",
                                 "roofProfile(\"0 0, 0.7 1, 1 0\", 2, 0.4)"};
    const Database *databases[COUNT_OF(roofs)];
    for (size_t r = 0; r < COUNT_OF(roofs); r++) {
        databases[r] = rules(text_format(
            arena, "<rule id='lot' symbol='Lot'><do>%s comp(f) { slope: A }</do></rule>",
            roofs[r]));
    }
    const Wishes wishes = wishes_for(databases[0], NULL, "", 0);
    Arena own = {0};
    for (int set = 0; set <= HARD_OUTLINES; set++) {
        const City city = real_city(databases[0], set);
        for (size_t i = 0; i < city.district.site_count; i++) {
            const Site *site = &city.district.sites[i];
            Building building;
            CHECK(building_derive(&own, databases[i % COUNT_OF(roofs)], &city.district, site,
                                  &wishes, &building));
            CHECK_TEXT(count_facing_down(&building) ? site->id : "all up", "all up");
            arena_reset(&own);
        }
    }
    arena_free(&own);
}

static void the_reference_building_has_its_counts(void) {
    const Database *database = load_sources(&(RuleSource){data_path("bench/reference.xml"), 0}, 1);
    const Polygon lot = polygon_rectangle(arena, 30, 15);
    const Wishes wishes = wishes_for(database, NULL, "", 0);
    const Building building = derive_on(database, &lot, &wishes);
    CHECK_EQUAL(building.leaves, 3025);
    CHECK_EQUAL(building.triangles, 23336);
}

SUITE(real_roofs, true, TEST(all_hard_outlines_get_true_roofs), TEST(real_outlines_get_true_roofs),
      TEST(no_overhang_faces_down), TEST(the_reference_building_has_its_counts));
