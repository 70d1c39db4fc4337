// Scope operations, components, volumes, plans, basic shapes and trimming, on a lot of 10 by 6.
#include "testing.h"

static Measures measured(const char *successor) {
    const Building building = run(successor);
    CHECK_TEXT(first_problem(&building), "none");
    return measure(&building);
}

static const char *bounds(const char *successor) {
    const Box box = measured(successor).bounds;
    return text_format(arena, "%s / %s", vector_text(box.min), vector_text(box.max));
}

static const char *scope_of(const char *successor) {
    const Building building = run(successor);
    const Scope *scope = &node_of(&building, "A")->scope;
    return text_format(arena, "at %s x %s y %s size %s", vector_text(scope->frame.origin),
                       vector_text(scope->frame.axes[0]), vector_text(scope->frame.axes[1]),
                       vector_text(scope->size));
}

static size_t count(const char *successor) {
    const Building building = run(successor);
    return nodes_of(&building, "A").count;
}

static void the_scope_moves_its_geometry(void) {
    CHECK_TEXT(bounds("t('0.5, 1, 2) s('0.5, 0, 1)"), "5 1 -4 / 10 1 -3");
    CHECK_TEXT(bounds("r(scopeCenter, 0, 90, 0)"), "2 0 -8 / 8 0 2");
    CHECK_TEXT(bounds("s(2, 0, 2) center(xz)"), "4 0 -4 / 6 0 -2");
    CHECK_TEXT(bounds("translate(abs, world, 1, 2, 3)"), "1 2 3 / 11 2 9");
    // x first, then y, about fixed axes.
    CHECK_TEXT(scope_of("r(90, 90, 0) A"), "at 0 0 -6 x 0 0 -1 y 1 0 0 size 10 0 6");
    CHECK_NEAR(measured("extrude(1) s('-1, '1, '1)").volume, -60, 1e-4);
}

static void aligning_the_scope_leaves_the_geometry(void) {
    CHECK_TEXT(bounds("extrude(1) rotateScope(20, 30, 40)"), "0 0 -6 / 10 1 0");
    CHECK_TEXT(scope_of("rotateScope(0, 30, 0) alignScopeToAxes() A"),
               "at 0 0 -6 x 1 0 0 y 0 1 0 size 10 0 6");
    CHECK_TEXT(scope_of("alignScopeToGeometry(zUp, 0, 1) A"),
               "at 10 0 0 x 0 0 -1 y -1 0 0 size 6 10 0");
    CHECK_TEXT(scope_of("extrude(3) comp(f) { top: alignScopeToAxes(y) A }"),
               "at 0 3 -6 x 1 0 0 y 0 1 0 size 10 0 6");
    const Building mirrored =
        run_on("0 0, 4 0, 0 3", "extrude(1) mirror(true, false, false) split(x) { 2: A }");
    CHECK_NEAR(measure(&mirrored).volume, 1.5, 1e-4);
}

static void components_have_their_frames(void) {
    CHECK_TEXT(scope_of("extrude(3) comp(f) { front: A }"), "at 0 0 0 x 1 0 0 y 0 1 0 size 10 3 0");
    CHECK_TEXT(scope_of("extrude(3) comp(f) { right: A }"),
               "at 10 0 0 x 0 0 -1 y 0 1 0 size 6 3 0");
    CHECK_TEXT(scope_of("extrude(3) comp(f) { top: A }"), "at 0 3 0 x 1 0 0 y 0 0 -1 size 10 6 0");
    CHECK_TEXT(scope_of("extrude(3) comp(f) { front: extrude(2) A }"),
               "at 0 3 0 x 1 0 0 y 0 0 1 size 10 2 3");
    CHECK_TEXT(scope_of("comp(e) { 1: A }"), "at 10 0 0 x 0 0 -1 y -1 0 0 size 6 0 0");
}

static void selectors_take_their_components(void) {
    const Building building = run("extrude(3) comp(f) { front: s(comp.total, 1, 0) A | side: "
                                  "s(comp.total, 1, 0) A | all = s(comp.total, 1, 0) A }");
    CHECK_TEXT(sizes_of(&building, "A", 0), "1 3 3 3 1");
    CHECK_EQUAL(count("extrude(3) comp(f) { horizontal =: A }"), 2);
    CHECK_EQUAL(count("extrude(3) comp(e) { all: A }"), 12);
    CHECK_EQUAL(count("extrude(3) comp(e) { upright: A }"), 4);
    CHECK_EQUAL(count("extrude(3) comp(fe) { all: A }"), 24);
    CHECK_EQUAL(count("extrude(3) comp(v) { all: A }"), 8);
    CHECK_EQUAL(count("roofHip(30) comp(f) { aslant: A }"), 4);
    CHECK_EQUAL(count("taper(-3) comp(f) { nutant: A }"), 4);
    CHECK_TEXT(bounds("r(scopeCenter, 0, 90, 0) extrude(1) comp(f) { world.east: A }"),
               "8 0 -8 / 8 1 2");
    CHECK_TEXT(bounds("r(scopeCenter, 0, 90, 0) extrude(1) comp(f) { object.front: A }"),
               "2 0 2 / 8 1 2");
    // And back to volumes.
    CHECK_NEAR(measured("extrude(3) comp(e) { upright: s('1, 0.5, 0.5) primitiveCube() }").volume,
               4 * 3 * 0.25, 1e-4);
}

static void volumes_are_closed_and_face_outward(void) {
    const char *const successors[] = {"extrude(2)", "extrude(-2)",
                                      "r(30, 0, 0) extrude(world.up, 2)", "taper(3)",
                                      "taper(3, 0.5)"};
    const double volumes[] = {120, 120, 120 * cos(radians(30)), 60, 60 + 30 + 15};
    for (size_t i = 0; i < COUNT_OF(successors); i++) {
        const Measures found = measured(successors[i]);
        CHECK(found.closed && found.sound);
        CHECK_NEAR(found.volume, volumes[i], 1e-3);
    }
    CHECK_TEXT(scope_of("extrude(-2) A"), "at 0 0 -6 x 1 0 0 y 0 1 0 size 10 -2 6");
    const Building court = run_on("0 0, 10 0, 10 10, 0 10 / 3 3, 3 7, 7 7, 7 3", "extrude(2)");
    CHECK_NEAR(measure(&court).volume, 2 * (100 - 16), 1e-4);
}

static void basic_shapes_fill_their_share_of_the_scope(void) {
    const struct {
        const char *name;
        double share;
    } shapes[] = {
        {"Cube()", 1},
        {"Cylinder(128)", PI / 4},
        {"Cone(128)", PI / 12},
        {"Sphere(128)", PI / 6},
        {"Dome(128)", PI / 6},
        {"Pyramid()", 1.0 / 3},
        {"Prism()", 0.5},
        {"Wedge()", 0.5},
        {"Cylinder(3)", 0.5},
        {"Arch(round, 1, 128)", 0.5 + PI / 8},
        // An equilateral arch of width 1 has an area of pi / 3 - sqrt(3) / 4, and a height of
        // sqrt(3) / 2.
        {"Arch(pointed, 2, 128)", (PI / 3 - sqrt(3) / 4) / (sqrt(3) / 2)},
        {"Lathe(\"1 0, 0.5 1\", 128)", PI / 12 * 1.75},
        {"Slab(\"0 0, 1 0, 1 0.5, 0 1\")", 0.75},
    };
    for (size_t i = 0; i < COUNT_OF(shapes); i++) {
        const Measures found =
            measured(text_format(arena, "s(2, 2, 2) primitive%s", shapes[i].name));
        CHECK(found.closed && found.sound);
        CHECK_NEAR(found.volume / 8, shapes[i].share, 2e-3);
    }
    CHECK_NEAR(measured("primitiveDisk(128)").plan_area, 60 * PI / 4, 0.03);
    CHECK_TEXT(bounds("primitiveCube(2, 3, 4)"), "4 0 -5 / 6 3 -1");
}

static void plans_have_their_areas(void) {
    const struct {
        const char *successor;
        double area;
    } plans[] = {
        {"offset(-1, inside)", 8 * 4},
        {"offset(-1) comp(f) { border: A }", 60 - 32},
        {"offset(1, inside)", 12 * 8},
        {"offset(-4, inside)", 60},
        {"setback(2) { front: A }", 20},
        {"setback(2) { front: NIL | -1: NIL | remainder: A }", 8 * 4},
        {"shapeL(2, 3) { shape: A }", 60 - 7 * 4},
        {"shapeU(2, 3, 1) { remainder: A }", 6 * 4},
        {"shapeO(1, 2, 1, 2) { shape: A }", 60 - 6 * 4},
        {"shapeT(2, 4) { shape: A }", 20 + 4 * 4},
        {"shapeH(2, 3, 3) { shape: A }", 36 + 4 * 2},
    };
    for (size_t i = 0; i < COUNT_OF(plans); i++) {
        CHECK_NEAR(measured(plans[i].successor).plan_area, plans[i].area, 1e-4);
    }
    CHECK_TEXT(bounds("shapeL(2, 3) { remainder: A }"), "3 0 -6 / 10 0 -2");
    CHECK_EQUAL(count("shapeU(2, 3, 1) { shape: extrude(1) comp(f) { side: A } }"), 8);
    CHECK_EQUAL(count("shapeH(2, 3, 3) { shape: extrude(1) comp(f) { side: A } }"), 12);
}

static void the_inner_rectangle_is_the_largest(void) {
    Building building = run_on("0 0, 10 0, 10 2, 4 2, 4 9, 0 9", "innerRect()");
    CHECK_NEAR(measure(&building).area, 36, 1e-4);
    // In a triangle, it is half.
    building = run_on("0 0, 10 0, 3 8", "innerRectangle(scope) { remainder: A }");
    CHECK_NEAR(measure(&building).area, 20, 0.2);
}

static void every_lot_of_a_block_reaches_the_street(void) {
    const Building building = run_on("0 0, 120 0, 120 70, 0 70", "subdivide(400, 8, 0.5) { A }");
    const Nodes lots = nodes_of(&building, "A");
    CHECK(lots.count >= 12);
    CHECK_NEAR(measure(&building).area, 120 * 70, 1e-2);
    for (size_t i = 0; i < lots.count; i++) {
        const Vec3 front = scope_point(&lots.items[i]->scope, xyz(0.5, 0, 1));
        CHECK(lesser(lesser(front.x, 120 - front.x), lesser(-front.z, 70 + front.z)) < 1e-6);
    }
}

static void scattered_points_are_even_and_on_the_shape(void) {
    const Building building =
        run_on("0 0, 10 0, 10 2, 2 2, 2 12, 0 12", "scatter(surface, 1000) { A }");
    const Nodes points = nodes_of(&building, "A");
    int in_front_wing = 0;
    for (size_t i = 0; i < points.count; i++) {
        const Vec3 at = points.items[i]->scope.frame.origin;
        CHECK(at.x <= 2 || at.z >= -2);
        in_front_wing += at.z >= -2;
    }
    CHECK_EQUAL(points.count, 1000);
    CHECK_NEAR(in_front_wing, 500, 50);
}

// A band of depth d round square corners has the area perimeter * d + 4 d^2 if none overlap or
// gape.
static void cornices_meet_in_mitres_at_convex_and_concave_corners(void) {
    const char ell[] = "0 0, 10 0, 10 4, 4 4, 4 9, 0 9";
    const char *const bands[] = {"t(-1, 0, 0) s(scope.sx + 2, 1, 0.5) primitiveCube()",
                                 "moulding(0.5, \"0 0, 1 0, 1 1, 0 1\")"};
    for (size_t i = 0; i < COUNT_OF(bands); i++) {
        const Building building =
            run_on(ell, text_format(arena, "extrude(1) comp(f) { side: %s }", bands[i]));
        CHECK_NEAR(measure(&building).plan_area, 38 * 0.5 + 4 * 0.25, 1e-4);
    }
    CHECK_NEAR(measured("extrude(1) comp(f) { front: set(trim.vertical, false) t(-1, 0, 0) s(12, "
                        "1, 0.5) primitiveCube() }")
                   .volume,
               6, 1e-4);
}

static void relief_makes_no_hidden_faces(void) {
    const char wall[] = "s(2, 0, 1) extrude(3) comp(f) { front: %s }";
    CHECK_NEAR(measured(text_format(arena, wall, "emboss(0.5)")).area, 6 + 10 * 0.5, 1e-4);
    CHECK_NEAR(measured(text_format(arena, wall, "recess(0.5) { border: A }")).area, 10 * 0.5,
               1e-4);
    CHECK_NEAR(measured(text_format(arena, wall, "rim(-0.5, 0, open)")).area, 3 * 3.5 - 6, 1e-4);
    CHECK_NEAR(measured(text_format(arena, wall, "arch(round, 1, 256) { border: A }")).area,
               2 - PI / 2, 1e-3);
    CHECK_NEAR(
        measured(text_format(arena, wall, "arch(segmental, 0.3) { inside: A | border: A }")).area,
        6, 1e-4);
    CHECK_NEAR(
        measured(text_format(arena, wall, "arch(pointed, 3) { inside: A | border: A }")).area, 6,
        1e-4);
}

SUITE(shapes, false, TEST(the_scope_moves_its_geometry),
      TEST(aligning_the_scope_leaves_the_geometry), TEST(components_have_their_frames),
      TEST(selectors_take_their_components), TEST(volumes_are_closed_and_face_outward),
      TEST(basic_shapes_fill_their_share_of_the_scope), TEST(plans_have_their_areas),
      TEST(the_inner_rectangle_is_the_largest), TEST(every_lot_of_a_block_reaches_the_street),
      TEST(scattered_points_are_even_and_on_the_shape),
      TEST(cornices_meet_in_mitres_at_convex_and_concave_corners),
      TEST(relief_makes_no_hidden_faces));
