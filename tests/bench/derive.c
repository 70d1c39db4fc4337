// Times the engine alone: bench_derive COUNT OUTPUT.obj|- RULES...
//
// The lots are about 30 by 15 m, and no two are alike. It prints seconds for loading, seconds for
// each building, and the shapes in each.
#include "pipeline/derive.h"
#include "base/threads.h"
#include "export/openers.h"
#include "operations/vocabulary.h"
#include "site/assemble.h"

#include <stdlib.h>

static District lot_number(Arena *arena, long number, long count) {
    const double share = (double)number / (double)count;
    return district_of_lot(arena, text_format(arena, "%ld", number),
                           (Lot){polygon_rectangle(arena, 29.5 + share, 15.5 - share)});
}

static size_t count_shapes(Arena *arena, const Database *database, Wishes wishes) {
    const District district = lot_number(arena, 0, 1);
    Building building;
    wishes.keep_tree = true;
    return building_derive(arena, database, &district, district.sites, &wishes, &building)
               ? building.tree.count
               : 0;
}

static bool run(const Database *database, long count, const char *output,
                Diagnostics *diagnostics) {
    Arena own = {0};
    Staging staging = {diagnostics->arena, diagnostics};
    Wishes wishes;
    bool done = wishes_start(&wishes, database, "Lot", diagnostics);
    const double start = seconds_now();
    Sink *sink = text_equal(output, "-") ? NULL : obj_open(&staging, output);
    for (long i = 0; done && i < count; i++) {
        const District district = lot_number(&own, i, count);
        Building building;
        done = building_derive(&own, database, &district, district.sites, &wishes, &building) &&
               (!sink || sink->add(sink, &building));
        arena_reset(&own);
    }
    done = done && (!sink || sink->finish(sink, &(Summary){0})) && staging_commit(&staging);
    const double seconds = (seconds_now() - start) / (double)count;
    printf("%g %zu\n", seconds, done ? count_shapes(&own, database, wishes) : 0);
    staging_discard(&staging);
    arena_free(&own);
    return done;
}

int main(int count, char **words) {
    Arena arena = {0};
    Diagnostics diagnostics = {.arena = &arena};
    ARRAY(RuleSource) sources = {0};
    for (int i = 3; i < count; i++) {
        PUSH(&arena, sources, (RuleSource){words[i]});
    }
    const double start = seconds_now();
    Database *database = count > 3 ? database_load(&(DatabaseSources){sources.items, sources.count,
                                                                      .vocabulary = &VOCABULARY},
                                                   &diagnostics)
                                   : NULL;
    printf("%g ", seconds_now() - start);
    const bool done = database && run(database, strtol(words[1], NULL, 10), words[2], &diagnostics);
    for (size_t i = 0; i < diagnostics.list.count; i++) {
        (void)fprintf(stderr, "%s\n", diagnostic_text(&arena, &diagnostics.list.items[i]));
    }
    database_free(database);
    arena_free(&arena);
    return !done;
}
