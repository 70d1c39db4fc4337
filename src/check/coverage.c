#include "check/coverage.h"

#include "base/hash.h"
#include "site/assemble.h"

static const Vec2 LOTS[] = {{3, 5}, {6, 12}, {11, 9}, {15, 20}, {24, 14}, {45, 13}, {40, 38}};

// One in three has a wing, and so a concave corner.
static Polygon lot_for(Arena *arena, uint64_t draw) {
    const Vec2 size = LOTS[draw / 3 % COUNT_OF(LOTS)];
    if (draw % 3) {
        return polygon_rectangle(arena, size.x, size.y);
    }
    const Vec2 corner = vec2_scale(size, 0.6);
    const Vec2 points[] = {{0, 0}, {size.x, 0},        {size.x, corner.y},
                           corner, {corner.x, size.y}, {0, size.y}};
    Polygon polygon = {0};
    polygon_add_ring(arena, &polygon, points, COUNT_OF(points));
    return polygon;
}

static void report_new(const Checker *checker, const Building *building, Names *places) {
    for (size_t i = 0; i < building->problems.list.count; i++) {
        const Diagnostic *problem = &building->problems.list.items[i];
        if (names_add_new(checker->arena, places, place_text(checker->arena, problem->place))) {
            report_warning(checker->diagnostics, problem->place, "in the sweep, %s",
                           problem->message);
        }
    }
}

const size_t *coverage_sweep(const Checker *checker, Pipeline pipeline, size_t buildings) {
    const Database *database = checker->database;
    size_t *wins = NEW_ARRAY(checker->arena, size_t, database->rule_ids.count);
    Wishes *wishes = &pipeline.wishes;
    const bool takes_each_style = wishes->style == NO_INDEX && database->styles.count;
    wishes->check_kinds = true;
    Names places = {0};
    Arena arena = {0};
    for (size_t i = 0; i < buildings; i++) {
        wishes->style = takes_each_style ? (uint32_t)(i % database->styles.count) : wishes->style;
        const Polygon lot = lot_for(&arena, hash_pair(wishes->seed, i));
        pipeline.city.district = district_of_lot(&arena, text_format(&arena, "%zu", i), (Lot){lot});
        const Building building = pipeline_build(&pipeline, 0, &arena);
        for (size_t r = 0; r < building.rules.count; r++) {
            wins[strings_find(&database->rule_ids, building.rules.items[r])]++;
        }
        report_new(checker, &building, &places);
        arena_reset(&arena);
    }
    arena_free(&arena);
    return wins;
}
