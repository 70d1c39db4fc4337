// The public header.
#include "base/hash.h"
#include "include/mullion.h"
#include "testing.h"

#include <pthread.h>
#include <string.h>

static const char BLOCK[] =
    "<attribute name='h' type='number' default='3'/>"
    "<rule id='lot' symbol='Lot' role='wall'><do>color(\"#ff0000\") extrude(h)</do></rule>";
static const size_t FOUR_POINTS[] = {4, 4};

static MullionDatabase *load(const char *elements) {
    MullionDatabaseOptions options = mullion_default_database_options();
    options.rules = (const char *[]){
        write_file("rules.xml", text_format(arena, "<mullion version='1'>%s</mullion>", elements)),
        NULL};
    return mullion_database_load(&options);
}

static MullionFootprint rectangle(const char *id, double x, double y, double width, double depth) {
    const double corners[] = {x, y, x + width, y, x + width, y + depth, x, y + depth};
    MullionFootprint footprint = mullion_default_footprint();
    footprint.id = id;
    footprint.coordinates = CLONE(arena, double, corners, COUNT_OF(corners));
    footprint.ring_sizes = FOUR_POINTS;
    footprint.ring_count = 1;
    return footprint;
}

static MullionDistrictOptions options_of(const MullionFootprint *footprints, size_t count) {
    MullionDistrictOptions options = mullion_default_district_options();
    options.footprints = footprints;
    options.footprint_count = count;
    return options;
}

static MullionBuilding *build_with_tree(const MullionDistrict *district, size_t index) {
    MullionBuildOptions options = mullion_default_build_options();
    options.flags = MULLION_BUILD_TREE;
    return mullion_build(district, index, &options);
}

static double volume_of(const MullionMesh *mesh) {
    Submesh submesh = {.positions = (float *)mesh->positions,
                       .normals = (float *)mesh->normals,
                       .indices = (uint32_t *)mesh->indices,
                       .triangle_count = mesh->triangle_count};
    return measure(&(Building){.submeshes = {&submesh, 1, 1}}).volume;
}

// The building's error, or else the volume of its first mesh.
static const char *outcome(const MullionDistrict *district, size_t index) {
    MullionBuilding *building = mullion_build(district, index, NULL);
    const char *error = mullion_building_error(building);
    const char *text =
        error ? text_copy(arena, error)
              : text_format(arena, "%ld", lround(volume_of(mullion_building_mesh(building, 0))));
    mullion_building_free(building);
    return text;
}

static const char *outcome_of(const MullionDatabase *database, MullionDistrictOptions options) {
    MullionDistrict *district = mullion_district_create(database, &options);
    const char *text = outcome(district, 0);
    mullion_district_free(district);
    return text;
}

static void a_footprint_becomes_meshes(void) {
    MullionDatabase *database = load(BLOCK);
    MullionFootprint footprint = rectangle("far", 500000.25, 6000000, 8, 5);
    footprint.elevation = 40;
    MullionDistrictOptions options = options_of(&footprint, 1);
    options.goals = (const char *[]){"h=7", NULL};
    MullionDistrict *district = mullion_district_create(database, &options);
    MullionBuilding *building = mullion_build(district, 0, NULL);

    const MullionBuildingInfo *info = mullion_building_info(building);
    const MullionMesh *mesh = mullion_building_mesh(building, 0);
    CHECK(!mullion_building_error(building) && !mullion_building_warnings(building));
    CHECK(info->mesh_count == 1 && info->triangle_count == 12 && info->height == 7);
    CHECK(!mullion_building_mesh(building, 1) && !mullion_building_shape(building, 0));
    CHECK(mesh->material->color[0] == 1 && mesh->material->color[1] == 0 && !mesh->shapes);
    CHECK(text_equal(info->goals[0], "h=7") && !info->goals[1]);
    CHECK_TEXT(mullion_role_name(mesh->role), "wall");
    CHECK_NEAR(volume_of(mesh), 8 * 5 * 7, 1e-4);
    CHECK_NEAR(info->origin[0] + mesh->min[0], 500000.25, 1e-6);
    CHECK_NEAR(info->origin[1] + mesh->max[1], 47, 1e-6);
    CHECK_NEAR(info->origin[2] + mesh->min[2], -6000005, 1e-6);
    mullion_building_free(building);
    mullion_district_free(district);
    mullion_database_free(database);
}

static void rings_may_run_either_way_and_be_closed(void) {
    MullionDatabase *database = load(BLOCK);
    MullionFootprint footprint = rectangle("court", 0, 0, 1, 1);
    footprint.coordinates =
        (double[]){0, 0, 0, 10, 10, 10, 10, 10, 10, 0, 0, 0, 2, 2, 6, 2, 6, 6, 2, 6};
    footprint.ring_sizes = (size_t[]){6, 4};
    footprint.ring_count = 2;
    CHECK_TEXT(outcome_of(database, options_of(&footprint, 1)), "252"); // (100 - 16) * 3
    mullion_database_free(database);
}

static void a_bad_footprint_spoils_only_its_own_building(void) {
    MullionDatabase *database = load(BLOCK);
    MullionFootprint all[8];
    for (size_t i = 0; i < COUNT_OF(all); i++) {
        all[i] = rectangle(text_format(arena, "%zu", i), 20 * (double)i, 0, 4, 5);
    }
    all[0].coordinates = (double[]){0, 0, 9, 9, 9, 0, 0, 5};
    all[1].coordinates = (double[]){0, 0, NAN, 0, 9, 9, 0, 9};
    all[2].ring_count = 0;
    all[3].goals = (const char *[]){"hh=7", NULL};
    all[4].coordinates = (double[]){0, 0, 4, 0, 4, 4, 0, 4, 6, 6, 8, 6, 8, 8, 6, 8};
    all[4].ring_count = 2;
    all[5].goals = (const char *[]){"h=10", NULL};
    all[6].id = "5";
    MullionDistrictOptions options = options_of(all, COUNT_OF(all));
    options.goals = (const char *[]){"h=2", NULL};
    MullionDistrict *district = mullion_district_create(database, &options);
    CHECK(!mullion_district_error(district));
    const char *const expected[] = {"footprint 0: its rings cross",
                                    "point 1 is not a number",
                                    "no rings",
                                    "did you mean 'h'?",
                                    "a courtyard lies outside",
                                    "200",
                                    "an id of its own",
                                    "40",
                                    "no footprint 8 among 8"};
    for (size_t i = 0; i < COUNT_OF(expected); i++) {
        CHECK_HAS(outcome(district, i), expected[i]);
    }
    mullion_district_free(district);
    mullion_database_free(database);
}

static void errors_are_handed_on(void) {
    const MullionFootprint footprint = rectangle("a", 0, 0, 4, 5);
    MullionDistrictOptions options = options_of(&footprint, 1);
    MullionDatabase *database = load("<rule id='lot' symbol='Lot'><do>extrude(</do></rule>");
    CHECK_HAS(mullion_database_error(database), "rules.xml:1:62: error: expected a value");
    CHECK_HAS(outcome_of(database, options), "rules.xml:1:62");
    CHECK(!mullion_database_style(database, 0));
    mullion_database_free(database);
    CHECK_HAS(outcome_of(NULL, options), "out of memory");
    CHECK_EQUAL(mullion_building_info(NULL)->mesh_count, 0);

    database = load(BLOCK);
    options.style = "gothic";
    CHECK_HAS(outcome_of(database, options), "unknown style 'gothic'");
    CHECK_HAS(outcome_of(database, options_of(NULL, 0)), "needs footprints");
    mullion_database_free(database);
}

// A program from before `style` and `goals` were added would pass such an array.
static void structs_can_grow(void) {
    enum { OLD_SIZE = offsetof(MullionFootprint, style) };
    MullionDatabase *database = load(BLOCK);
    char *old = NEW_ARRAY(arena, char, 2 * (size_t)OLD_SIZE);
    for (size_t i = 0; i < 2; i++) {
        MullionFootprint footprint = rectangle(i ? "b" : "a", 9 * (double)i, 0, 4, 5 + (double)i);
        footprint.size = OLD_SIZE;
        memcpy(old + i * OLD_SIZE, &footprint, OLD_SIZE);
    }
    MullionDistrictOptions options = options_of((const MullionFootprint *)old, 2);
    MullionDistrict *district = mullion_district_create(database, &options);
    CHECK_TEXT(outcome(district, 1), "72");
    mullion_district_free(district);

    old[OLD_SIZE] = 0;
    CHECK_HAS(outcome_of(database, options), "MullionFootprint 1: its size is not set");
    options.size += sizeof(size_t);
    CHECK_HAS(outcome_of(database, options), "built for a later release");
    options.size = 0;
    CHECK_HAS(outcome_of(database, options), "its size is not set");
    mullion_database_free(database);
}

static const MullionShape *find_shape(const MullionBuilding *building, const char *symbol) {
    const MullionShape *shape = NULL;
    for (size_t i = 0; (shape = mullion_building_shape(building, i)); i++) {
        if (text_equal(shape->symbol, symbol)) {
            break;
        }
    }
    return shape;
}

static void the_tree_shows_fronts_and_party_walls(void) {
    MullionDatabase *database =
        load("<rule id='lot' symbol='Lot'><do>extrude(6) Mass</do></rule>"
             "<rule id='mass' symbol='Mass'><do>comp(f) { front: Front | side: Side }</do></rule>"
             "<rule id='side' symbol='Side'><do>case touches(): Covered else: NIL</do></rule>");
    MullionFootprint pair[] = {rectangle("a", 0, 0, 8, 10), rectangle("b", 8, 0, 8, 10)};
    MullionStreet north = mullion_default_street();
    north.coordinates = (double[]){-30, 15, 30, 15};
    north.point_count = 2;
    MullionDistrictOptions options = options_of(pair, 2);
    options.streets = &north;
    options.street_count = 1;
    pair[1].first_edge_is_front = true;
    MullionDistrict *district = mullion_district_create(database, &options);
    for (size_t i = 0; i < 2; i++) {
        MullionBuilding *building = build_with_tree(district, i);
        const MullionShape *front = find_shape(building, "Front");
        const MullionShape *covered = find_shape(building, "Covered");
        CHECK(mullion_building_shape(building, 0)->parent == MULLION_NO_PARENT);
        CHECK_TEXT(mullion_building_shape(building, front->parent)->rule, "mass");
        CHECK(front->is_leaf && front->size[0] == 8 && front->size[1] == 6);
        CHECK_NEAR(front->axes[2][2], i ? 1 : -1, 1e-9);
        CHECK_NEAR(mullion_building_info(building)->origin[0] + covered->origin[0], 8, 1e-9);
        const MullionMesh *mesh = mullion_building_mesh(building, 0);
        CHECK_EQUAL(mesh->triangle_count, 4);
        CHECK(mullion_building_shape(building, mesh->shapes[0]) == front);
        CHECK(mullion_building_shape(building, mesh->shapes[3]) == covered);
        mullion_building_free(building);
    }
    mullion_district_free(district);
    mullion_database_free(database);
}

static void neighbours_go_by_facts(void) {
    MullionDatabase *database =
        load("<attribute name='h' type='number'/><rule id='lot' symbol='Lot'>"
             "<do>extrude(case known(h): h else: 2 * nearby(h))</do></rule>");
    MullionFootprint row[] = {rectangle("a", 0, 0, 4, 5), rectangle("b", 8, 0, 4, 5),
                              rectangle("c", 16, 0, 4, 5)};
    row[1].facts = row[2].facts = (const char *[]){"h=3", NULL};
    CHECK_TEXT(outcome_of(database, options_of(row, 3)), "120");
    mullion_database_free(database);
}

static void *build_first(void *district) {
    return mullion_build(district, 0, NULL);
}

// Sanitizers make frames several times larger.
static MullionBuilding *build_on_stack(MullionDistrict *district, size_t kibibytes) {
    pthread_attr_t attributes;
    pthread_t thread;
    void *building = NULL;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, kibibytes << (*MULLION_SANITIZE ? 13 : 10));
    CHECK(pthread_create(&thread, &attributes, build_first, district) == 0);
    pthread_join(thread, &building);
    pthread_attr_destroy(&attributes);
    return building;
}

static void the_promised_stacks_are_enough(void) {
    MullionFootprint footprint = rectangle("a", 0, 0, 24, 14);
    const MullionDistrictOptions options = options_of(&footprint, 1);
    MullionDatabase *database = mullion_database_load(NULL);
    for (size_t i = 0; (footprint.style = mullion_database_style(database, i)); i++) {
        MullionDistrict *district = mullion_district_create(database, &options);
        MullionBuilding *building = build_on_stack(district, 256);
        CHECK(mullion_building_info(building)->triangle_count > 12);
        mullion_building_free(building);
        mullion_district_free(district);
    }
    mullion_database_free(database);

    database = load("<function name='f' params='n'>max(1, f(n + 1))</function>"
                    "<rule id='lot' symbol='Lot'><do>extrude(1) A(0)</do></rule>"
                    "<rule id='a' symbol='A' params='n'><do>case n > 1000: s(f(0), 1, 1) else: "
                    "split(x) { ~1: A(n + 1) }</do></rule>");
    MullionDistrict *district = mullion_district_create(database, &options);
    MullionBuilding *building = build_on_stack(district, 8192);
    CHECK_HAS(mullion_building_error(building), "4000");
    mullion_building_free(building);
    mullion_district_free(district);
    mullion_database_free(database);
}

enum { ROW = 4 };

typedef struct {
    const MullionDistrict *district;
    uint64_t digests[ROW];
} Worker;

static void *digest_all(void *context) {
    Worker *worker = context;
    for (size_t i = 0; i < ROW; i++) {
        MullionBuilding *building = mullion_build(worker->district, i, NULL);
        const MullionMesh *mesh = NULL;
        for (size_t m = 0; (mesh = mullion_building_mesh(building, m)); m++) {
            const uint64_t shape =
                hash_bytes(mesh->positions, sizeof(float[3]) * mesh->vertex_count);
            worker->digests[i] += hash_pair(shape, mesh->material->key);
        }
        mullion_building_free(building);
    }
    return NULL;
}

static void threads_share_the_shipped_rules(void) {
    MullionDatabase *database = mullion_database_load(NULL);
    MullionFootprint row[ROW];
    for (size_t i = 0; i < ROW; i++) {
        row[i] = rectangle(text_format(arena, "%zu", i), 10 * (double)i, 0, 10, 12);
        row[i].style = mullion_database_style(database, i);
    }
    MullionDistrictOptions options = options_of(row, ROW);
    MullionDistrict *district = mullion_district_create(database, &options);
    Worker workers[] = {{district}, {district}, {district}};
    pthread_t threads[2];
    for (size_t i = 0; i < 2; i++) {
        CHECK(pthread_create(&threads[i], NULL, digest_all, &workers[i]) == 0);
    }
    for (size_t i = 0; i < 2; i++) {
        pthread_join(threads[i], NULL);
    }
    digest_all(&workers[2]);
    options.aspect_seeds = (const char *[]){"mass=9", "colour=9", NULL};
    MullionDistrict *other = mullion_district_create(database, &options);
    Worker variant = {other};
    digest_all(&variant);
    for (size_t i = 0; i < ROW; i++) {
        const uint64_t alone = workers[2].digests[i];
        CHECK(alone && workers[0].digests[i] == alone && workers[1].digests[i] == alone);
        CHECK(variant.digests[i] && variant.digests[i] != alone);
    }
    mullion_district_free(other);
    mullion_district_free(district);
    mullion_database_free(database);
}

static const char *joined(const char *const *list) {
    const Strings texts = strings_of_list(arena, list);
    return text_join(arena, &texts, " ");
}

static void attributes_styles_and_aspects_are_listed(void) {
    MullionDatabase *database = load(
        "<attribute name='h' type='int' min='2' max='9' default='3..4' aspect='mass' doc='Tall'/>"
        "<variable name='own' type='bool'/><attribute name='roof' type='enum' values='flat steep'/>"
        "<style name='low' doc='Low'><when attr='roof' is='flat'/><set attr='h' is='2'/></style>"
        "<rule id='lot' symbol='Lot'><do>extrude(h)</do></rule>");
    const MullionAttribute *height = mullion_database_attribute(database, 0);
    const MullionAttribute *roof = mullion_database_attribute(database, 1);
    CHECK(height->type == MULLION_TYPE_INT && height->min == 2 && height->max == 9);
    CHECK_TEXT(joined((const char *[]){height->name, height->doc, height->default_goal,
                                       height->aspect, NULL}),
               "h Tall 3..4 mass");
    CHECK(roof->type == MULLION_TYPE_ENUM && !roof->aspect &&
          !mullion_database_attribute(database, 2));
    CHECK_TEXT(joined(roof->values), "flat steep");
    const MullionStyle *style = mullion_database_style_info(database, 0);
    CHECK_TEXT(joined((const char *[]){style->name, style->doc, joined(style->conditions),
                                       joined(style->goals), NULL}),
               "low Low roof=flat h=2");
    CHECK_TEXT(joined((const char *[]){mullion_database_aspect(database, 0),
                                       mullion_database_aspect(database, 1),
                                       mullion_database_aspect(database, 2), NULL}),
               "style mass");
    CHECK(!mullion_database_style_info(database, 1));
    mullion_database_free(database);
}

static MullionPart part_of(MullionFootprint rings, const char *const *facts) {
    MullionPart part = mullion_default_part();
    part.coordinates = rings.coordinates;
    part.ring_sizes = rings.ring_sizes;
    part.ring_count = rings.ring_count;
    part.facts = facts;
    return part;
}

static void parts_are_built_in_place_of_the_outline(void) {
    MullionDatabase *database = load(BLOCK);
    MullionPart parts[] = {part_of(rectangle("", 0, 0, 4, 5), (const char *[]){"h=10", NULL}),
                           part_of(rectangle("", 4, 0, 6, 5), NULL)};
    MullionFootprint footprint = rectangle("church", 0, 0, 50, 50);
    footprint.facts = (const char *[]){"h=2", NULL};
    footprint.parts = parts;
    footprint.part_count = 2;
    CHECK_TEXT(outcome_of(database, options_of(&footprint, 1)), "260"); // 4 * 5 * 10 + 6 * 5 * 2
    parts[1].ring_count = 0;
    CHECK_HAS(outcome_of(database, options_of(&footprint, 1)),
              "footprint 0: part 1: it has no rings");
    mullion_database_free(database);
}

static void print_and_report_are_returned(void) {
    MullionDatabase *database = load("<rule id='lot' symbol='Lot'><do>print(\"hello\") split(x) { "
                                     "2: report(\"area\", geometry.area) A }*</do></rule>");
    const MullionFootprint footprint = rectangle("a", 0, 0, 8, 8);
    const MullionDistrictOptions options = options_of(&footprint, 1);
    MullionDistrict *district = mullion_district_create(database, &options);
    MullionBuilding *building = mullion_build(district, 0, NULL);
    const MullionBuildingInfo *info = mullion_building_info(building);
    CHECK_TEXT(joined(info->printed), "hello");
    CHECK_TEXT(joined(info->rules), "lot");
    CHECK_TEXT(info->reports[0]->key, "area");
    CHECK(info->reports[0]->count == 4 && !info->reports[1]);
    CHECK_EQUAL(info->reports[0]->sum, 64);
    mullion_building_free(building);
    mullion_district_free(district);
    mullion_database_free(database);
}

// Says yes just once, when the count runs out.
static bool count_down(void *left) {
    return --*(int *)left == 0;
}

static void a_building_can_be_cancelled_midway(void) {
    MullionDatabase *database =
        load("<rule id='lot' symbol='Lot'><do>split(x) { 0.1: split(z) { 0.1: A }* }*</do></rule>");
    const MullionFootprint footprint = rectangle("a", 0, 0, 10, 10);
    const MullionDistrictOptions options = options_of(&footprint, 1);
    MullionDistrict *district = mullion_district_create(database, &options);
    int left = 5;
    MullionCallbacks callbacks = mullion_default_callbacks();
    callbacks.context = &left;
    callbacks.cancel = count_down;
    MullionBuildOptions build = mullion_default_build_options();
    build.callbacks = &callbacks;
    MullionBuilding *building = mullion_build(district, 0, &build);
    CHECK_TEXT(mullion_building_error(building), "mullion: error: cancelled");
    CHECK_EQUAL(left, 0);
    mullion_building_free(building);
    mullion_district_free(district);
    mullion_database_free(database);
}

SUITE(library, false, TEST(attributes_styles_and_aspects_are_listed),
      TEST(parts_are_built_in_place_of_the_outline), TEST(print_and_report_are_returned),
      TEST(a_building_can_be_cancelled_midway), TEST(a_footprint_becomes_meshes),
      TEST(rings_may_run_either_way_and_be_closed),
      TEST(a_bad_footprint_spoils_only_its_own_building), TEST(errors_are_handed_on),
      TEST(structs_can_grow), TEST(the_tree_shows_fronts_and_party_walls),
      TEST(neighbours_go_by_facts), TEST(the_promised_stacks_are_enough),
      TEST(threads_share_the_shipped_rules));
