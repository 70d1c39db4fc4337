#include "cli/tile_job.h"

#include "base/hash.h"
#include "base/number.h"
#include "base/threads.h"
#include "cli/tally.h"
#include "include/mullion.h"
#include "tiles/tiler.h"

bool shard_parse(const char *text, Shard *shard, Diagnostics *diagnostics) {
    const Strings halves = text_split(diagnostics->arena, text ? text : "", "/");
    uint64_t index = 0;
    uint64_t count = 0;
    if (text && (halves.count != 2 || !whole_parse(halves.items[0], &index) ||
                 !whole_parse(halves.items[1], &count) || index < 1 || index > count ||
                 count > MOST_SHARDS)) {
        return report_error(diagnostics, NOWHERE,
                            "--shard: write I/N, with I from 1 to N and N up to %d, not '%s'",
                            MOST_SHARDS, text);
    }
    *shard = (Shard){(uint32_t)index, (uint32_t)count};
    return true;
}

// Of all that decides what the tiles hold, assets aside.
static uint64_t fingerprint_of(const Job *job) {
    Arena *arena = job->terminal->arena;
    const JobFlags *given = job->flags;
    JobFlags flags = {given->input, given->design, .lod_name = given->lod_name,
                      .strict = given->strict, .instancing = given->instancing};
    flags.design.rules = flags.design.added_rules = flags.design.assets = (Strings){0};
    flags.design.style = design_flags_style_file(&flags.design) ? "file" : flags.design.style;
    // Paths may differ from machine to machine, so what the files hold counts.
    const Strings files = source_files(arena, &flags.input.source);
    uint64_t hash = hash_pair(hash_text(mullion_version()), job->database->fingerprint);
    for (size_t i = 0; i < files.count; i++) {
        hash = hash_pair(hash, file_digest(files.items[i]));
    }
    hash = hash_pair(hash, flags.design.settings ? file_digest(flags.design.settings) : 0);
    flags.input.source.paths.count = 0;
    flags.input.source.streets = flags.design.settings = NULL;
    const Strings words = job_command(job->terminal, flags);
    return hash_pair(
        hash, hash_text(text_for_shell(arena, &(Strings){words.items + 1, words.count - 1})));
}

typedef struct {
    Terminal *terminal;
    Tally tally;
    bool is_strict, was_refused;
    Names failed; // ids; a building may fail at several levels
} Listener;

// Under --strict a problem stops the run at once, or the next run would keep its block unheard.
static bool hear(void *context, const Building *building, bool derived, double share) {
    Listener *listener = context;
    Terminal *terminal = listener->terminal;
    if (derived || names_add_new(terminal->arena, &listener->failed, building->site->id)) {
        tally_add(&listener->tally, building, derived, terminal);
    }
    terminal_progress(terminal, "tiling", share);
    listener->was_refused |= listener->is_strict && building->problems.list.count;
    return !listener->was_refused && !terminal_is_interrupted();
}

bool tiles_publish(Terminal *terminal, const Store *store, double seconds) {
    BlockSummary totals;
    if (!store_publish(store, &totals, &terminal->diagnostics)) {
        return false;
    }
    terminal_say(terminal, text_format(terminal->arena,
                                       "%s holds %zu buildings, with %zu triangles at the finest "
                                       "level; rules failed on %zu; %s s",
                                       store->root, totals.built, totals.triangles, totals.failed,
                                       number_text(terminal->arena, round(100 * seconds) / 100)));
    return true;
}

bool tile_job_run(Job job, const char *root, const Shard *shard) {
    const double start = seconds_now();
    Terminal *terminal = job.terminal;
    Diagnostics *diagnostics = &terminal->diagnostics;
    Wishes wishes;
    Store store;
    if (!job_prepare(&job, &wishes) ||
        !store_open(&store, root, fingerprint_of(&job), diagnostics)) {
        return false;
    }
    wishes.without_submeshes = wishes.with_batches;
    wishes.keep_tree = false;
    Listener listener = {terminal, {terminal->arena, &job.city.summary}, job.flags->strict};
    const Tiling tiling = {job.database, &job.city, &wishes,
                           &store,       *shard,    (unsigned)job.flags->threads,
                           hear,         &listener};
    size_t kept = 0;
    tally_start(&listener.tally);
    if (!tiling_run(&tiling, &kept, diagnostics) && !listener.was_refused) {
        return false;
    }
    tally_report(&listener.tally, terminal, !kept && !shard->count && !job.city.summary.built);
    if (kept) {
        terminal_say(terminal,
                     text_format(terminal->arena, "%zu finished %s kept from an earlier run", kept,
                                 kept > 1 ? "blocks were" : "block was"));
    }
    if (!job_is_strict_enough(&job)) {
        return false;
    }
    if (shard->count) {
        terminal_say(terminal,
                     text_format(terminal->arena,
                                 "shard %u/%u built %zu of the %zu buildings that it loaded",
                                 shard->index, shard->count, job.city.summary.built,
                                 job.city.district.site_count));
        return store_add_shard(&store, shard, diagnostics);
    }
    return tiles_publish(terminal, &store, seconds_now() - start);
}
