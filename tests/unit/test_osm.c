// The features that an OSM file gives. Node 1yyxx lies at x and y steps of 1e-4 degrees, so areas
// are counted in squares of one step.
#include "osm/osm.h"
#include "osm/shared_index.h"
#include "testing.h"

#include <stdlib.h>
#include <unistd.h>

static const char *tags_xml(const char *tags) {
    Buffer xml = {.arena = arena};
    const Strings words = text_words(arena, tags);
    for (size_t i = 0; i < words.count; i++) {
        const Strings tag = text_split(arena, words.items[i], "=");
        buffer_format(&xml, "<tag k='%s' v='%s'/>", tag.items[0], tag.items[1]);
    }
    return buffer_text(&xml);
}

// `corners` are "x y, x y, ...". The file lacks the nodes that have an x of 99.
static const char *way(int id, const char *corners, const char *tags) {
    Buffer nodes = {.arena = arena};
    Buffer refs = {.arena = arena};
    const Strings numbers = text_words(arena, corners);
    for (size_t i = 1; i < numbers.count; i += 2) {
        const long x = strtol(numbers.items[i - 1], NULL, 10);
        const long y = strtol(numbers.items[i], NULL, 10);
        if (x != 99) {
            buffer_format(&nodes, "<node id='1%02ld%02ld' lon='%lde-4' lat='%lde-4'/>", y, x, x, y);
        }
        buffer_format(&refs, "<nd ref='1%02ld%02ld'/>", y, x);
    }
    return text_format(arena, "<way id='%d'>%s%s</way>%s", id, buffer_text(&refs), tags_xml(tags),
                       buffer_text(&nodes));
}

static const char *square(int id, int x, int y, int side, const char *tags) {
    return way(id,
               text_format(arena, "%d %d, %d %d, %d %d, %d %d, %d %d", x, y, x + side, y, x + side,
                           y + side, x, y + side, x, y),
               tags);
}

static const char *node(int id, const char *tags) {
    return text_format(arena, "<node id='%d' lon='0' lat='0'>%s</node>", id, tags_xml(tags));
}

// `members` are such as "w1@outer r2@".
static const char *relation(int id, const char *members, const char *tags) {
    Buffer xml = {.arena = arena};
    const Strings words = text_words(arena, members);
    for (size_t i = 0; i < words.count; i++) {
        const Strings member = text_split(arena, words.items[i] + 1, "@");
        buffer_format(&xml, "<member type='%s' ref='%s' role='%s'/>",
                      *words.items[i] == 'w' ? "way" : "relation", member.items[0],
                      member.items[1]);
    }
    return text_format(arena, "<relation id='%d'>%s%s</relation>", id, buffer_text(&xml),
                       tags_xml(tags));
}

static const char *write_map(const char *const *elements) {
    Buffer xml = {.arena = arena};
    for (; *elements; elements++) {
        buffer_add(&xml, *elements);
    }
    return write_file("map.osm", text_format(arena, "<osm>%s</osm>", buffer_text(&xml)));
}

static FeatureSet read_source(FeatureSource source) {
    FeatureSet set = {0};
    CHECK(osm_read(arena, source.path, &source, &set, diagnostics));
    return set;
}

#define MAP(...) write_map((const char *[]){__VA_ARGS__, NULL})
#define READ(...) read_source((FeatureSource){MAP(__VA_ARGS__), .with_ground = true})

// "id: rings", with each polygon's area and those of its holes, as in "7: 100-4 9". A part has its
// building after a ">", and what has a problem has only a "!".
static const char *described(const Features *features) {
    Buffer text = {.arena = arena};
    for (size_t i = 0; i < features->count; i++) {
        const Feature *feature = &features->items[i];
        buffer_format(&text, "%s%s%s%s:%s", i ? ", " : "", feature->id, feature->is_part ? ">" : "",
                      feature->building_id ? feature->building_id : "",
                      feature->problem ? " !" : "");
        for (size_t p = 0; p < feature->polygons.count; p++) {
            const Polygon *polygon = &feature->polygons.items[p];
            for (size_t r = 0; r < polygon->rings.count; r++) {
                const Ring ring = polygon->rings.items[r];
                const double area = ring_area(polygon->points.items + ring.first, ring.count);
                buffer_format(&text, "%c%ld", r ? '-' : ' ', lround(fabs(area) * 1e8));
            }
        }
    }
    return buffer_text(&text);
}

static const char *footprints(FeatureSet set) {
    return described(&set.features);
}

static const char *ground(FeatureSet set) {
    return described(&set.ground_areas);
}

static const char BUILDING[] = "type=multipolygon building=yes";

static void rings_are_joined_whatever_their_ways_and_roles(void) {
    CHECK_TEXT(
        footprints(
            READ(way(1, "0 0, 10 0, 10 10", ""), way(2, "0 0, 0 10", ""), way(3, "10 10, 0 10", ""),
                 square(4, 1, 1, 6, ""), square(5, 2, 2, 2, ""), square(6, 20, 0, 3, ""),
                 relation(9, "w4@outer w3@inner w6@ w1@ w5@inner w2@outer w1@outer", BUILDING))),
        "9: 100-36 9 4");
}

static void touching_rings_keep_their_meaning(void) {
    // Two holes share an edge, a third meets them at a corner, and a fourth meets the outer ring.
    CHECK_TEXT(
        footprints(READ(square(1, 0, 0, 10, ""), square(2, 4, 4, 2, ""), square(3, 6, 4, 2, ""),
                        square(4, 8, 6, 1, ""), way(5, "0 0, 3 1, 1 3, 0 0", ""),
                        relation(9, "w1@outer w2@inner w3@inner w4@inner w5@inner", BUILDING))),
        "9: 100-8-4-1");
    CHECK_TEXT(footprints(READ(square(1, 0, 0, 3, ""), square(2, 3, 3, 2, ""),
                               relation(9, "w1@outer w2@outer", BUILDING))),
               "9: 9 4");
}

static void outer_ways_may_have_tags_of_their_own(void) {
    const char *hole = square(2, 2, 2, 2, "");
    const char *outer = square(1, 0, 0, 10, "building=house height=7");
    const char *members = "w1@outer w2@inner";
    const FeatureSet old_style = READ(outer, hole, relation(9, members, "type=multipolygon"));
    CHECK_TEXT(footprints(old_style), "9: 100-4");
    CHECK_TEXT(field_value(&old_style.features.items[0].fields, "height"), "7");
    CHECK_TEXT(footprints(READ(outer, hole, relation(9, members, BUILDING))), "1: !, 9: 100-4");
    const FeatureSet school =
        READ(outer, hole, relation(9, members, "type=multipolygon amenity=school"));
    CHECK_TEXT(footprints(school), "1: 100");
    CHECK_TEXT(ground(school), "r9: 100-4");
    CHECK_TEXT(footprints(READ(outer, hole, square(3, 20, 0, 3, "building=shed"),
                               relation(9, "w1@outer w2@inner w3@outer", BUILDING))),
               "1>9: 100-4, 3>9: 9, 9: 100-4 9");
    CHECK_TEXT(footprints(READ(outer, hole, square(3, 20, 0, 3, "building=shed"),
                               relation(9, "w1@outer w2@inner w3@outer", "type=multipolygon"))),
               "1: 100-4, 3: 9");
    CHECK_TEXT(footprints(READ(square(1, 0, 0, 10, "building:part=yes"), hole,
                               relation(9, members, BUILDING))),
               "1: 100, 9: 100-4");
}

static void building_relations_link_parts_to_their_outline(void) {
    const char *outline = square(1, 0, 0, 4, "building=yes");
    const char *parts = text_format(arena, "%s%s", square(2, 0, 0, 2, "building:part=yes"),
                                    square(3, 8, 0, 3, "building:part=yes"));
    const char *all = "w1@outline w2@part w3@part";
    CHECK_TEXT(footprints(READ(outline, parts, relation(9, all, "type=building"))),
               "1: 16, 2>1: 4, 3>1: 9");
    CHECK_TEXT(footprints(READ(outline, parts, relation(9, "w1@ w2@ w3@", "type=building"))),
               "1: 16, 2>1: 4, 3>1: 9");
    CHECK_TEXT(footprints(READ(outline, parts, relation(8, "w3@part r9@part", "type=building"),
                               relation(9, "w1@outline w2@part r8@part", "type=building"))),
               "1: 16, 2>1: 4, 3>1: 9");
    const char *tagged = "type=building building=church";
    CHECK_TEXT(footprints(READ(square(1, 0, 0, 4, ""), parts, relation(9, all, tagged))),
               "2>9: 4, 3>9: 9, 9: 16");
    CHECK_TEXT(footprints(READ(parts, relation(9, "w2@part w3@part", tagged))),
               "2>9: 4, 3>9: 9, 9: 4 9");
    // The outline is mapped, but is no member.
    CHECK_TEXT(footprints(READ(outline, parts, relation(9, "w2@part", tagged))),
               "1: 16, 2>1: 4, 3: 9, 9: !");
}

static void what_cannot_be_built_is_still_a_feature(void) {
    const FeatureSet set =
        READ(way(1, "0 0, 2 0, 2 2", "building=yes"), way(2, "0 0, 99 0, 2 2, 0 0", "building=yes"),
             square(3, 0, 0, 2, "building=no"), relation(4, "w1@outer", BUILDING),
             relation(5, "w3@outer w77@inner", BUILDING),
             relation(6, "w3@", "type=site building=yes"), node(7, "building=hut"));
    static const char *const REASONS[] = {"not closed", "cut off",     "do not join",
                                          "cut off",    "type 'site'", "point"};
    CHECK_TEXT(footprints(set), "1: !, 2: !, 4: !, 5: !, 6: !, 7: !");
    for (size_t i = 0; i < set.features.count && i < COUNT_OF(REASONS); i++) {
        CHECK_HAS(set.features.items[i].problem, REASONS[i]);
        CHECK(set.features.items[i].is_expected == (i != 0 && i != 2));
    }
}

static void elements_of_one_number_get_ids_of_their_own(void) {
    CHECK_TEXT(footprints(READ(square(1, 0, 0, 2, "building=yes"), square(2, 5, 0, 3, ""),
                               square(3, 5, 0, 1, "building:part=yes"), node(1, "building=yes"),
                               relation(1, "w2@outer", BUILDING),
                               relation(4, "r1@outline w3@part", "type=building"))),
               "1: 4, 3>r1: 1, r1: 9, n1: !");
}

static void streets_points_and_ground_are_sorted(void) {
    FeatureSource source = {
        MAP(way(1, "0 0, 1 0, 99 0, 3 0, 4 0, 5 0, 99 1, 7 0", "highway=residential"),
            square(2, 0, 0, 3, "highway=pedestrian area=yes"),
            square(3, 0, 0, 4, "landuse=grass barrier=fence"), square(4, 0, 0, 5, "barrier=wall"),
            square(5, 0, 0, 6, "building=yes amenity=school"),
            way(6, "0 0, 1 1", "waterway=stream"), node(1, "entrance=main"), node(2, "shop=bakery"),
            node(3, "amenity=bench"), node(4, "natural=tree"), node(5, "survey:point=yes"))};
    const FeatureSet plain = read_source(source);
    if (CHECK_EQUAL(plain.streets.count, 2)) {
        CHECK_EQUAL(plain.streets.items[0].points.count, 2);
        CHECK_EQUAL(plain.streets.items[1].points.count, 3);
    }
    CHECK_EQUAL(plain.building_points.count, 2);
    CHECK_EQUAL(plain.ground_areas.count + plain.ground_lines.count + plain.ground_points.count, 0);
    source.with_ground = true;
    const FeatureSet set = read_source(source);
    CHECK_TEXT(ground(set), "w2: 9, w3: 16");
    CHECK_EQUAL(set.ground_lines.count, 3);
    CHECK_EQUAL(set.ground_points.count, 2);
}

static void cut_areas_are_closed_where_that_is_no_wild_guess(void) {
    const FeatureSet set =
        READ(way(1, "0 0, 10 0, 99 0, 10 6, 0 6, 0 0", "landuse=forest"),
             way(2, "0 20, 20 21, 40 20", ""), way(3, "0 24, 20 25, 40 24", ""),
             square(4, 5, 22, 1, ""), square(5, 50, 50, 2, ""),
             relation(8, "w2@outer w3@outer w4@inner w5@inner w77@outer",
                      "type=multipolygon natural=water"),
             relation(9, "w2@outer w77@outer", "type=multipolygon natural=water"));
    CHECK_TEXT(ground(set), "r8: 160-1, r9: !, w1: 60");
    CHECK(field_is(&set.ground_areas.items[0].fields, "@cut", "yes"));
}

// Buildings 1 and 2 lie a kilometre apart, each with a street.
static FeatureSource far_apart(const char *tags, const Indices *wanted) {
    const char *path =
        MAP(square(1, 0, 0, 2, tags), way(2, "0 90, 4 90, 0 94, 0 90", tags),
            way(3, "0 3, 5 3", "highway=path"), way(4, "0 88, 5 88", "highway=track"),
            node(5, "entrance=yes"), "<remark>late</remark>");
    return (FeatureSource){path, .wanted = wanted,
                           .cache_folder = path_join(arena, path_folder(arena, path), "cache")};
}

static const char *index_in(const char *folder) {
    Strings paths = {0};
    folder_list(arena, folder, ".index", &paths, diagnostics);
    return CHECK_EQUAL(paths.count, 1) ? paths.items[0] : "";
}

static void check_second_in_full(FeatureSet set, const char *kind) {
    // The first has only its bounds.
    if (CHECK_TEXT(footprints(set), "1: 4, 2: 8") && CHECK_EQUAL(set.streets.count, 1)) {
        CHECK_EQUAL(set.features.items[0].fields.count, 0);
        CHECK(field_is(&set.features.items[1].fields, "building", kind));
        CHECK(field_is(&set.streets.items[0].fields, "highway", "track"));
        CHECK_EQUAL(set.building_points.count, 0);
    }
}

static void an_index_gives_a_region_and_is_made_once(void) {
    const FeatureSource source = far_apart("building=barn", &(Indices){(uint32_t[]){1}, 1});
    const size_t warnings = diagnostics->warnings;
    check_second_in_full(read_source(source), "barn");
    const uint64_t stamp = file_stamp(index_in(source.cache_folder));
    check_second_in_full(read_source(source), "barn");
    CHECK(file_stamp(index_in(source.cache_folder)) == stamp);
    CHECK_EQUAL(diagnostics->warnings - warnings, 2);
    check_second_in_full(read_source(far_apart("building=house", source.wanted)), "house");
    osm_remove_indexes(arena, source.cache_folder);
    CHECK(rmdir(source.cache_folder) == 0);
}

static void a_damaged_index_is_made_anew(void) {
    const FeatureSource source = far_apart("building=barn", &(Indices){(uint32_t[]){1}, 1});
    read_source(source);
    const char *index = index_in(source.cache_folder);
    Contents sound;
    CHECK(file_read(arena, index, &sound, diagnostics));
    for (size_t i = 0; i < sound.size; i += 5) {
        char *bytes = CLONE(arena, char, sound.bytes, sound.size);
        bytes[i] ^= 1;
        FILE *file = fopen(index, "wb");
        CHECK(file && fwrite(bytes, 1, sound.size, file) == sound.size && fclose(file) == 0);
        check_second_in_full(read_source(source), "barn");
    }
    CHECK(truncate(index, 10) == 0);
    check_second_in_full(read_source(source), "barn");
}

static void without_room_for_an_index_the_file_is_read_whole(void) {
    FeatureSource source = far_apart("building=barn", &(Indices){0});
    source.cache_folder = path_join(arena, source.path, "cache");
    CHECK_EQUAL(read_source(source).streets.count, 2);
    CHECK_HAS(diagnostics->list.items[diagnostics->list.count - 2].message, "is read whole");
}

static bool count_down(void *context) {
    int *left = context;
    return --*left < 0;
}

static void cancelling_at_any_time_gives_up_in_silence(void) {
    FeatureSource source = far_apart("building=barn", &(Indices){0});
    bool is_read = false;
    int patience = 0;
    for (; !is_read && patience < 1000; patience++) {
        int left = patience;
        Diagnostics said = {.arena = arena};
        source.progress = &(Progress){.is_cancelled = count_down, .context = &left};
        is_read = osm_read(arena, source.path, &source, &(FeatureSet){0}, &said);
        CHECK_EQUAL(said.errors, 0);
    }
    CHECK(is_read && patience > 3);
}

SUITE(osm, false, TEST(rings_are_joined_whatever_their_ways_and_roles),
      TEST(touching_rings_keep_their_meaning), TEST(outer_ways_may_have_tags_of_their_own),
      TEST(building_relations_link_parts_to_their_outline),
      TEST(what_cannot_be_built_is_still_a_feature),
      TEST(elements_of_one_number_get_ids_of_their_own), TEST(streets_points_and_ground_are_sorted),
      TEST(cut_areas_are_closed_where_that_is_no_wild_guess),
      TEST(an_index_gives_a_region_and_is_made_once), TEST(a_damaged_index_is_made_anew),
      TEST(without_room_for_an_index_the_file_is_read_whole),
      TEST(cancelling_at_any_time_gives_up_in_silence));
