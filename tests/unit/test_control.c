// The control grammar (Wonka 2003, 5.1).
#include "testing.h"

#include <string.h>

static const char *located(const char *text, uint32_t total) {
    Locator locator;
    const char *problem = locator_parse(arena, text, &locator);
    char *marks = NEW_ARRAY(arena, char, total + 1);
    for (uint32_t i = 0; !problem && i < total; i++) {
        marks[i] = locator_has(&locator, i, total) ? '#' : '.';
    }
    return problem ? problem : marks;
}

static void locators_pick_their_cells(void) {
    const char *const cases[][2] = {
        {"all", "#######"},      {"first", "#......"},        {"last", "......#"},
        {"middle", "...#..."},   {"even", "#.#.#.#"},         {"odd", ".#.#.#."},
        {"2", "..#...."},        {"-2", ".....#."},           {"1..-2", ".#####."},
        {"0, 3, -1", "#..#..#"}, {"1../3", ".#..#.."},        {"..2", "###...."},
        {"mirror 1", ".#...#."}, {"outward 0..1", "..###.."}, {"outward odd", "#.#.#.#"},
        {"outward 0", "..##.."}, {"mirror even", "#.##.#"},   {"9", "..."},
        {"1..-2", ".."}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        CHECK_TEXT(located(cases[i][0], (uint32_t)strlen(cases[i][1])), cases[i][1]);
    }
    CHECK_HAS(located("frist", 3), "did you mean 'first'");
    CHECK_HAS(located("3..1", 3), "not a locator");
    CHECK_HAS(located("0../0", 3), "not a locator");
}

static const char FIGURE_7[] =
    "<attribute name='door' type='bool'/><attribute name='balcony' type='bool'/><attribute "
    "name='pattern' type='int'/>"
    "<rule id='facade' symbol='Lot' control='FACADE_CONTROL'><do>s(12, 9, 0) grid(x: {~3}*, y: "
    "{~3}*) { Tile }</do></rule>"
    "<rule id='tile.plain' symbol='Tile'><do>Plain</do></rule>"
    "<rule id='tile.door' symbol='Tile'><when attr='door' is='true' "
    "contain='true'/><do>Door</do></rule>"
    "<rule id='tile.balcony' symbol='Tile'><when attr='balcony' is='true' "
    "contain='true'/><do>Balcony</do></rule>"
    "<control id='facade' symbol='FACADE_CONTROL'><call symbol='DOOR_PATTERN'/>"
    "  <call symbol='RANDOM_PATTERN'/><call symbol='RANDOM_PATTERN'/><call "
    "symbol='RANDOM_PATTERN'/></control>"
    "<control id='pattern.cornice' symbol='RANDOM_PATTERN'><set row='last' attr='pattern' "
    "is='1'/></control>"
    "<control id='pattern.band' symbol='RANDOM_PATTERN'><set row='1' attr='pattern' "
    "is='2'/></control>"
    "<control id='pattern.balcony' symbol='RANDOM_PATTERN'><set col='1..' attr='balcony' is='true' "
    "priority='1'/></control>"
    "<control id='pattern.quoin' symbol='RANDOM_PATTERN'><set col='first, last' attr='pattern' "
    "is='3'/></control>"
    "<control id='pattern.pilaster' symbol='RANDOM_PATTERN'><set col='odd' attr='pattern' "
    "is='4'/></control>"
    "<control id='door' symbol='DOOR_PATTERN'><call symbol='DOOR'/></control>"
    "<control id='door.1' symbol='DOOR'><set row='0' col='1' attr='door' is='true' "
    "priority='2'/></control>"
    "<control id='door.2' symbol='DOOR'><set row='0' col='2' attr='door' is='true' "
    "priority='2'/></control>"
    "<control id='door.max' symbol='DOOR'><set row='0' col='last' attr='door' is='true' "
    "priority='2'/></control>";

static void the_door_beats_the_balcony_by_priority(void) {
    const Database *database = rules(FIGURE_7);
    unsigned columns = 0;
    int contested = 0;
    for (uint64_t seed = 0; seed < 100; seed++) {
        const Building building = derive(database, "", seed);
        const bool balconies = used(&building, "pattern.balcony");
        CHECK_EQUAL(nodes_of(&building, "Door").count, 1);
        CHECK_EQUAL(nodes_of(&building, "Balcony").count, balconies ? 3 * 3 - 1 : 0);
        const TreeNode *door = node_of(&building, "Door");
        CHECK_TEXT(vector_text(door->scope.frame.origin),
                   text_format(arena, "%u 0 -6", 3 * door->cell.index[0]));
        columns |= 1U << door->cell.index[0];
        contested += balconies;
    }
    CHECK_EQUAL(columns, 2 + 4 + 8);
    CHECK(contested > 20);
}

// Three free draws from five are all different with a chance of 4/5 * 3/5.
static void the_three_random_patterns_can_differ(void) {
    const Database *database = rules(FIGURE_7);
    int all_different = 0;
    for (uint64_t seed = 0; seed < 1000; seed++) {
        const Building building = derive(database, "", seed);
        int patterns = 0;
        for (size_t i = 0; i < building.rules.count; i++) {
            patterns += text_starts_with(building.rules.items[i], "pattern.");
        }
        all_different += patterns == 3;
    }
    CHECK_NEAR(all_different, 480, 50);
}

// Each leaf is as wide as its goal `a` says.
static Building with_control(const char *successor, const char *controls, const char *goals) {
    return derive(
        rules(text_format(arena,
                          "<attribute name='a' type='number' default='1'/>"
                          "<rule id='lot' symbol='Lot' control='C'><do>%s</do></rule>"
                          "<rule id='row' symbol='Row'><do>split(x) { ~5: Cell }*</do></rule>"
                          "<rule id='cell' symbol='Cell'><do>s(a, 1, 1) Leaf</do></rule>%s",
                          successor, controls)),
        goals, 0);
}

static void later_commands_win_and_layers_can_be_addressed(void) {
    const Building building =
        with_control("extrude(2) grid(x: ~1 | ~1, y: ~1 | ~1, z: ~1 | ~1) { Cell }",
                     "<control id='c' symbol='C'><set layer='1' attr='a' is='2'/><set row='1' "
                     "col='1' attr='a' is='3'/></control>",
                     "");
    CHECK_TEXT(sizes_of(&building, "Leaf", 0), "1 1 1 3 2 2 2 3");
}

static void only_the_first_split_runs_it(void) {
    const Building building =
        with_control("[ split(x) { ~5: Cell }* ] split(x) { ~5: Cell }*",
                     "<control id='c' symbol='C'><set col='0' attr='a' is='2'/></control>", "");
    CHECK_TEXT(sizes_of(&building, "Leaf", 0), "2 1 1 1");
}

static void a_start_symbol_is_handed_down_by_attribute(void) {
    const Building building =
        with_control("extrude(3) split(y) { 1: Row }*",
                     "<control id='c' symbol='C'><set row='1' attr='control' is='ROW'/></control>"
                     "<control id='r' symbol='ROW'><set col='last' attr='a' is='7'/></control>",
                     "");
    CHECK_TEXT(sizes_of(&building, "Leaf", 0), "1 1 1 7 1 1");
}

static void control_rules_are_matched_and_refine_goals(void) {
    const char controls[] = "<attribute name='look' type='enum' values='old new'/>"
                            "<control id='old' symbol='C'><when attr='look' is='old'/><set "
                            "attr='a' is='4..9' narrow='true'/></control>"
                            "<control id='new' symbol='C'><when attr='look' is='new'/><set "
                            "attr='a' is='20'/></control>";
    const char *const cases[][2] = {
        {"look=new", "20"}, {"look=old a=0..4", "4"}, {"look=old a=2", "2"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const Building building = with_control("refine(\"C\") Cell", controls, cases[i][0]);
        CHECK_TEXT(sizes_of(&building, "Leaf", 0), cases[i][1]);
    }
}

static void a_runaway_control_rule_is_named(void) {
    const Building building = with_control(
        "split(x) { ~1: Cell }", "<control id='loop' symbol='C'><call symbol='C'/></control>", "");
    CHECK_HAS(first_problem(&building), "control rule 'loop' runs away");
}

SUITE(control, false, TEST(locators_pick_their_cells), TEST(the_door_beats_the_balcony_by_priority),
      TEST(the_three_random_patterns_can_differ),
      TEST(later_commands_win_and_layers_can_be_addressed), TEST(only_the_first_split_runs_it),
      TEST(a_start_symbol_is_handed_down_by_attribute),
      TEST(control_rules_are_matched_and_refine_goals), TEST(a_runaway_control_rule_is_named));
