// Expressions and the flow of a successor.
#include "testing.h"

static void expressions_have_their_values(void) {
    const char *const cases[][2] = {
        {"1 + 2 * 3 - 4 / 8", "6.5"},
        {"7 % 4", "3"},
        {"-2 * -(1 + .5)", "3"},
        {"1 < 2 && !(2 <= 1) || false", "true"},
        {"\"a\" + 1 + true", "a1true"},
        {"case 1 > 2: 10 case 2 > 1: 20 else: 30", "20"},
        {"sin(30) + atan2(1, 1)", "45.5"},
        {"max(1, 5, 3) + clamp(9, 0, 2)", "7"},
        {"scope.sx + \" \" + scope.sz + \" \" + geometry.area", "10 6 60"},
        {"mix(\"#000000\", \"#ff0000\", 0.2)", "#330000"},
        // From CityEngine's reference.
        {"str(1.69 - 69 / 100)", "1"},
        {"float(\"001.5\")", "1.5"},
        {"str(bool(\"f\")) + bool(\"false\") + bool(\"1\") + bool(6.66)", "falsefalsetruetrue"},
        {"substring(\"0123456789\", 2, 5)", "234"},
        {"substring(\"0123456789\", -20, 5)", "01234"},
        {"substring(\"0123456789\", 5, 0)", ""},
        {"str(p(2)) + p(-1)", "truefalse"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        CHECK_TEXT(value_of(cases[i][0]), cases[i][1]);
    }
}

static void each_symbol_takes_a_copy_and_brackets_restore(void) {
    const Building building = run("s(1, 1, 1) A [ s(2, 1, 1) A ] A s(3, 1, 1) A NIL");
    CHECK_TEXT(sizes_of(&building, "A", 0), "1 2 1 3");
    CHECK_EQUAL(building.leaves, 4);
}

static void a_successor_without_a_symbol_leaves_its_shape(void) {
    CHECK_EQUAL(run("extrude(2)").triangles, 12);
    CHECK_EQUAL(run("split(x) { 1: extrude(2) | 1: NIL }").triangles, 12);
    CHECK_EQUAL(run("NIL").leaves, 0);
    const Building building = run("split(x) { 1: A } B");
    CHECK_TEXT(sizes_of(&building, "B", 0), "10");
}

static void rules_take_parameters_and_overload_by_count(void) {
    const Building building =
        derive(rules("<function name='twice' params='x'>2 * x</function>"
                     "<rule id='lot' symbol='Lot' role='wall'><do>Bar(3) Bar(1, 4) Bar.</do></rule>"
                     "<rule id='one' symbol='Bar' params='w'><do>s(twice(w), 1, 1) Out</do></rule>"
                     "<rule id='two' symbol='Bar' params='w, n' role='door'><do>s(w + n, 1, 1) "
                     "Out</do></rule>"),
               "", 0);
    CHECK_TEXT(sizes_of(&building, "Out", 0), "6 5");
    CHECK_EQUAL(nodes_of(&building, "Out").items[0]->role, ROLE_WALL);
    CHECK_EQUAL(nodes_of(&building, "Out").items[1]->role, ROLE_DOOR);
    CHECK_EQUAL(building.leaves, 3);
}

static void percentages_draw_for_each_shape_and_else_gets_the_rest(void) {
    const Building building = run("split(x) { 0.001: 30%: A 20%: B else: C }*");
    CHECK_NEAR(nodes_of(&building, "A").count, 3000, 150);
    CHECK_NEAR(nodes_of(&building, "B").count, 2000, 150);
    CHECK_NEAR(nodes_of(&building, "C").count, 5000, 150);
}

static void materials_reach_the_parts(void) {
    const Building building = run("color(\"#33669980\") set(material.roughness, 0.25) "
                                  "set(material.metallic, 1) A color(1, 0, 0, 1) B");
    CU_ASSERT_FATAL(building.submeshes.count == 2);
    const Material *first = building.submeshes.items[0].material;
    CHECK(first->color == 0x336699 && first->roughness == 0.25F && first->metallic == 1);
    CHECK_NEAR(first->opacity, 128 / 255.0, 1e-6);
    CHECK(building.submeshes.items[1].material->color == 0xff0000 &&
          building.submeshes.items[1].material->roughness == 0.25F);
}

static const char *runaway(const char *elements) {
    const Database *database =
        rules(text_format(arena, "<rule id='lot' symbol='Lot'><do>A</do></rule>%s", elements));
    const Polygon lot = outline("0 0, 9 0, 9 9");
    Wishes wishes = wishes_for(database, NULL, "", 0);
    wishes.keep_tree = false;
    const Building building = derive_on(database, &lot, &wishes);
    return first_problem(&building);
}

static void runaways_stop_at_a_limit_and_name_the_rule(void) {
    CHECK_TEXT(runaway("<rule id='deep' symbol='A'><do>A A</do></rule>"),
               "rule 'deep': runs away: the limit is a depth of 1024 rules");
    CHECK_HAS(runaway("<rule id='fine' symbol='A'><do>split(x) { 1e-9: B }*</do></rule>"),
              "rule 'fine': runs away");
    CHECK_HAS(runaway("<rule id='wide' symbol='A'><do>primitiveCube() grid(x: {0.001}*, z: "
                      "{0.001}*) { B }</do></rule>"),
              "4000000 shapes");
    CHECK_HAS(runaway("<function name='f' params='n'>f(n + 1)</function><rule id='r' "
                      "symbol='A'><do>extrude(f(0))</do></rule>"),
              "rule 'r': functions run away");
}

static void a_wrong_type_is_caught_when_the_rule_runs(void) {
    CHECK_TEXT(runaway("<rule id='a' symbol='A'><do>B(\"x\")</do></rule><rule id='b' symbol='B' "
                       "params='h'><do>extrude(h)</do></rule>"),
               "rule 'b': expected a number, not text");
}

static const char *kind_problem(const char *kind, const char *successor) {
    const Building building =
        derive(rules(text_format(arena,
                                 "<rule id='lot' symbol='Lot'><do>extrude(4) Box</do></rule>"
                                 "<rule id='box' symbol='Box' kind='%s'><do>%s</do></rule>",
                                 kind, successor)),
               "", 0);
    return first_problem(&building);
}

static void kinds_are_checked(void) {
    CHECK_TEXT(kind_problem("split", "grid(x: 1 | ~1, y: {~1}*) { A }"), "none");
    CHECK_HAS(kind_problem("split", "split(x) { 1: A | ~1: NIL }"), "do not fill");
    CHECK_HAS(kind_problem("split", "A A"), "overlap");
    CHECK_TEXT(kind_problem("convert", "primitivePrism() A"), "none");
    CHECK_HAS(kind_problem("convert", "t(0.1, 0, 0) A"), "reaches outside");
}

SUITE(successors, false, TEST(expressions_have_their_values),
      TEST(each_symbol_takes_a_copy_and_brackets_restore),
      TEST(a_successor_without_a_symbol_leaves_its_shape),
      TEST(rules_take_parameters_and_overload_by_count),
      TEST(percentages_draw_for_each_shape_and_else_gets_the_rest), TEST(materials_reach_the_parts),
      TEST(runaways_stop_at_a_limit_and_name_the_rule),
      TEST(a_wrong_type_is_caught_when_the_rule_runs), TEST(kinds_are_checked));
