#include "pipeline/lod.h"

#include "base/hash.h"

enum { SAMPLE_SIZE = 48 };
// How far over the budget is still near it.
static const double LEEWAY = 1.25;
// One building with more metres of wall than this would meet its limit of memory once it had
// windows.
static const double LONGEST_WALLS_WITH_OPENINGS = 50000;

typedef struct {
    double wall; // first, for compare_numbers
    uint32_t site;
} Ranked;

// The length of its walls. The id breaks ties.
static double wall_length(const Site *site) {
    double size = 0;
    for (size_t i = 0; i < site->lots.count; i++) {
        size += polygon_perimeter(&site->lots.items[i].outline);
    }
    return size * (1 + 1e-6 * hash_to_unit(hash_text(site->id)));
}

typedef struct {
    Sink sink;
    const double *weights; // how many buildings each of the sample stands for
    size_t seen;
    double triangles;
} Estimate;

static bool count_triangles(Sink *sink, const Building *building) {
    Estimate *estimate = (Estimate *)sink;
    estimate->triangles +=
        building->failed ? 0 : estimate->weights[estimate->seen] * (double)building->triangles;
    estimate->seen++;
    return estimate->triangles <= LEEWAY * TRIANGLE_BUDGET;
}

int lod_choose(const Pipeline *pipeline) {
    Arena arena = {0};
    const size_t count = pipeline->city.chosen.count;
    Ranked *ranked = NEW_UNSET(&arena, Ranked, count);
    double total = 0;
    for (size_t i = 0; i < count; i++) {
        ranked[i] =
            (Ranked){wall_length(&pipeline->city.district.sites[pipeline->city.chosen.items[i]]),
                     pipeline->city.chosen.items[i]};
    }
    array_sort(ranked, count, sizeof *ranked, compare_numbers);
    for (size_t i = 0; i < count; i++) {
        total += ranked[i].wall;
    }

    // Large buildings hold most triangles, so a building's chance of being sampled goes with its
    // size.
    Pipeline sample = *pipeline;
    Numbers weights = {0};
    sample.city.chosen = (Indices){0};
    const double step = total / SAMPLE_SIZE;
    double passed = step / 2;
    for (size_t i = count; i-- > 0;) {
        const double hits = floor((passed + ranked[i].wall) / step) - floor(passed / step);
        passed += ranked[i].wall;
        if (hits > 0) {
            PUSH(&arena, sample.city.chosen, ranked[i].site);
            PUSH(&arena, weights, hits * step / ranked[i].wall);
        }
    }

    Wishes *wishes = &sample.wishes;
    wishes->keep_tree = wishes->check_kinds = false;
    const bool has_giant = count && ranked[count - 1].wall > LONGEST_WALLS_WITH_OPENINGS;
    for (wishes->lod = has_giant ? 1 : FINEST_LOD; wishes->lod > 0 && count > 1; wishes->lod--) {
        Estimate estimate = {{count_triangles, .takes_failed = true}, weights.items};
        if (pipeline_run(&sample, NULL, ONE_SINK(&estimate.sink))) {
            break;
        }
    }
    arena_free(&arena);
    return wishes->lod;
}

int lod_choose_ground(const Pipeline *pipeline, const GroundSupply *ground) {
    enum { SAMPLED_CELLS = 12 };
    CellKey keys[SAMPLED_CELLS];
    double weights[SAMPLED_CELLS];
    const size_t count = ground->cells.count;
    if (count <= 2 * (size_t)SAMPLED_CELLS) {
        return pipeline->wishes.lod;
    }
    for (size_t i = 0; i < SAMPLED_CELLS; i++) {
        // One from each stretch, at a drawn place, so that they do not line up in a column.
        const double place = ((double)i + hash_to_unit(hash_pair(i, count))) / SAMPLED_CELLS;
        keys[i] = ground->cells.items[(size_t)(place * (double)count)];
        weights[i] = (double)count / SAMPLED_CELLS;
    }
    Pipeline sample = *pipeline;
    Wishes *wishes = &sample.wishes;
    wishes->keep_tree = wishes->check_kinds = false;
    for (; wishes->lod > 0; wishes->lod--) {
        Estimate estimate = {{count_triangles, .takes_failed = true}, weights};
        if (pipeline_run_ground(&sample, ground, (CellKeys){keys, SAMPLED_CELLS}, NULL,
                                ONE_SINK(&estimate.sink))) {
            break;
        }
    }
    return wishes->lod;
}
