// The shipped database, on lots of our own.
#include "base/hash.h"
#include "testing.h"

static const char *pick(const char *choices) {
    const Strings list = text_split(arena, choices, ",");
    return list.items[below((unsigned)list.count)];
}

// A trial is a lot, alone or among neighbours, with a style and what a field might say.
typedef struct {
    District district;
    Wishes wishes;
} Trial;

static Trial random_trial(const Database *database, uint64_t seed) {
    const Polygon size =
        outline(pick("2 1,3 6,4 5,6 12,9 9,12 9,14 11,15 20,18 12,24 14,26 14,38 13,40 38,60 14"));
    const double width = size.points.items[0].x;
    const double depth = size.points.items[0].y;
    Polygon lots[] = {
        polygon_rectangle(arena, width, depth),
        outline(text_format(arena, "-30 -9, 0 -9, 0 %g, -30 %g", depth, depth)),
        outline(text_format(arena, "-50 %g, 50 %g, 50 90, -50 90", depth + 8, depth + 8))};
    if (depth > 10 && below(4) == 0) {
        lots[0] = outline(text_format(arena, "0 0, %g 0, %g 0.3, %g 0.3, %g 4, 4 4, 4 %g, 0 %g",
                                      width / 2, width / 2, width, width, depth, depth));
    }
    Buffer goals = {.arena = arena};
    buffer_format(
        &goals, "%s %s %s %s",
        pick(",,,,,,,,,use=worship,use=garage,use=shed,use=canopy,use=industrial,use=office,use="
             "house"),
        pick(",,,,,,floors=1,floors=3,floors=7,floors=15,height=10,base_height=6,year=1750,year="
             "1930,year=2010"),
        pick(",,,,,shop=true,color_variation=0.9,arches=0.9,balconies=0.8,ornament=0.95,shutters="
             "true,emphasis=vertical,porch=0.9"),
        pick(",,,,,,,,sash=fixed "
             "panes=0.9,massing=wings,turret=true,oriels=0.8,tone=red,tone=dark,roofing=glass,"
             "roofing=grass,material=rubble,material=metal,material=boards,material=ashlar"));
    const Strings *roofs =
        &database->attributes.items[names_find(&database->attribute_names, "roof")].domain.values;
    if (below(5) == 0) {
        buffer_format(&goals, " roof=%s %s", roofs->items[below((unsigned)roofs->count)],
                      pick(",,roof_direction=30,roof_direction=30,floors=0,open_sided=true,"
                           "eave_height=8 height=12"));
    }
    Trial trial = {district_of(lots, below(4) ? 1 : 3, NULL, 0),
                   wishes_for(database,
                              database->styles.items[below((unsigned)database->styles.count)].name,
                              buffer_text(&goals), seed)};
    if (below(50) == 0) {
        trial.district.sites->lots.items->facade_height = uniform(4, 30);
        trial.wishes.start = database_symbol(arena, database, "Facade", 0);
    }
    trial.wishes.keep_tree = trial.wishes.check_kinds = false;
    trial.wishes.lod = below(12) ? FINEST_LOD : 2;
    return trial;
}

static Building run_trial(Arena *own, const Database *database, const Trial *trial) {
    Building building;
    arena_reset(own);
    building_derive(own, database, &trial->district, trial->district.sites, &trial->wishes,
                    &building);
    return building;
}

static void it_is_as_large_as_promised_and_documented(void) {
    const Database *database = shipped_rules();
    CHECK(database->rule_ids.count >= 500 && database->styles.count >= 12);
    for (size_t i = 0; i < database->attributes.count; i++) {
        CHECK(database->attributes.items[i].doc);
    }
    for (size_t s = 0; s < database->symbols.count; s++) {
        for (size_t i = 0; i < database->symbols.items[s].rules.count; i++) {
            CHECK(database->symbols.items[s].rules.items[i].doc);
        }
    }
}

static void every_rule_fires_and_none_is_missing(void) {
    const Database *database = shipped_rules();
    Arena own = {0};
    Names fired = {0};
    // These need entrances, passages, a terrain or the ground, which no trial has. The tests of
    // those subjects see that they fire.
    for (size_t i = 0; i < database->rule_ids.count; i++) {
        const char *id = database->rule_ids.items[i];
        if (text_starts_with(id, "mapped.") || text_starts_with(id, "passage.") ||
            text_starts_with(id, "slope.") || text_starts_with(id, "ground.")) {
            names_intern(arena, &fired, id);
        }
    }
    for (uint64_t seed = 0;
         seed < 20000 && (fired.list.count < database->rule_ids.count || seed < 3000); seed++) {
        const Trial trial = random_trial(database, seed);
        const Building building = run_trial(&own, database, &trial);
        if (!CHECK_TEXT(first_problem(&building), "none")) {
            break;
        }
        for (size_t i = 0; i < building.rules.count; i++) {
            names_intern(arena, &fired, building.rules.items[i]);
        }
    }
    arena_free(&own);
    for (size_t i = 0; i < database->rule_ids.count; i++) {
        CHECK_TEXT(names_find(&fired, database->rule_ids.items[i]) == NO_INDEX
                       ? database->rule_ids.items[i]
                       : "fired",
                   "fired");
    }
}

static uint64_t fingerprint(const Building *building) {
    uint64_t hash = 0;
    for (size_t i = 0; i < building->submeshes.count; i++) {
        const Submesh *submesh = &building->submeshes.items[i];
        hash = hash_pair(hash_pair(hash, material_hash(submesh->material)),
                         hash_bytes(submesh->positions, 3 * submesh->vertex_count * sizeof(float)));
    }
    return hash;
}

static Vec3 mean_vertex(const Building *building) {
    Vec3 sum = xyz(0, 0, 0);
    for (size_t p = 0; p < building->submeshes.count; p++) {
        const Submesh *submesh = &building->submeshes.items[p];
        for (size_t i = 0; i < 3 * submesh->vertex_count; i++) {
            sum.at[i % 3] += submesh->positions[i];
        }
    }
    return vec3_scale(sum, 1 / greater(2 * (double)building->triangles, 1));
}

// Deriving every shape where it stands shows whether the builtins' flags tell the truth.
static void shared_subtrees_equal_those_derived_in_place(void) {
    const Database *sharing = shipped_rules();
    const Database *plain = shipped_rules();
    for (size_t i = 0; i < plain->symbols.count; i++) {
        plain->symbols.items[i].flags |= BUILTIN_PLACED;
    }
    Arena own[2] = {{0}, {0}};
    size_t moved = 0;
    for (uint64_t seed = 0; seed < 150; seed++) {
        const Trial trial = random_trial(sharing, seed);
        const Building buildings[] = {run_trial(&own[0], sharing, &trial),
                                      run_trial(&own[1], plain, &trial)};
        CHECK_TEXT(text_join(arena, &buildings[0].rules, " "),
                   text_join(arena, &buildings[1].rules, " "));
        CHECK_EQUAL(buildings[0].triangles, buildings[1].triangles);
        CHECK_NEAR(vec3_distance(mean_vertex(&buildings[0]), mean_vertex(&buildings[1])), 0, 1e-5);
        moved += fingerprint(&buildings[0]) != fingerprint(&buildings[1]);
    }
    CHECK(moved > 75);
    arena_free(&own[0]);
    arena_free(&own[1]);
}

static double random_value(const Attribute *attribute) {
    const Domain *domain = &attribute->domain;
    if (domain->kind == DOMAIN_COLOR || domain->values.count) {
        return below(domain->values.count ? (unsigned)domain->values.count : 1 << 24);
    }
    const double low = greater(domain->min, text_equal(attribute->name, "year") ? 1700 : -180);
    const double value = uniform(
        low, lesser(domain->max, low + (low < 0 || domain->max == 360 || low > 1000 ? 300 : 12)));
    return domain->kind == DOMAIN_INT ? round(value) : value;
}

// Two runs that differ only in the attribute's value must differ in some trial.
static bool changes_the_output(Arena *own, const Database *database, uint32_t index) {
    const Attribute *attribute = &database->attributes.items[index];
    for (uint64_t seed = 0; seed < 1500; seed++) {
        Trial trial = random_trial(database, seed);
        trial.wishes.style = seed % 2 ? trial.wishes.style : NO_INDEX;
        PUSH(arena, trial.wishes.goals, (Goal){.attribute = index, .source = SOURCE_FLAG});
        uint64_t prints[2];
        for (int i = 0; i < 2; i++) {
            LAST(trial.wishes.goals).range =
                range_point(arena, &attribute->domain, random_value(attribute));
            const Building building = run_trial(own, database, &trial);
            prints[i] = fingerprint(&building);
        }
        if (prints[0] != prints[1]) {
            return true;
        }
    }
    return false;
}

static void every_attribute_changes_the_output(void) {
    const Database *database = shipped_rules();
    Arena own = {0};
    int attributes = 0;
    for (uint32_t i = 0; i < database_declared_count(database); i++) {
        const Attribute *attribute = &database->attributes.items[i];
        attributes += !attribute->is_variable;
        CHECK_TEXT(attribute->is_variable || changes_the_output(&own, database, i)
                       ? "matters"
                       : attribute->name,
                   "matters");
    }
    CHECK(attributes >= 60);
    arena_free(&own);
}

static Building house(const Database *database, const char *style, const char *goals, uint64_t seed,
                      int lod) {
    const Polygon lot = polygon_rectangle(arena, 22, 14);
    Wishes wishes = wishes_for(database, style, goals, seed);
    wishes.lod = lod;
    wishes.keep_tree = false;
    return derive_on(database, &lot, &wishes);
}

static void twenty_seeds_give_at_least_eighteen_designs(void) {
    const Database *database = shipped_rules();
    for (size_t style = 0; style < database->styles.count; style++) {
        Names designs = {0};
        for (uint64_t seed = 0; seed < 20; seed++) {
            const Building building =
                house(database, database->styles.items[style].name, "floors=4", seed, FINEST_LOD);
            CHECK_TEXT(first_problem(&building), "none");
            names_intern(arena, &designs, text_join(arena, &building.rules, " "));
        }
        CHECK(designs.list.count >= 18);
    }
}

static void levels_of_detail_keep_the_design_and_shed_triangles(void) {
    const Database *database = shipped_rules();
    for (size_t style = 0; style < database->styles.count; style++) {
        const char *name = database->styles.items[style].name;
        double sums[FINEST_LOD + 1] = {0};
        for (uint64_t seed = 0; seed < 8; seed++) {
            const Building finest = house(database, name, "floors=5", seed, FINEST_LOD);
            for (int lod = 0; lod <= FINEST_LOD; lod++) {
                const Building building = house(database, name, "floors=5", seed, lod);
                sums[lod] += (double)building.triangles / 8;
                CHECK_NEAR(building.height, finest.height, 0.3);
            }
        }
        printf("\n    %-20s %4.0f %4.0f %5.0f %6.0f ", name, sums[0], sums[1], sums[2], sums[3]);
        CHECK(sums[1] < sums[2] && sums[2] < sums[3] / 5 && sums[3] > 9000 && sums[3] < 100000);
    }
}

static void what_is_known_is_obeyed(void) {
    const Database *database = shipped_rules();
    const Strings *roofs =
        &database->attributes.items[names_find(&database->attribute_names, "roof")].domain.values;
    for (size_t style = 0; style < database->styles.count; style++) {
        for (size_t r = 0; r < roofs->count; r++) {
            const Building building =
                house(database, database->styles.items[style].name,
                      text_format(arena, "height=17 roof=%s wall_color=#336699 roof_color=#993366",
                                  roofs->items[r]),
                      r, 2);
            CHECK_NEAR(building.height, 17, 0.05 * 17);
            unsigned found = 0;
            for (size_t i = 0; i < building.submeshes.count; i++) {
                const Rgb color = building.submeshes.items[i].material->color;
                found |= (color == 0x336699) | (color == 0x993366) << 1;
            }
            CHECK_EQUAL(found, 3);
        }
    }
}

SUITE(shipped, false, TEST(it_is_as_large_as_promised_and_documented),
      TEST(every_rule_fires_and_none_is_missing), TEST(every_attribute_changes_the_output),
      TEST(shared_subtrees_equal_those_derived_in_place),
      TEST(twenty_seeds_give_at_least_eighteen_designs),
      TEST(levels_of_detail_keep_the_design_and_shed_triangles), TEST(what_is_known_is_obeyed));
