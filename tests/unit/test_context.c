// Stages, occlusion, neighbours and streets.
#include "testing.h"

// The answer is the symbol of each probe's child: one letter for none, part or full.
static const char PROBE[] = "<rule id='probe' symbol='Probe'><do><![CDATA[case %s == \"none\": N "
                            "case %s == \"part\": P else: F]]></do></rule>";

static const Database *probing(const char *lot, const char *query) {
    return rules(text_format(arena,
                             "<attribute name='h' type='number' default='9'/><rule id='lot' "
                             "symbol='Lot'><do>%s</do></rule>%s",
                             lot, text_format(arena, PROBE, query, query)));
}

static const char *letters(const Building *building) {
    Buffer text = {.arena = arena};
    for (size_t i = 0; i < building->tree.count; i++) {
        const char *symbol = building->tree.items[i].symbol;
        buffer_add(&text, symbol[1] ? "" : symbol);
    }
    return buffer_text(&text);
}

static const char *answers(const char *lot, const char *query) {
    const Building building = derive(probing(lot, query), "", 0);
    return letters(&building);
}

// A wing stands against the first 3 m of a front of five tiles, and is made after it.
static const char WINGED[] = "[ extrude(3) comp(f) { front: split(x) { 2: Probe }* } ] t(0, 0, 6) "
                             "s(3, 0, 4) extrude(3) %s Wing";

static void a_wall_is_occluded_by_what_stands_against_it(void) {
    CHECK_TEXT(answers(text_format(arena, WINGED, ""), "occlusion"), "FPNNN");
    CHECK_TEXT(answers(text_format(arena, WINGED, ""), "occlusion(\"noparent\", 0, shape)"),
               "FPNNN");
    CHECK_TEXT(answers(text_format(arena, WINGED, ""), "occlusion(\"noparent\", 1.5)"), "PPPNN");
}

static void queries_choose_their_occluders(void) {
    CHECK_TEXT(answers(text_format(arena, WINGED, ""), "occlusion(\"all\")"), "FFFFF");
    CHECK_TEXT(answers(text_format(arena, WINGED, ""), "occlusion(\"active\")"), "FPNNN");
    CHECK_TEXT(answers(text_format(arena, WINGED, "comp(f) { top: Lid } s(0, 0, 0)"),
                       "occlusion(\"active\")"),
               "NNNNN");
    CHECK_TEXT(answers(text_format(arena, WINGED, "label(\"wing\")"), "occlusion(\"wing\")"),
               "FPNNN");
    CHECK_TEXT(answers(text_format(arena, WINGED, "label(\"wing\")"), "occlusion(\"balcony\")"),
               "NNNNN");
}

static void two_masses_can_fill_a_shape_together(void) {
    const char lot[] = "[ extrude(4) split(x) { ~1: Mass | %s ~1: Mass } ] t(4, 1, 1) s(2, 1, 1) "
                       "primitiveCube() Probe";
    CHECK_TEXT(answers(text_format(arena, lot, ""), "occlusion"), "F");
    CHECK_TEXT(answers(text_format(arena, lot, "1: NIL |"), "occlusion"), "P");
}

static void a_scope_can_be_occluded_where_its_shape_is_not(void) {
    const char lot[] = "[ s(1, 1, 1) primitiveCube() Mass ] s(10, 1, 10) primitiveCylinder() Probe";
    CHECK_TEXT(answers(lot, "occlusion"), "P");
    CHECK_TEXT(answers(lot, "occlusion(\"noparent\", 0, shape)"), "N");
    CHECK_TEXT(answers("[ t(4, 1, 2) s(1, 1, 1) primitiveCube() Mass ] extrude(3) Probe",
                       "occlusion(\"noparent\", 0, shape)"),
               "P");
}

static void contact_is_touching_but_not_overlapping(void) {
    const char lot[] = "extrude(3) Mass t(10, 0, 0) Probe";
    CHECK_TEXT(answers(lot, "(case touches(): \"part\" else: \"none\")"), "P");
    CHECK_TEXT(answers(lot, "(case overlaps() || inside(): \"part\" else: \"none\")"), "N");
}

static void stages_run_in_order(void) {
    const Building building =
        derive(rules("<rule id='lot' symbol='Lot'><do>Late Early</do></rule>"
                     "<rule id='late' symbol='Late' stage='3'><do>B</do></rule>"
                     "<rule id='early' symbol='Early' stage='2'><do>A</do></rule>"),
               "", 0);
    CHECK_TEXT(letters(&building), "AB");
}

// The neighbour is 4.5 m high and stands `gap` metres to the east.
static const char *beside_neighbour(double gap, const char *query) {
    const Database *database = probing("extrude(case geometry.area > 70: 4.5 else: 9) comp(f) { "
                                       "world.east: split(y) { 3: Probe }* }",
                                       query);
    const Polygon lots[] = {
        outline("0 0, 10 0, 10 6, 0 6"),
        outline(text_format(arena, "%g -1, 20 -1, 20 8, %g 8", 10 + gap, 10 + gap))};
    const District district = district_of(lots, 2, NULL, 0);
    const Building building = derive_site(database, &district, 0, "");
    return letters(&building);
}

static void a_party_wall_is_free_above_a_lower_neighbour(void) {
    CHECK_TEXT(beside_neighbour(0, "occlusion"), "FPN");
    CHECK_TEXT(beside_neighbour(0.3, "occlusion"), "NNN");
    CHECK_TEXT(beside_neighbour(0.3, "cover"), "FPN");
    CHECK_TEXT(beside_neighbour(1, "cover"), "NNN");
    CHECK_TEXT(beside_neighbour(0, "(case cover.top == 4.5: \"full\" else: \"none\")"), "FFF");
    CHECK_TEXT(beside_neighbour(0, "(case touches(intra): \"full\" else: \"none\")"), "NNN");
}

static const char SIDES[] =
    "<rule id='lot' symbol='Lot'><do>extrude(3) comp(f) { party: Party | street.front: Front | "
    "street.back: Back | street.side: Side }</do></rule>"
    "<rule id='front' symbol='Front'><do>case street.visible: Seen else: NIL</do></rule>"
    "<rule id='back' symbol='Back'><do>case street.visible: Seen else: NIL</do></rule>";

static const char *facing(const Building *building, const char *symbol) {
    const Nodes nodes = nodes_of(building, symbol);
    Strings normals = {0};
    for (size_t i = 0; i < nodes.count; i++) {
        PUSH(arena, normals, vector_text(nodes.items[i]->scope.frame.axes[2]));
    }
    return text_join(arena, &normals, ", ");
}

static void the_front_faces_the_street(void) {
    const Polygon lots[] = {outline("0 0, 10 0, 10 6, 0 6"),
                            outline("-12 -20, -4 -20, -4 20, -12 20")};
    // One street runs past the short east side; the other lies behind the neighbour.
    const StreetSegment streets[] = {{{16, -50}, {16, 50}, 6, false},
                                     {{-16, -50}, {-16, 50}, 6, false}};
    const District district = district_of(lots, 2, streets, 2);
    const Building building = derive_site(rules(SIDES), &district, 0, "");
    CHECK_TEXT(facing(&building, "Front"), "1 0 0");
    CHECK_TEXT(facing(&building, "Back"), "-1 0 0");
    CHECK_TEXT(facing(&building, "Seen"), "1 0 0");
    CHECK_EQUAL(nodes_of(&building, "Side").count, 2);
}

static void a_curve_of_short_edges_can_be_the_front(void) {
    // Facets of 1 m bulge toward the street; the back is one long wall.
    const Polygon lot = outline("0 0.6, 1 0.3, 2 0.1, 3 0, 4 0, 5 0.1, 6 0.3, 7 0.6, 7 8, 0 8");
    const StreetSegment street = {{-50, -5}, {50, -5}, 6, false};
    const District district = district_of(&lot, 1, &street, 1);
    const Lot *surveyed = &district.sites[0].lots.items[0];
    CHECK(vec2_distance(surveyed->entrance, (Vec2){3.5, 0}) < 1e-6);
}

static void without_streets_the_front_is_a_free_edge(void) {
    const Polygon lots[] = {outline("0 0, 20 0, 20 6, 0 6"), outline("0 -9, 30 -9, 30 0, 0 0")};
    const District district = district_of(lots, 2, NULL, 0);
    const Building building = derive_site(rules(SIDES), &district, 0, "");
    CHECK_TEXT(facing(&building, "Front"), "0 0 -1");
    CHECK_TEXT(facing(&building, "Party"), "0 0 1");
}

SUITE(context, false, TEST(a_wall_is_occluded_by_what_stands_against_it),
      TEST(queries_choose_their_occluders), TEST(two_masses_can_fill_a_shape_together),
      TEST(a_scope_can_be_occluded_where_its_shape_is_not),
      TEST(contact_is_touching_but_not_overlapping), TEST(stages_run_in_order),
      TEST(a_party_wall_is_free_above_a_lower_neighbour), TEST(the_front_faces_the_street),
      TEST(a_curve_of_short_edges_can_be_the_front),
      TEST(without_streets_the_front_is_a_free_edge));
