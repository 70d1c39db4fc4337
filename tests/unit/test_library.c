// The public header.
#include "include/mullion.h"
#include "testing.h"

static MullionDatabase *load(const char *elements) {
    const char *path =
        write_file("rules.xml", text_format(arena, "<mullion version='1'>%s</mullion>", elements));
    return mullion_database_load(&path, 1);
}

static void a_footprint_becomes_meshes(void) {
    MullionDatabase *database = load(
        "<attribute name='h' type='number'/>"
        "<rule id='lot' symbol='Lot' role='wall'><do>color(\"#ff0000\") extrude(h)</do></rule>");
    CHECK(!mullion_database_error(database));
    MullionRequest request = mullion_default_request();
    request.coordinates = (double[]){0, 0, 0, 5, 8, 5, 8, 0};
    request.ring_sizes = (size_t[]){4};
    request.ring_count = request.goal_count = 1;
    request.goals = (const char *[]){"h=7"};
    MullionBuilding *building = mullion_build(database, &request);
    CHECK(!mullion_building_error(building) && mullion_mesh_count(building) == 1);
    const MullionMesh mesh = mullion_mesh(building, 0);
    CHECK(mesh.triangle_count == 12 && mesh.color[0] == 1 && mesh.color[1] == 0);
    CHECK_TEXT(mesh.role, "wall");
    Part part = {.positions = (float *)mesh.positions,
                 .normals = (float *)mesh.normals,
                 .indices = (uint32_t *)mesh.indices,
                 .triangle_count = mesh.triangle_count};
    CHECK_NEAR(measure(&(Building){.parts = {&part, 1, 1}}).volume, 8 * 5 * 7, 1e-4);
    mullion_building_free(building);

    request.goals = (const char *[]){"hh=7"};
    building = mullion_build(database, &request);
    CHECK_HAS(mullion_building_error(building), "did you mean 'h'?");
    CHECK_EQUAL(mullion_mesh_count(building), 0);
    mullion_building_free(building);
    mullion_database_free(database);
}

static void errors_are_values(void) {
    MullionDatabase *database = load("<rule id='lot' symbol='Lot'><do>extrude(</do></rule>");
    CHECK_HAS(mullion_database_error(database), "rules.xml:1:62: error: expected a value");
    mullion_database_free(database);
}

SUITE(library, false, TEST(a_footprint_becomes_meshes), TEST(errors_are_values));
