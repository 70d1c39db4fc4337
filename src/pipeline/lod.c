#include "pipeline/lod.h"

#include "base/hash.h"

enum { SAMPLE_SIZE = 48 };
// How far over the budget is still near it.
static const double LEEWAY = 1.25;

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
    const double *weights; // how many buildings each of the sample stands for
    size_t seen;
    double estimate;
} Estimate;

static bool count_triangles(void *context, const Building *building, bool derived) {
    Estimate *estimate = context;
    estimate->estimate +=
        derived ? estimate->weights[estimate->seen] * (double)building->triangles : 0;
    estimate->seen++;
    return estimate->estimate <= LEEWAY * TRIANGLE_BUDGET;
}

int lod_choose(const Stream *stream) {
    Arena arena = {0};
    const size_t count = stream->sites.count;
    Ranked *ranked = NEW_UNSET(&arena, Ranked, count);
    double total = 0;
    for (size_t i = 0; i < count; i++) {
        ranked[i] = (Ranked){wall_length(&stream->district->sites[stream->sites.items[i]]),
                             stream->sites.items[i]};
    }
    array_sort(ranked, count, sizeof *ranked, compare_numbers);
    for (size_t i = 0; i < count; i++) {
        total += ranked[i].wall;
    }

    // Large buildings hold most triangles, so a building's chance of being sampled goes with its
    // size.
    Stream sample = *stream;
    Numbers weights = {0};
    sample.sites = (Indices){0};
    const double step = total / SAMPLE_SIZE;
    double passed = step / 2;
    for (size_t i = count; i-- > 0;) {
        const double hits = floor((passed + ranked[i].wall) / step) - floor(passed / step);
        passed += ranked[i].wall;
        if (hits > 0) {
            PUSH(&arena, sample.sites, ranked[i].site);
            PUSH(&arena, weights, hits * step / ranked[i].wall);
        }
    }

    Wishes wishes = *stream->wishes;
    wishes.keep_tree = wishes.check_kinds = false;
    sample.wishes = &wishes;
    sample.receive = count_triangles;
    for (wishes.lod = FINEST_LOD; wishes.lod > 0 && count > 1; wishes.lod--) {
        sample.context = &(Estimate){weights.items, 0, 0};
        if (stream_run(&sample)) {
            break;
        }
    }
    arena_free(&arena);
    return wishes.lod;
}
