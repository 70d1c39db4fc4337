// Rings on a terrain, through the public headers.
#include "base/file.h"
#include "base/number.h"
#include "include/mullion-io.h"
#include "testing.h"

enum { SIDE = 21 };

static double plane(double east, double north) {
    return 40 + east / 10 - north / 5;
}

// From -50 to 50 m, with a hole 30 m wide in the middle.
static MullionTerrain holed_plane(void) {
    MullionTerrain terrain = mullion_default_terrain();
    float *heights = NEW_UNSET(arena, float, (size_t)SIDE *SIDE);
    for (int row = 0; row < SIDE; row++) {
        for (int column = 0; column < SIDE; column++) {
            const Vec2 at = {5.0 * column - 50, 5.0 * row - 50};
            heights[row * SIDE + column] = vec2_length(at) < 15 ? NAN : (float)plane(at.x, at.y);
        }
    }
    terrain.heights = heights;
    terrain.columns = terrain.rows = SIDE;
    terrain.west = terrain.south = -50;
    terrain.step = 5;
    return terrain;
}

static MullionDatabase *plain_rules(void) {
    MullionDatabaseOptions options = mullion_default_database_options();
    options.rules = (const char *[]){
        write_file("rules.xml",
                   "<mullion version='1'><rule id='lot' symbol='Lot'><do>extrude(3)</do></rule>"
                   "<rule id='land' symbol='GroundLand'><do>Leaf</do></rule></mullion>"),
        NULL};
    return mullion_database_load(&options);
}

// The middle of the house's front is at (5, 0).
static MullionDistrict *house_on(const MullionDatabase *database, const MullionTerrain *terrain) {
    MullionFootprint house = mullion_default_footprint();
    house.id = "house";
    house.coordinates = (const double[]){0, 0, 10, 0, 10, 8, 0, 8};
    house.ring_sizes = (const size_t[]){4};
    house.ring_count = 1;
    house.first_edge_is_front = true;
    MullionDistrictOptions options = mullion_default_district_options();
    options.footprints = &house;
    options.footprint_count = 1;
    options.terrain = terrain;
    return mullion_district_create(database, &options);
}

// The vertices of the ground that lie over the grid must be on the plane.
static void check_ground(const char *path) {
    Contents contents = {""};
    file_read(arena, path, &contents, diagnostics);
    const Strings lines = text_split(arena, contents.bytes, "\n");
    bool is_ground = false;
    size_t count = 0;
    for (size_t i = 0; i < lines.count; i++) {
        const Strings words = text_words(arena, lines.items[i]);
        Vec3 at = {0};
        is_ground =
            *lines.items[i] == 'o' ? text_starts_with(lines.items[i], "o ground/") : is_ground;
        if (is_ground && words.count == 4 && text_equal(words.items[0], "v") &&
            number_parse(words.items[1], &at.x) && number_parse(words.items[2], &at.y) &&
            number_parse(words.items[3], &at.z) && fabs(at.x) < 45 && fabs(at.z) < 45) {
            CHECK_NEAR(at.y, plane(at.x, -at.z), 0.3);
            count++;
        }
    }
    CHECK(count > 3);
}

static void rings_and_their_ground_stand_on_it(void) {
    MullionDatabase *database = plain_rules();
    const MullionTerrain terrain = holed_plane();
    MullionDistrict *district = house_on(database, &terrain);
    MullionBuilding *building = mullion_build(district, 0, NULL);
    CHECK_NEAR(mullion_building_info(building)->origin[1], plane(5, 0), 0.01);
    MullionOutputOptions options = mullion_default_output_options();
    options.paths = (const char *[]){write_file("town.obj", ""), NULL};
    options.flags = MULLION_WRITE_GROUND;
    MullionOutput *output = mullion_write(district, &options);
    CHECK(!mullion_output_error(output));
    check_ground(options.paths[0]);
    mullion_output_free(output);
    mullion_building_free(building);
    mullion_district_free(district);
    mullion_database_free(database);
}

static void check_refusal(MullionTerrain terrain, const char *message) {
    MullionDatabase *database = plain_rules();
    MullionDistrict *district = house_on(database, &terrain);
    CHECK_HAS(mullion_district_error(district), message);
    mullion_district_free(district);
    mullion_database_free(database);
}

static void a_bad_terrain_is_refused(void) {
    const size_t size = sizeof(MullionTerrain);
    check_refusal(mullion_default_terrain(), "it needs heights");
    check_refusal((MullionTerrain){0}, "its size is not set");
    check_refusal((MullionTerrain){size, (const float[]){1}, 1, 1, .step = 0}, "it needs a step");
    check_refusal((MullionTerrain){size, (const float[]){NAN}, 1, 1, .step = 1},
                  "it has only holes");
    check_refusal((MullionTerrain){size, (const float[]){1, INFINITY}, 2, 1, .step = 1},
                  "height 1 is past");
}

SUITE(library_terrain, false, TEST(rings_and_their_ground_stand_on_it),
      TEST(a_bad_terrain_is_refused));
