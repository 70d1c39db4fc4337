#include "site/assemble.h"

#include "base/threads.h"
#include "site/survey.h"

#include <stdatomic.h>

typedef struct {
    Arena *arena;
    const District *district;
    const Progress *progress;
    const bool *is_wanted; // for each site; NULL for all
    Lot **surveyed;        // for each site
    atomic_size_t next;
} Surveying;

static void survey_some(Worker *worker, void *context) {
    Surveying *surveying = context;
    const District *district = surveying->district;
    for (size_t i = surveying->next++; i < district->site_count; i = surveying->next++) {
        if (surveying->is_wanted && !surveying->is_wanted[i]) {
            continue;
        }
        const Site *site = &district->sites[i];
        const Lot *lots = survey_site(&worker->scratch, district, site, surveying->progress);
        if (!lots) {
            return;
        }
        worker_lock(worker);
        surveying->surveyed[i] = lots_copy(surveying->arena, lots, site->lots.count);
        progress_report(surveying->progress, "surveying", (double)i / (double)district->site_count);
        worker_unlock(worker);
        arena_reset(&worker->scratch);
    }
}

// The sites change only at the end, so each survey sees its neighbours as they were given.
static void survey(Surveying *surveying, Sites sites, unsigned threads) {
    surveying->surveyed = NEW_ARRAY(surveying->arena, Lot *, sites.count);
    threads_run(threads, survey_some, surveying);
    for (size_t i = 0; i < sites.count; i++) {
        if (surveying->surveyed[i]) {
            sites.items[i].lots.items = surveying->surveyed[i];
        }
    }
}

bool district_assemble(Arena *arena, Sites sites, StreetSegments streets, unsigned threads,
                       const Progress *progress, District *district) {
    *district = district_index(arena, sites.items, sites.count, streets.items, streets.count);
    survey(&(Surveying){arena, district, progress}, sites, threads);
    return !progress_is_cancelled(progress);
}

static BoxTree index_on_map(Arena *arena, const Box *boxes, size_t count) {
    Box *flat = CLONE(arena, Box, boxes, count);
    for (size_t i = 0; i < count; i++) {
        flat[i].min.y = flat[i].max.y = 0;
    }
    return box_tree_build(arena, flat, count);
}

// A wall that has moved may cover or free the walls near it, and block or open their view.
void district_reassemble(Arena *arena, Sites sites, const Box *changes, size_t change_count,
                         District *district) {
    const Terrain *terrain = district->terrain;
    *district =
        district_index(arena, sites.items, sites.count, district->streets, district->street_count);
    district->terrain = terrain;
    bool *is_near = NEW_ARRAY(arena, bool, sites.count);
    const BoxTree changed = index_on_map(arena, changes, change_count);
    Indices found = {0};
    for (size_t i = 0; i < sites.count; i++) {
        district_find(arena, &changed, site_map_bounds(&sites.items[i]), SURVEY_REACH, &found);
        is_near[i] = found.count > 0;
    }
    survey(&(Surveying){arena, district, .is_wanted = is_near}, sites, 1);
}

District district_of_lot(Arena *arena, const char *id, Lot lot) {
    Sites sites = {0};
    lot.has_given_front = true;
    PUSH(arena, sites, (Site){.id = id, .style = NO_INDEX});
    PUSH(arena, LAST(sites).lots, lot);
    District district;
    district_assemble(arena, sites, (StreetSegments){0}, 1, NULL, &district);
    return district;
}
