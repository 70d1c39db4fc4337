// No two walls that face the same way lie in one place, where they would flicker. It is measured on
// the triangles alone. On Manhattan, the two finer levels take every n-th building with its
// neighbours, where n is MULLION_TEST_STRIDE.
#include "pipeline/pipeline.h"
#include "testing.h"

#include <stdlib.h>

static const double SAME_PLANE = 0.003;    // metres
static const double SAME_FACING = 0.2;     // degrees
static const double LEAST_OVERLAP = 0.005; // square metres
// In metres. The ends of mouldings and the reveals of windows are clad like walls, but are none.
static const double WIDEST_TRIM = 0.07;

typedef struct {
    Vec3 corners[3], normal;
    Box box;
    const Site *site;
} Wall;

typedef ARRAY(Wall) Walls;

typedef struct {
    Sink sink;
    const District *district;
    Arena scratch;   // for one building
    Walls bordering; // those near another building's outline
    size_t triangles;
    double doubled; // square metres
} Audit;

// A triangle that three planes have cut has at most six corners.
typedef struct {
    Vec3 corners[8];
    size_t count;
} Patch;

static Patch clipped(const Patch *patch, Vec3 on_plane, Vec3 inward) {
    Patch kept = {0};
    for (size_t i = 0; i < patch->count && kept.count + 2 <= COUNT_OF(kept.corners); i++) {
        const Vec3 from = patch->corners[i];
        const Vec3 to = patch->corners[(i + 1) % patch->count];
        const double depths[] = {vec3_dot(vec3_sub(from, on_plane), inward),
                                 vec3_dot(vec3_sub(to, on_plane), inward)};
        if (depths[0] >= 0) {
            kept.corners[kept.count++] = from;
        }
        if ((depths[0] >= 0) != (depths[1] >= 0)) {
            kept.corners[kept.count++] = vec3_mix(from, to, depths[0] / (depths[0] - depths[1]));
        }
    }
    return kept;
}

// Each edge is drawn in by the tolerance, so walls that only meet share nothing.
static double shared_area(const Wall *a, const Wall *b) {
    if (vec3_dot(a->normal, b->normal) < cos(radians(SAME_FACING))) {
        return 0;
    }
    Patch patch = {{b->corners[0], b->corners[1], b->corners[2]}, 3};
    for (int i = 0; i < 3; i++) {
        const Vec3 inward =
            vec3_unit(vec3_cross(a->normal, vec3_sub(a->corners[(i + 1) % 3], a->corners[i])));
        patch = clipped(&patch, vec3_step(a->corners[i], inward, SAME_PLANE), inward);
    }
    double area = 0;
    Box bounds = box_empty();
    for (size_t i = 0; i < patch.count; i++) {
        if (fabs(vec3_dot(vec3_sub(patch.corners[i], a->corners[0]), a->normal)) > SAME_PLANE) {
            return 0;
        }
        bounds = box_including(bounds, patch.corners[i]);
        area +=
            vec3_dot(a->normal,
                     vec3_cross(vec3_sub(patch.corners[i], patch.corners[0]),
                                vec3_sub(patch.corners[(i + 1) % patch.count], patch.corners[0]))) /
            2;
    }
    return area > LEAST_OVERLAP && vec2_length(vec3_to_map(box_size(bounds))) > WIDEST_TRIM ? area
                                                                                            : 0;
}

// Compares the walls of one building, or else those of different ones. The first find is printed.
static void add_doubled(Audit *audit, const Walls *walls, bool of_one_building) {
    Box *boxes = NEW_UNSET(&audit->scratch, Box, walls->count);
    for (size_t i = 0; i < walls->count; i++) {
        boxes[i] = walls->items[i].box;
    }
    const BoxTree tree = box_tree_build(&audit->scratch, boxes, walls->count);
    const double before = audit->doubled;
    Indices found = {0};
    for (size_t i = 0; i < walls->count; i++) {
        const Wall *wall = &walls->items[i];
        box_tree_find(&audit->scratch, &tree, &wall->box, &found);
        for (size_t f = 0; f < found.count; f++) {
            const Wall *other = &walls->items[found.items[f]];
            const bool counts =
                found.items[f] > i && (wall->site == other->site) == of_one_building;
            const double area = counts ? shared_area(wall, other) : 0;
            if (area > 0 && audit->doubled == before) {
                printf("\n    %s and %s at %s", wall->site->id, other->site->id,
                       vector_text(wall->corners[0]));
            }
            audit->doubled += area;
        }
    }
}

static Wall wall_of(const Site *site, const Submesh *submesh, size_t triangle) {
    Wall wall = {.box = box_empty(), .site = site};
    triangle_of(submesh, triangle, wall.corners);
    for (int i = 0; i < 3; i++) {
        wall.corners[i] = vec3_add(wall.corners[i], site->origin);
        wall.box = box_including(wall.box, wall.corners[i]);
    }
    wall.box = box_grown(wall.box, SAME_PLANE);
    wall.normal = vec3_cross(vec3_sub(wall.corners[1], wall.corners[0]),
                             vec3_sub(wall.corners[2], wall.corners[0]));
    const bool is_large = vec3_length(wall.normal) / 2 > LEAST_OVERLAP;
    wall.normal = is_large ? vec3_unit(wall.normal) : xyz(0, 1, 0);
    return wall;
}

// Whether another building has an edge within a metre of the wall's bounds that faces its way.
static bool is_bordering(Audit *audit, const Wall *wall, Indices *near) {
    district_find(&audit->scratch, &audit->district->site_tree, wall->box, 1, near);
    for (size_t i = 0; i < near->count; i++) {
        const Site *other = &audit->district->sites[near->items[i]];
        for (size_t l = 0; other != wall->site && l < other->lots.count; l++) {
            const Polygon *lot = &other->lots.items[l].outline;
            for (uint32_t e = 0; e < lot->points.count; e++) {
                const Box edge = box_grown(
                    box_moved(box_around(vec3_from_map(lot->points.items[e], wall->box.min.y),
                                         vec3_from_map(polygon_edge_end(lot, e), wall->box.max.y)),
                              other->origin),
                    1);
                if (boxes_meet(&edge, &wall->box) &&
                    vec2_dot(polygon_edge_outward(lot, e), vec3_to_map(wall->normal)) > 0.9) {
                    return true;
                }
            }
        }
    }
    return false;
}

static bool inspect(Sink *sink, const Building *building) {
    Audit *audit = (Audit *)sink;
    CHECK(!building->failed);
    Walls walls = {0};
    Indices near = {0};
    for (size_t s = 0; !building->failed && s < building->submeshes.count; s++) {
        const Submesh *submesh = &building->submeshes.items[s];
        for (size_t t = 0; submesh->role == ROLE_WALL && t < submesh->triangle_count; t++) {
            const Wall wall = wall_of(building->site, submesh, t);
            if (fabs(wall.normal.y) > 0.1) {
                continue;
            }
            PUSH(&audit->scratch, walls, wall);
            if (is_bordering(audit, &wall, &near)) {
                PUSH(arena, audit->bordering, wall);
            }
        }
    }
    audit->triangles += walls.count;
    add_doubled(audit, &walls, true);
    arena_reset(&audit->scratch);
    return true;
}

static Indices every_nth_with_neighbours(const District *district, size_t stride) {
    bool *is_taken = NEW_ARRAY(arena, bool, district->site_count);
    Indices found = {0};
    for (size_t i = 0; i < district->site_count; i += stride) {
        district_find(arena, &district->site_tree, site_map_bounds(&district->sites[i]), 0, &found);
        for (size_t f = 0; f < found.count; f++) {
            is_taken[found.items[f]] = true;
        }
    }
    Indices sites = {0};
    for (uint32_t i = 0; i < district->site_count; i++) {
        if (is_taken[i]) {
            PUSH(arena, sites, i);
        }
    }
    return sites;
}

static double doubled_area(const Database *database, const District *district, size_t stride,
                           int lod) {
    Audit audit = {{inspect, .takes_failed = true}, district};
    Wishes wishes = wishes_for(database, NULL, "", 0);
    wishes.lod = lod;
    wishes.keep_tree = wishes.check_kinds = false;
    const Pipeline pipeline = {database,
                               {*district, every_nth_with_neighbours(district, stride)},
                               wishes,
                               1,
                               building_derive};
    pipeline_run(&pipeline, NULL, ONE_SINK(&audit.sink));
    add_doubled(&audit, &audit.bordering, false);
    arena_free(&audit.scratch);
    CHECK(audit.triangles > 0);
    return audit.doubled;
}

// A rectangle from the origin, moved east by `x`.
static const char *footprint(const char *fields, double x, double width, double depth) {
    return text_format(
        arena,
        "{\"type\":\"Feature\",\"properties\":{%s},\"geometry\":{\"type\":\"Polygon\","
        "\"coordinates\":[[[%g,0],[%g,0],[%g,%g],[%g,%g],[%g,0]]]}}",
        fields, x, x + width, x + width, depth, x, depth, x);
}

static void check_footprints(const Database *database, const char *first, const char *second,
                             const char *third) {
    const char *path =
        write_file("lots.geojson",
                   text_format(arena, "{\"type\":\"FeatureCollection\",\"features\":[%s,%s,%s]}",
                               first, second, third));
    const SourceOptions source = {.paths = {&path, 1}, .crs = "local"};
    City city;
    const bool loaded = CHECK(source_load(arena, database, &source, 1, &city, diagnostics));
    for (int lod = 0; loaded && lod <= FINEST_LOD; lod++) {
        CHECK_EQUAL(doubled_area(database, &city.district, 1, lod), 0);
    }
}

// Two blocks, 3 m high, share 5 m of their east and west walls.
static void the_measure_finds_doubled_walls(void) {
    const Database *database =
        rules("<rule id='lot' symbol='Lot' role='wall'><do>extrude(3) Block</do></rule>");
    const Polygon lots[] = {outline("0 0, 4 0, 4 10, 0 10"), outline("0 -5, 4 -5, 4 5, 0 5")};
    const District district = district_of(lots, COUNT_OF(lots), NULL, 0);
    CHECK_NEAR(doubled_area(database, &district, 1, 0), 2 * 5 * 3, 0.3);
}

static void parts_through_one_another_have_none(void) {
    static const char *const PAIRS[][2] = {
        {"\"height\":12,\"roof\":\"gabled\"", "\"height\":24,\"roof\":\"pyramidal\""},
        {"\"height\":12,\"roof\":\"flat\"", "\"height\":20,\"min_height\":6"},
        {"\"height\":12,\"roof\":\"hipped\"", "\"height\":12,\"roof\":\"hipped\""},
        {"\"floors\":3", "\"floors\":5,\"min_floor\":3"},
        {"\"material\":\"brick\"", "\"material\":\"stucco\""},
    };
    const Database *database = shipped_rules();
    for (size_t i = 0; i < COUNT_OF(PAIRS); i++) {
        const char *part = "\"building:part\":\"yes\"";
        check_footprints(database, footprint("\"building\":\"yes\"", 0, 20, 12),
                         footprint(text_format(arena, "%s,%s", part, PAIRS[i][0]), 0, 20, 12),
                         footprint(text_format(arena, "%s,%s", part, PAIRS[i][1]), 0, 7, 7));
    }
}

static void overlapping_buildings_have_none(void) {
    check_footprints(shipped_rules(), footprint("\"height\":15", 0, 12, 10),
                     footprint("\"height\":9", 6, 12, 10), footprint("", 9, 14, 10));
}

static void manhattan_has_none(void) {
    enum { MANHATTAN = 1, QUICK_STRIDE = 400 };
    if (!getenv("MULLION_TEST_DATA")) {
        printf("skipped: MULLION_TEST_DATA is not set ");
        return;
    }
    const char *asked = getenv("MULLION_TEST_STRIDE");
    const size_t stride = asked ? strtoul(asked, NULL, 10) : QUICK_STRIDE;
    const Database *database = shipped_rules();
    const City city = real_city(database, MANHATTAN);
    for (int lod = 0; lod <= FINEST_LOD; lod++) {
        CHECK_EQUAL(doubled_area(database, &city.district, lod < 2 ? 1 : stride, lod), 0);
    }
}

SUITE(coincident_walls, false, TEST(the_measure_finds_doubled_walls),
      TEST(parts_through_one_another_have_none), TEST(overlapping_buildings_have_none),
      TEST(manhattan_has_none));
