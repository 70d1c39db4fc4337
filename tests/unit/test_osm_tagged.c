// Layers of other formats whose fields may or may not be OSM's tags.
#include "osm/osm.h"
#include "testing.h"

static Fields fields_of(const char *tags) {
    Fields fields = {0};
    const Strings words = text_words(arena, tags);
    for (size_t i = 0; i < words.count; i++) {
        const Strings tag = text_split(arena, words.items[i], "=");
        PUSH(arena, fields, (Field){tag.items[0], tag.items[1]});
    }
    return fields;
}

// A row is a letter for its geometry, an id, and fields: A is an area, R a closed line round the
// area of the row before, L an open line and P a point.
static void add_row(FeatureSet *set, const char *row, double *x) {
    const Strings words = text_split(arena, row, "|");
    const char kind = *words.items[0];
    Feature feature = {words.items[1], fields_of(words.items[2]), .problem = "no polygon"};
    *x += kind != 'R';
    const Vec2 corners[] = {{*x, 0}, {*x + 1, 0}, {*x, 1}, {*x, 0}};
    if (kind == 'A' || kind == 'R') {
        PUSH(arena, feature.polygons, (Polygon){0});
        polygon_add_ring(arena, feature.polygons.items, corners, 4);
        feature.problem = NULL;
        feature_check_outline(arena, &feature);
    }
    if (kind == 'R' || kind == 'L') {
        PUSH(arena, set->ground_lines,
             (LineFeature){{CLONE(arena, Vec2, corners, 4), kind == 'R' ? 4 : 2}, feature.fields});
    } else if (kind == 'P') {
        PUSH(arena, set->ground_points, (PointFeature){corners[0], feature.fields});
    }
    PUSH(arena, set->features, feature);
}

static FeatureSet layer_of(const char *rows) {
    FeatureSet set = {0};
    const Strings lines = text_split(arena, rows, "\n");
    double x = 0;
    for (size_t i = 0; i < lines.count; i++) {
        add_row(&set, lines.items[i], &x);
    }
    return set;
}

static const char *ids_of(const Features *features) {
    Strings ids = {0};
    for (size_t i = 0; i < features->count; i++) {
        PUSH(arena, ids, features->items[i].id);
    }
    return text_join(arena, &ids, " ");
}

// The ids of the footprints that remain.
static const char *sorted(const char *rows) {
    FeatureSet set = layer_of(rows);
    return osm_sort_tagged(arena, &(FeatureSource){"map"}, &set) ? ids_of(&set.features)
                                                                 : "ordinary";
}

static void an_export_of_overpass_is_sorted(void) {
    FeatureSet set = layer_of("A|way/1|building=yes\nA|way/2|building=no\n"
                              "A|way/3|leisure=park barrier=fence\nA|way/4|name=Unknown\n"
                              "L|way/5|highway=primary\nR|way/6|highway=primary\n"
                              "P|node/7|entrance=main\nP|node/8|natural=tree\n"
                              "P|node/9|building=hut\nL|way/10|building=yes");
    CHECK_HAS(osm_sort_tagged(arena, &(FeatureSource){"map", .with_ground = true}, &set),
              "3 areas are no buildings, such as 'way/2'");
    if (CHECK_TEXT(ids_of(&set.features), "way/1 node/9 way/10")) {
        CHECK(set.features.items[1].is_expected && !set.features.items[2].is_expected);
    }
    CHECK_TEXT(ids_of(&set.ground_areas), "way/3");
    CHECK_EQUAL(set.streets.count, 2);
    CHECK_EQUAL(set.building_points.count, 2);
    CHECK_EQUAL(set.ground_lines.count, 1);
    CHECK_EQUAL(set.ground_points.count, 1);
}

static void other_exports_are_recognised(void) {
    // osmium writes a closed way both as an area and as a line.
    CHECK_TEXT(sorted("A|a2468|building=yes\nR|w1234|building=yes\nA|a2470|amenity=parking"),
               "a2468");
    CHECK_TEXT(sorted("A|1|osm_way_id=1 building_part=yes\nA|2|osm_way_id=2 amenity=school"), "1");
    CHECK_TEXT(sorted("A|1|building=house\nA|2|landuse=grass\nA|3|amenity=school"), "1");
    CHECK_TEXT(sorted("A|1|building=house\nA|2|amenity=school\nL|3|highway=path"), "1");
    CHECK_TEXT(sorted("A|way/1|leisure=park"), "");
    CHECK_TEXT(sorted("A|1|natural=water\nA|2|landuse=residential"), "");
}

static void ordinary_footprints_are_left_alone(void) {
    static const char *const LAYERS[] = {
        "A|1|building=church\nA|2|height=3\nA|3|landuse=retail",
        "A|1|building=yes\nA|2|amenity=school",
        "A|1|amenity=school\nA|2|amenity=bank",
        "A|1|building=yes landuse=retail\nA|2|landuse=retail\nA|3|landuse=residential",
        "A|1|building=Library\nA|2|leisure=sports_centre",
        "A|1|building=yes\nA|2|landuse=R1",
        "A|1|landuse=retail\nA|2|landuse=residential",
        "A|a1|building=yes\nA|a2|building=yes\nA|a3|building=yes\nA|a4|amenity=bank",
        "A|way/1|building=church\nA|way/2|height=3\nA|way/3|height=4",
        "A|1|building=yes\nA|2|height=3\nL|3|highway=path",
    };
    for (size_t i = 0; i < COUNT_OF(LAYERS); i++) {
        CHECK_TEXT(sorted(LAYERS[i]), "ordinary");
    }
}

SUITE(osm_tagged, false, TEST(an_export_of_overpass_is_sorted), TEST(other_exports_are_recognised),
      TEST(ordinary_footprints_are_left_alone));
