// Rule selection as a building sees it (Wonka 2003, 5.2).
#include "testing.h"

#include <gsl/gsl_cdf.h>

// Figure 8: six rules for a window that is 1.5 m wide.
static const char FIGURE_8[] =
    "<attribute name='simple' type='number'/><attribute name='wood' type='number'/><attribute "
    "name='blind' type='number'/>"
    "<rule id='lot' symbol='Lot'><do>s(1.5, 0, 1) WIN</do></rule>"
    "<rule id='1' symbol='WIN'><when attr='simple' is='1'/><do>A</do></rule>"
    "<rule id='2' symbol='WIN'><when attr='simple' is='0.9'/><do>A</do></rule>"
    "<rule id='3' symbol='WIN'><when attr='simple' is='0.7'/><do>A</do></rule>"
    "<rule id='4' symbol='WIN'><when attr='simple' is='0.3'/><do>A</do></rule>"
    "<rule id='5' symbol='WIN'><when attr='simple' is='0.2'/><when attr='scope.sx' "
    "is='2..5'/><do>A</do></rule>"
    "<rule id='6' symbol='WIN'><when attr='simple' is='1'/><when attr='blind' is='1' "
    "contain='true'/><do>A</do></rule>";

static const char *winner(const Database *database, const char *goals, uint64_t seed,
                          const char *symbol) {
    const Building building = derive(database, goals, seed);
    const Rule *rule = node_of(&building, symbol)->rule;
    return rule ? rule->id : "none";
}

// All that win under some seed.
static const char *winners(const Database *database, const char *goals) {
    Names ids = {0};
    for (uint64_t seed = 0; seed < 200; seed++) {
        names_intern(arena, &ids, winner(database, goals, seed, "WIN"));
    }
    SORT(ids.list, compare_strings);
    return text_join(arena, &ids.list, " ");
}

static void an_interval_excludes_values(void) {
    CHECK_TEXT(winners(rules(FIGURE_8), "simple=0.5..1"), "1 2 3");
}

static void a_size_excludes_intervals(void) {
    CHECK_TEXT(winners(rules(FIGURE_8), "simple=0..0.5"), "4");
}

static void defaults_change_nothing(void) {
    const Database *database = rules(FIGURE_8);
    for (uint64_t seed = 0; seed < 50; seed++) {
        CHECK_TEXT(winner(database, "wood=1", seed, "WIN"), winner(database, "", seed, "WIN"));
    }
}

static void containment_excludes_from_the_default(void) {
    const Database *database = rules(FIGURE_8);
    CHECK_TEXT(winners(database, "simple=1"), "1");
    CHECK_TEXT(winners(database, "simple=1 blind=0..1"), "1");
    CHECK_TEXT(winners(database, "simple=1 blind=1"), "1 6");
}

static void a_goal_that_contains_needs_rules_inside_it(void) {
    const Database *database =
        rules("<attribute name='a' type='number'/>"
              "<style name='s'><set attr='a' is='2..5' contain='true'/></style>"
              "<rule id='lot' symbol='Lot'><when attr='a' is='3'/><do>WIN</do></rule>"
              "<rule id='inside' symbol='WIN'><when attr='a' is='2..4'/><do>A</do></rule>"
              "<rule id='across' symbol='WIN'><when attr='a' is='4..6'/><do>A</do></rule>"
              "<rule id='silent' symbol='WIN'><do>A</do></rule>");
    CHECK_TEXT(winners(database, ""), "inside");
    CHECK_TEXT(winners(database, "a=2..5"), "across inside silent");
}

static void a_shape_without_a_rule_is_reported_with_the_attribute_to_blame(void) {
    const Building building = derive(rules(FIGURE_8), "simple=0.5", 0);
    CHECK_EQUAL(building.unmatched, 1);
    CHECK(node_of(&building, "WIN")->leaf);
    CHECK_HAS(first_problem(&building), "no rule for 'WIN' matches, because of simple=0.5");
}

static const char WEIGHTED[] =
    "<attribute name='a' type='number' dist='normal(0, 1)'/>"
    "<rule id='lot' symbol='Lot'><do>split(x) { ~2: WIN }*</do></rule>"
    "<rule id='0' symbol='WIN'><when attr='a' is='-1..1'/><do>A</do></rule>"
    "<rule id='1' symbol='WIN' weight='3'><when attr='a' is='0..2'/><do>A</do></rule>"
    "<rule id='2' symbol='WIN' weight='2' aspect='window'><when attr='a' "
    "is='2..'/><do>A</do></rule>"
    "<rule id='3' symbol='WIN' weight='0.5'><do>A</do></rule>";

static void rules_win_in_proportion_to_weight_times_density(void) {
    enum { SEEDS = 10000 };
    const Database *database = rules(WEIGHTED);
    const double shares[] = {1, 3 * exp(-0.5), 2 * exp(-2), 0.5};
    double wins[4] = {0};
    for (uint64_t seed = 0; seed < SEEDS; seed++) {
        wins[*winner(database, "", seed, "WIN") - '0']++;
    }
    double chi_square = 0;
    for (int i = 0; i < 4; i++) {
        const double expected = SEEDS * shares[i] / (shares[0] + shares[1] + shares[2] + shares[3]);
        chi_square += (wins[i] - expected) * (wins[i] - expected) / expected;
    }
    printf("chi-square %.2f ", chi_square);
    CHECK(gsl_cdf_chisq_Q(chi_square, 3) > 0.01);
}

static void equal_shapes_get_the_same_rule(void) {
    const Database *database = rules(WEIGHTED);
    for (uint64_t seed = 0; seed < 100; seed++) {
        const Building building = derive(database, "", seed);
        const Nodes windows = nodes_of(&building, "WIN");
        CHECK_EQUAL(windows.count, 5);
        for (size_t i = 1; i < windows.count; i++) {
            CHECK(windows.items[i]->rule == windows.items[0]->rule);
        }
    }
}

static void without_coherence_each_shape_draws_for_itself(void) {
    const Database *database = rules(
        "<rule id='lot' symbol='Lot'><do>coherent(false) split(x) { '0.001: WIN }*</do></rule>"
        "<rule id='rare' symbol='WIN'><do>Rare</do></rule>"
        "<rule id='usual' symbol='WIN' weight='3'><do>Usual</do></rule>");
    const Building building = derive(database, "", 1);
    // A quarter of 1000, within four standard deviations of 13.7.
    CHECK(fabs((double)nodes_of(&building, "Rare").count - 250) < 55);
}

static void a_new_rule_changes_only_the_buildings_in_which_it_wins(void) {
    const Database *before = rules(WEIGHTED);
    const Database *after = rules(text_format(
        arena, "<rule id='new' symbol='WIN' aspect='other'><do>A</do></rule>%s", WEIGHTED));
    int wins = 0;
    for (uint64_t seed = 0; seed < 500; seed++) {
        const char *now = winner(after, "", seed, "WIN");
        wins += text_equal(now, "new");
        CHECK(text_equal(now, "new") || text_equal(now, winner(before, "", seed, "WIN")));
    }
    CHECK(wins > 60 && wins < 160);
}

static const char STYLED[] =
    "<attribute name='year' type='int'/><attribute name='floors' type='int' default='3..6' "
    "settle='true'/>"
    "<attribute name='ornament' type='number' default='0'/>"
    "<style name='old'><when attr='year' is='..1900'/><set attr='floors' is='2'/><set "
    "attr='ornament' is='0.5..1'/></style>"
    "<style name='new' extends='old'><when attr='year' is='1950..'/><set attr='floors' "
    "is='9'/></style>"
    "<rule id='lot' symbol='Lot'><do>extrude(floors) s(ornament, '1, '1) Box</do></rule>";

static void the_matcher_picks_a_style_and_flags_beat_it(void) {
    const Database *database = rules(STYLED);
    Building building = derive(database, "year=1880", 0);
    CHECK_TEXT(building.style, "old");
    CHECK_EQUAL(building.height, 2);
    building = derive(database, "year=1990", 0);
    CHECK_EQUAL(building.height, 9);
    CHECK(node_of(&building, "Box")->scope.size.x >= 0.5);
    CHECK_EQUAL(derive(database, "year=1990 floors=4", 0).height, 4);
}

static void a_settled_goal_is_the_point_that_expressions_read(void) {
    const Database *database = rules(STYLED);
    unsigned seen = 0;
    for (uint64_t seed = 0; seed < 40; seed++) {
        const Building building = derive(database, "year=1920", seed);
        CHECK(!building.style);
        CHECK_TEXT(building.goals.items[1].range, text_format(arena, "%d", (int)building.height));
        seen |= 1U << (int)building.height;
    }
    CHECK_EQUAL(seen, 8 + 16 + 32 + 64);
}

static void an_aspects_seed_redraws_that_aspect_alone(void) {
    const Database *database =
        rules("<attribute name='h' type='number' default='1..9'/>"
              "<attribute name='w' type='number' default='1..9' aspect='window'/>"
              "<rule id='lot' symbol='Lot'><do>s(w, h, rand()) Box</do></rule>");
    const Polygon lot = outline("0 0, 1 0, 1 1");
    Wishes wishes = wishes_for(database, NULL, "", 5);
    const Building before = derive_on(database, &lot, &wishes);
    wishes.aspect_seeds = (uint64_t[]){5, 5, 9};
    const Building after = derive_on(database, &lot, &wishes);
    const Vec3 change =
        vec3_sub(node_of(&after, "Box")->scope.size, node_of(&before, "Box")->scope.size);
    CHECK(change.x != 0 && change.y == 0 && change.z == 0);
}

SUITE(selection, false, TEST(an_interval_excludes_values), TEST(a_size_excludes_intervals),
      TEST(defaults_change_nothing), TEST(containment_excludes_from_the_default),
      TEST(a_goal_that_contains_needs_rules_inside_it),
      TEST(a_shape_without_a_rule_is_reported_with_the_attribute_to_blame),
      TEST(rules_win_in_proportion_to_weight_times_density), TEST(equal_shapes_get_the_same_rule),
      TEST(without_coherence_each_shape_draws_for_itself),
      TEST(a_new_rule_changes_only_the_buildings_in_which_it_wins),
      TEST(the_matcher_picks_a_style_and_flags_beat_it),
      TEST(a_settled_goal_is_the_point_that_expressions_read),
      TEST(an_aspects_seed_redraws_that_aspect_alone));
