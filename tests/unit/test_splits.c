#include "testing.h"

static const char *pieces(double length, const char *split) {
    const Building building = run(text_format(arena, "s(%g, 0, 1) %s", length, split));
    return sizes_of(&building, "A", 0);
}

// The examples of CityEngine's reference and manual.
static void sizes_are_shared_out_as_in_cga(void) {
    CHECK_TEXT(pieces(10, "split(x) { '.5: A | '.1: A | '.2: A }"), "5 1 2");
    CHECK_TEXT(pieces(10, "split(x) { 3.3: A | ~3: A | 5: A }"), "3.3 1.7 5");
    CHECK_TEXT(pieces(10, "split(x) { '.5: A | '.6: A | 3: A }"), "5 5");
    CHECK_TEXT(pieces(10, "split(x) { 2: A | 1: A }*"), "2 1 2 1 2 1 1");
    CHECK_TEXT(pieces(10, "split(x) { ~2: A | ~1: A }*"), "2.22 1.11 2.22 1.11 2.22 1.11");
    CHECK_TEXT(pieces(10, "split(x) { 1: A | { ~1: A | .2: A | ~1: A }* | 1: A }"),
               "1 0.9 0.2 0.9 0.9 0.2 0.9 0.9 0.2 0.9 0.9 0.2 0.9 1");
    CHECK_TEXT(pieces(10, "split(x) { { 1: A | ~2.7: A }* | 1: A }"), "1 2 1 2 1 2 1");
    CHECK_TEXT(pieces(10, "split(x) { '.1: s(split.index, 0, 1) A | '.1: s(split.index + "
                          "split.total / 100, 0, 1) A }*"),
               "0 1.1 2 3.1 4 5.1 6 7.1 8 9.1");
    CHECK_TEXT(pieces(5, "split(x) { 2: A | 1: A | 1: A | 2: A | 1: A }"), "2 1 1 1");
    CHECK_TEXT(pieces(5, "split(x) { 1.5: A | -2: A | 1.5: A | 1.5: A | 0: A | 1.5: A }"),
               "1.5 1.5 1.5 0.5");
    CHECK_TEXT(pieces(5, "split(x) { 3: A | ~1: A }"), "3 2");
    CHECK_TEXT(pieces(10, "split(x) { ~2.1: A }*"), "2 2 2 2 2");
}

static void repeats_nest_and_share_with_floating_siblings(void) {
    CHECK_TEXT(pieces(10, "split(x) { ~1: A | { 2.5: A }* | ~1: A }"), "1.25 2.5 2.5 2.5 1.25");
    CHECK_TEXT(pieces(10, "split(x) { { ~2: A }* | 2: A | { ~2: A }* }"), "2 2 2 2 2");
    CHECK_TEXT(pieces(1, "split(x) { ~3: A }*"), "1");
    CHECK_TEXT(pieces(4, "split(x) { 5: A | ~1: A }"), "4");
}

// Mueller 2006, figure 4.
static void a_facade_is_cut_into_floors_and_bays(void) {
    const Building building =
        run("s(12, 12.8, 0) split(y) { 3.5: F | 0.3: F | 3: F | 3: F | 3: F }");
    CHECK_TEXT(sizes_of(&building, "F", 1), "3.5 0.3 3 3 3");
    CHECK_TEXT(pieces(12, "split(x) { 2: A | ~1: A | ~1: A | 2: A }"), "2 4 4 2");
    CHECK_TEXT(pieces(10, "split(x) { 2: A | ~1: A | ~1: A | 2: A }"), "2 3 3 2");
}

// Mueller 2006, figure 9.
static void snap_lines_divide_a_repeat_and_move_one_cut_of_a_subdivision(void) {
    const char line[] = "[ t(5, 0, 0) snapLine(z) ] [ t(1, 0, 0) snapPlane(x, \"other\") ] ";
    CHECK_TEXT(pieces(12, text_format(arena, "%s split(x) { ~2: A }*", line)), "2 2 2 2 2 2");
    CHECK_TEXT(pieces(12, text_format(arena, "%s snap() split(x) { ~2: A }*", line)),
               "1.67 1.67 1.67 1.75 1.75 1.75 1.75");
    CHECK_TEXT(
        pieces(12, text_format(arena, "%s snap() split(x) { 2: A | 2: A | 4: A | 4: A }", line)),
        "2 3 3 4");
    CHECK_TEXT(pieces(12, text_format(arena, "%s snap(\"other\") split(x) { 2: A | ~1: A }", line)),
               "1 11");
}

static void floors_snap_to_the_planes_of_other_masses(void) {
    const Building building = derive(
        rules("<rule id='lot' symbol='Lot'><do>[ t(10, 0, 0) extrude(7) Low ] extrude(12) comp(f) "
              "{ front: Facade }</do></rule>"
              "<rule id='facade' symbol='Facade'><do>snap() split(y) { ~3: Floor }*</do></rule>"),
        "", 0);
    CHECK_TEXT(sizes_of(&building, "Floor", 1), "3.5 3.5 2.5 2.5");
}

static void a_grid_numbers_rows_from_below_and_columns_from_the_left(void) {
    const Building building =
        run("extrude(10) comp(f) { back: grid(x: {~5}*, y: 4 | {~3}*) { T } }");
    const Nodes tiles = nodes_of(&building, "T");
    CHECK_TEXT(sizes_of(&building, "T", 1), "4 4 3 3 3 3");
    CHECK(tiles.items[5]->cell.index[0] == 1 && tiles.items[5]->cell.index[1] == 2);
    // Seen from behind, left is east.
    CHECK_TEXT(vector_text(tiles.items[0]->scope.frame.origin), "10 0 -6");
}

static void a_cylinder_is_split_by_angle_radius_and_height(void) {
    const Building building =
        run("s(8, 6, 8) primitiveCylinder(36) grid(angle: {90}*, y: {~3}*, radius: 3 | 1) { C }");
    const double whole = 36 * 0.5 * 4 * 4 * sin(radians(10)) * 6;
    CHECK_EQUAL(nodes_of(&building, "C").count, 4 * 2 * 2);
    CHECK_NEAR(measure(&building).volume, whole, 1e-3);
    const Building shell = run("s(8, 6, 8) primitiveCylinder(36) grid(angle: 25, radius: 3 | 1) { "
                               "case grid.layer == 1: C else: NIL }");
    CHECK_NEAR(measure(&shell).volume, whole * 25 / 360 * (1 - 9.0 / 16), 1e-3);
}

static void a_prism_is_split_along_its_sides(void) {
    const Building building = run_on(
        "0 0, 6 0, 6 6, 0 6",
        "extrude(2) grid(side: {~2}*, radius: ~1 | 1) { case grid.layer == 1: C else: NIL }");
    CHECK_EQUAL(nodes_of(&building, "C").count, 12);
    CHECK_NEAR(measure(&building).volume, (36 - 16) * 2, 1e-4);
    const Building gable = run("s(6, 3, 4) primitivePrism() grid(x: {~2}*, y: {~1}*) { C }");
    CHECK_EQUAL(nodes_of(&gable, "C").count, 3 + 3 + 1);
    CHECK_NEAR(measure(&gable).volume, 6 * 3 * 4 / 2.0, 1e-4);
}

static void a_cut_piece_shrinks_its_scope_unless_told_not_to(void) {
    const char ell[] = "0 0, 10 0, 10 2, 2 2, 2 6, 0 6";
    Building building = run_on(ell, "split(x) { 5: NIL | 5: A }");
    CHECK_TEXT(sizes_of(&building, "A", 2), "2");
    building = run_on(ell, "split(x, noAdjust) { 5: NIL | 5: A }");
    CHECK_TEXT(sizes_of(&building, "A", 2), "6");
    CHECK_TEXT(vector_text(measure(&building).bounds.min), "5 0 -2");
}

SUITE(splits, false, TEST(sizes_are_shared_out_as_in_cga),
      TEST(repeats_nest_and_share_with_floating_siblings),
      TEST(a_facade_is_cut_into_floors_and_bays),
      TEST(snap_lines_divide_a_repeat_and_move_one_cut_of_a_subdivision),
      TEST(floors_snap_to_the_planes_of_other_masses),
      TEST(a_grid_numbers_rows_from_below_and_columns_from_the_left),
      TEST(a_cylinder_is_split_by_angle_radius_and_height), TEST(a_prism_is_split_along_its_sides),
      TEST(a_cut_piece_shrinks_its_scope_unless_told_not_to));
