// A program of release 1.0: it uses all that the header declares, and prints what follows from the
// rules in stored/own by arithmetic. It is given the folder that it lies in.
#include <mullion.h>

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

enum { PATH_ROOM = 4096, LOTS = 4, STREETS = 3 };

static void require(bool holds, const char *what) {
    if (!holds) {
        (void)fprintf(stderr, "it is not true that %s\n", what);
        exit(1);
    }
}

#define REQUIRE(condition) require(condition, #condition)

// A read-only copy that ends where an unreadable page begins. A library that writes to a struct of
// the caller's, or reads more of it than this release declares, is stopped by SIGSEGV.
static const void *guarded(const void *bytes, size_t size) {
    const size_t page = (size_t)sysconf(_SC_PAGESIZE);
    char *pages = aligned_alloc(page, 2 * page);
    REQUIRE(pages && size <= page);
    memcpy(pages + page - size, bytes, size);
    REQUIRE(!mprotect(pages, page, PROT_READ) && !mprotect(pages + page, page, PROT_NONE));
    return pages + page - size;
}

// The library copies what it is given, so this spoils the copy as soon as the call is over.
static void discard(const void *copy) {
    const size_t page = (size_t)sysconf(_SC_PAGESIZE);
    char *pages = (char *)copy - (uintptr_t)copy % page;
    REQUIRE(!mprotect(pages, 2 * page, PROT_READ | PROT_WRITE));
    memset(pages, 0xff, page);
    free(pages);
}

static MullionDatabase *load(MullionDatabaseOptions options) {
    REQUIRE(options.size == sizeof options);
    const MullionDatabaseOptions *copy = guarded(&options, sizeof options);
    MullionDatabase *database = mullion_database_load(copy);
    discard(copy);
    return database;
}

static MullionBuilding *build(const MullionDistrict *district, size_t index, int32_t lod) {
    MullionBuildOptions options = mullion_default_build_options();
    REQUIRE(options.size == sizeof options && options.lod == 3 && !options.flags);
    options.lod = lod;
    options.flags = MULLION_BUILD_TREE;
    const MullionBuildOptions *copy = guarded(&options, sizeof options);
    MullionBuilding *building = mullion_build(district, index, copy);
    discard(copy);
    return building;
}

// The street east of "corner" is its front, since the nearer one to its north is minor. "yard"
// names its own front, "plain" faces the last street, and "crossed" is no polygon.
static MullionDistrict *create(const MullionDatabase *database, MullionDistrictOptions options) {
    static const char *const IDS[LOTS] = {"corner", "yard", "crossed", "plain"};
    static const double POINTS[LOTS][16] = {
        {0, 0, 9, 0, 9, 9, 0, 9},
        {215, 0, 215, 12, 200, 12, 200, 0, 203, 3, 206, 3, 206, 6, 203, 6},
        {400, 0, 409, 9, 409, 0, 400, 6},
        {600, 0, 609, 0, 609, 9, 600, 9}};
    static const size_t RING_SIZES[] = {4, 4};
    MullionFootprint lots[LOTS];
    for (size_t i = 0; i < LOTS; i++) {
        lots[i] = mullion_default_footprint();
        REQUIRE(lots[i].size == sizeof lots[i]);
        lots[i].id = IDS[i];
        lots[i].coordinates = POINTS[i];
        lots[i].ring_sizes = RING_SIZES;
        lots[i].ring_count = 1;
    }
    lots[0].facts = (const char *[]){"floors=3", "storey=9", NULL};
    lots[1].ring_count = 2;
    lots[1].elevation = 20;
    lots[1].first_edge_is_front = true;
    lots[1].style = options.style ? "block" : NULL;
    lots[1].goals = (const char *[]){"storey=2.5", NULL};

    static const double LINES[STREETS][6] = {
        {-30, 12, 0, 12, 12, 12}, {15, -30, 15, 0, 15, 30}, {596, -30, 596, 0, 596, 30}};
    MullionStreet streets[STREETS];
    for (size_t i = 0; i < STREETS; i++) {
        streets[i] = mullion_default_street();
        REQUIRE(streets[i].size == sizeof streets[i]);
        streets[i].coordinates = LINES[i];
        streets[i].point_count = 3;
    }
    streets[0].flags = MULLION_STREET_MINOR;

    REQUIRE(options.size == sizeof options);
    options.footprints = guarded(lots, sizeof lots);
    options.footprint_count = LOTS;
    options.streets = guarded(streets, sizeof streets);
    options.street_count = STREETS;
    const MullionDistrictOptions *copy = guarded(&options, sizeof options);
    MullionDistrict *district = mullion_district_create(database, copy);
    discard(copy);
    discard(options.footprints);
    discard(options.streets);
    return district;
}

// To a millimetre, and without the sign of a zero.
static void print_vector(const char *name, double x, double y, double z) {
    printf(" %s %g %g %g", name, rint(x * 1000) / 1000 + 0.0, rint(y * 1000) / 1000 + 0.0,
           rint(z * 1000) / 1000 + 0.0);
}

// Its area, counted along its normals, so that a wrong winding or normal shows.
static double triangle_area(const MullionMesh *mesh, size_t triangle) {
    const uint32_t *corners = mesh->indices + 3 * triangle;
    double edges[2][3];
    for (size_t i = 0; i < 2; i++) {
        REQUIRE(corners[0] < mesh->vertex_count && corners[i + 1] < mesh->vertex_count);
        for (size_t axis = 0; axis < 3; axis++) {
            edges[i][axis] = mesh->positions[3 * (size_t)corners[i + 1] + axis] -
                             mesh->positions[3 * (size_t)corners[0] + axis];
        }
    }
    double area = 0;
    for (size_t axis = 0; axis < 3; axis++) {
        const size_t u = (axis + 1) % 3;
        const size_t v = (axis + 2) % 3;
        area += (edges[0][u] * edges[1][v] - edges[0][v] * edges[1][u]) *
                mesh->normals[3 * (size_t)corners[0] + axis];
    }
    return area / 2;
}

static void print_material(const MullionMesh *mesh) {
    const MullionMaterial *material = mesh->material;
    print_vector("color", material->color[0], material->color[1], material->color[2]);
    print_vector("emissive", material->emissive[0], material->emissive[1], material->emissive[2]);
    print_vector("finish", material->color[3], material->roughness, material->metallic);
    REQUIRE(!material->texture == !material->texture_key && !material->texture == !mesh->uvs);
    if (material->texture && mesh->uvs) {
        const char *bytes = material->texture;
        float top = 0;
        for (size_t i = 0; i < mesh->vertex_count; i++) {
            top = fmaxf(top, mesh->uvs[2 * i + 1]);
        }
        printf(" texture %.3s to %.4s, v up to %g", bytes + 1, bytes + material->texture_size - 8,
               top);
    }
}

// Goes by role, since the order of the meshes is not promised.
static void print_meshes(const MullionBuilding *building, MullionRole role) {
    const MullionMesh *mesh;
    for (size_t m = 0; (mesh = mullion_building_mesh(building, m)); m++) {
        if (mesh->role != role) {
            continue;
        }
        double area = 0;
        for (size_t i = 0; i < mesh->triangle_count; i++) {
            const MullionShape *leaf = mullion_building_shape(building, mesh->shapes[i]);
            REQUIRE(leaf && leaf->is_leaf && leaf->role == role);
            area += triangle_area(mesh, i);
        }
        printf("  %s: area %.2f", mullion_role_name(role), area);
        print_vector("from", mesh->min[0], mesh->min[1], mesh->min[2]);
        print_vector("to", mesh->max[0], mesh->max[1], mesh->max[2]);
        printf("\n   ");
        print_material(mesh);
        printf("\n");
    }
}

static const MullionShape *find_shape(const MullionBuilding *building, const char *symbol) {
    for (size_t i = 0; i < mullion_building_info(building)->shape_count; i++) {
        const MullionShape *shape = mullion_building_shape(building, i);
        REQUIRE(i ? shape->parent < i : shape->parent == MULLION_NO_PARENT);
        if (!strcmp(shape->symbol, symbol)) {
            return shape;
        }
    }
    require(false, symbol);
    return NULL;
}

static void print_shape(const MullionBuilding *building, const char *symbol) {
    const MullionShape *shape = find_shape(building, symbol);
    printf("  %s of %s: rule %s, cell %u %u %u,", symbol,
           mullion_building_shape(building, shape->parent)->symbol,
           shape->rule ? shape->rule : "none", shape->column, shape->row, shape->layer);
    print_vector("at", shape->origin[0], shape->origin[1], shape->origin[2]);
    print_vector("facing", shape->axes[2][0], shape->axes[2][1], shape->axes[2][2]);
    print_vector("size", shape->size[0], shape->size[1], shape->size[2]);
    printf("\n");
}

static void print_building(const MullionBuilding *building) {
    REQUIRE(!mullion_building_error(building) && !mullion_building_warnings(building));
    const MullionBuildingInfo *info = mullion_building_info(building);
    printf("%s: style %s, height %g,", info->id, info->style, info->height);
    print_vector("origin", info->origin[0], info->origin[1], info->origin[2]);
    for (const char *const *goal = info->goals; *goal; goal++) {
        if (strstr(*goal, "floors=") == *goal) {
            printf(", %s", *goal);
        }
    }
    printf("\n");
    size_t triangles = 0;
    for (size_t i = 0; i < info->mesh_count; i++) {
        triangles += mullion_building_mesh(building, i)->triangle_count;
    }
    REQUIRE(triangles == info->triangle_count);
    REQUIRE(!mullion_building_mesh(building, info->mesh_count));
    REQUIRE(!mullion_building_shape(building, info->shape_count));
    print_shape(building, "Facade");
}

static void print_district(const MullionDatabase *database) {
    static const MullionRole ROLES[] = {
        MULLION_ROLE_NONE, MULLION_ROLE_WALL,   MULLION_ROLE_WINDOW,  MULLION_ROLE_DOOR,
        MULLION_ROLE_ROOF, MULLION_ROLE_GROUND, MULLION_ROLE_ORNAMENT};
    MullionDistrictOptions options = mullion_default_district_options();
    options.style = "cottage";
    options.goals = (const char *[]){"storey=3", NULL};
    options.start = "Plot";
    MullionDistrict *district = create(database, options);
    REQUIRE(!mullion_district_error(district));
    MullionBuilding *corner = build(district, 0, 2);
    MullionBuilding *yard = build(district, 1, 3);
    MullionBuilding *crossed = build(district, 2, 3);
    MullionBuilding *plain = build(district, 3, 3);
    print_building(corner);
    print_shape(corner, "Marker");
    for (size_t i = 0; i < sizeof ROLES / sizeof *ROLES; i++) {
        print_meshes(corner, ROLES[i]);
    }
    print_building(yard);
    print_meshes(yard, MULLION_ROLE_ROOF);
    print_building(plain);
    REQUIRE(mullion_building_error(crossed) && !mullion_building_info(crossed)->id);

    size_t shared = 0;
    const uint64_t key = mullion_building_mesh(corner, 0)->material->key;
    const MullionMesh *mesh;
    for (size_t i = 0; (mesh = mullion_building_mesh(plain, i)); i++) {
        shared += mesh->material->key == key;
    }
    REQUIRE(shared && shared < mullion_building_info(plain)->mesh_count);

    mullion_building_free(corner);
    mullion_building_free(yard);
    mullion_building_free(crossed);
    mullion_building_free(plain);
    mullion_district_free(district);
}

// The rule for Dice is as high as the attribute `luck` is drawn.
static double luck(const MullionDatabase *database, uint64_t seed, const char *aspect_seed) {
    MullionDistrictOptions options = mullion_default_district_options();
    options.seed = seed;
    options.aspect_seeds = (const char *[]){aspect_seed, NULL};
    options.start = "Dice";
    MullionDistrict *district = create(database, options);
    MullionBuilding *building = mullion_build(district, 0, NULL);
    REQUIRE(!mullion_building_error(building) && !mullion_building_info(building)->shape_count);
    const double height = mullion_building_info(building)->height;
    mullion_building_free(building);
    mullion_district_free(district);
    return height;
}

// Tells whether the database gives a first building, and frees it.
static bool builds(MullionDatabase *database) {
    MullionDistrict *district = create(database, mullion_default_district_options());
    MullionBuilding *building = mullion_build(district, 0, NULL);
    const bool built = mullion_building_info(building)->triangle_count > 0;
    REQUIRE(built == !mullion_database_error(database));
    REQUIRE(built == !mullion_district_error(district));
    REQUIRE(built == !mullion_building_error(building));
    mullion_building_free(building);
    mullion_district_free(district);
    mullion_database_free(database);
    return built;
}

int main(int count, char **words) {
    REQUIRE(count == 2);
    char own[PATH_ROOM];
    char added[PATH_ROOM];
    char assets[PATH_ROOM];
    (void)snprintf(own, sizeof own, "%s/stored/own", words[1]);
    (void)snprintf(added, sizeof added, "%s/stored/added/embed.xml", words[1]);
    (void)snprintf(assets, sizeof assets, "%s/assets", words[1]);

    char *rest = NULL;
    const long major = strtol(mullion_version(), &rest, 10);
    const long minor = strtol(rest + 1, &rest, 10);
    const long patch = strtol(rest + 1, &rest, 10);
    REQUIRE(major == MULLION_VERSION_MAJOR && minor >= MULLION_VERSION_MINOR);
    REQUIRE(minor > MULLION_VERSION_MINOR || patch >= MULLION_VERSION_PATCH);

    MullionDatabaseOptions options = mullion_default_database_options();
    options.rules = (const char *[]){own, NULL};
    options.added_rules = (const char *[]){added, NULL};
    options.asset_folders = (const char *[]){assets, NULL};
    MullionDatabase *database = load(options);
    REQUIRE(!mullion_database_error(database) && !mullion_database_warnings(database));
    print_district(database);
    REQUIRE(luck(database, 3, NULL) != luck(database, 4, NULL));
    REQUIRE(luck(database, 3, NULL) == luck(database, 4, "fortune=3"));
    mullion_database_free(database);

    options = mullion_default_database_options();
    options.data_folder = own;
    database = load(options);
    REQUIRE(mullion_database_style(database, 2) && !mullion_database_style(database, 3));
    REQUIRE(builds(database));
    options.rules = (const char *[]){"missing.xml", NULL};
    REQUIRE(!builds(load(options)));
    REQUIRE(builds(mullion_database_load(NULL)));
    return 0;
}
