// Models, textures and texture coordinates.
#include "testing.h"

// A right pyramid of 2 by 1 by 4 whose corner is at (1, 0, 0).
static void write_model(void) {
    write_file("assets/spike.obj",
               "mtllib spike.mtl\nv 1 0 0\nv 3 0 0\nv 1 1 0\nv 1 0 4\n"
               "usemtl red\nf 1 3 2\nf 1 2 4\nusemtl other\nf -4 -1 -2\nf 2 3 4\n");
    write_file("assets/spike.mtl", "newmtl red\nKd 1 0 0\nd 0.5\n");
}

static const char *fitted(const char *size) {
    const Building building = run(text_format(arena, "t(0, 0, 6) s(%s) i(\"spike.obj\")", size));
    const Box box = measure(&building).bounds;
    return text_format(arena, "%s / %s", vector_text(box.min), vector_text(box_size(box)));
}

static void a_model_is_fitted_to_the_scope(void) {
    write_model();
    CHECK_TEXT(fitted("5, 6, 7"), "0 0 0 / 5 6 7");
    CHECK_TEXT(fitted("0, 0, 0"), "1 0 0 / 2 1 4");
    CHECK_TEXT(fitted("0, 3, 0"), "3 0 0 / 6 3 12");
    CHECK_TEXT(fitted("2, 3, 0"), "0 0 0 / 2 3 8");
}

static void it_keeps_its_materials_and_can_be_cut(void) {
    write_model();
    const Building building =
        run("color(\"#00ff00\") s(2, 1, 4) i(\"spike.obj\") split(z) { ~1: A | ~1: A }");
    CU_ASSERT_FATAL(building.submeshes.count == 2);
    CHECK(building.submeshes.items[0].material->color == 0xff0000 &&
          building.submeshes.items[0].material->opacity == 0.5F);
    CHECK(building.submeshes.items[1].material->color == 0x00ff00);
    CHECK_NEAR(measure(&building).volume, 8.0 / 6, 1e-4);
}

static void a_faulty_model_gives_one_warning_and_a_box(void) {
    write_file("broken.obj", "v 0 0 0\nf 1 2 3\n");
    Building building = run("extrude(1) split(x) { 1: i(\"missing.obj\") }*");
    CHECK(building.problems.warnings == 1 && building.triangles == 120);
    CHECK_HAS(first_problem(&building), "cannot find 'missing.obj'");
    building = run("i(\"broken.obj\")");
    CHECK_HAS(first_problem(&building), "broken.obj:2:1: '2' names no vertex");
}

static void assets_stay_within_the_rule_folders(void) {
    write_model();
    const char *path = write_file(
        "inner/rules.xml", "<mullion version='1'><rule id='a' "
                           "symbol='Lot'><do>i(\"../assets/spike.obj\")</do></rule></mullion>");
    const Building building = derive(load_sources(&(RuleSource){path, 0}, 1), "", 0);
    CHECK_HAS(first_problem(&building), "lies outside the rule folders");
    CHECK_EQUAL(building.triangles, 12);
}

// The coordinates at the corners of a front of 10 by 3 metres.
static const char *coordinates(const char *mapping) {
    write_file("t.png", "\x89PNG\r\n");
    const Building building =
        run(text_format(arena, "extrude(3) comp(f) { front: texture(\"t.png\") %s }", mapping));
    const float *uvs = building.submeshes.count ? building.submeshes.items[0].uvs : NULL;
    return uvs ? text_format(arena, "%g %g, %g %g", uvs[0] + 0.0, uvs[1] + 0.0, uvs[4] + 0.0,
                             uvs[5] + 0.0)
               : first_problem(&building);
}

static void projections_give_texture_coordinates(void) {
    CHECK_TEXT(coordinates("setupProjection(0, scope.xy, 2, '0.5) projectUV(0)"), "0 0, 5 2");
    CHECK_TEXT(coordinates("setupProjection(0, scope.xy, ~3, ~1.4) projectUV(0)"), "0 0, 3 2");
    CHECK_TEXT(
        coordinates("setupProjection(0, scope.xy, 2, 3) split(x) { 4: NIL | 2: projectUV(0) }"),
        "2 0, 3 1");
    CHECK_TEXT(
        coordinates("fitUV() split(x) { 5: NIL | 5: scaleUV(0, 2, 3) translateUV(0, 1, 0) }"),
        "2 0, 3 3");
    CHECK_TEXT(coordinates("texture(\"t.png\", 4, 2)"), "0 0, 2.5 1.5");
}

SUITE(assets, false, TEST(a_model_is_fitted_to_the_scope),
      TEST(it_keeps_its_materials_and_can_be_cut), TEST(a_faulty_model_gives_one_warning_and_a_box),
      TEST(assets_stay_within_the_rule_folders), TEST(projections_give_texture_coordinates));
