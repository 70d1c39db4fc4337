// mullion build
#include "base/threads.h"
#include "cli/advice.h"
#include "cli/commands.h"
#include "cli/tally.h"
#include "cli/tile_job.h"

static const char USAGE[] =
    "Usage: mullion build FOOTPRINTS [flags]\n"
    "       mullion build --rect WxD | --facade X,Y,X,Y,H [flags]\n"
    "\n"
    "Turns footprints (GeoJSON, Shapefile, GeoPackage, OSM, KML, CSV) into buildings.\n"
    "\n"
    "Examples:\n"
    "  mullion build --rect 24x14 --style classical -o house.glb -o house.png --view street\n"
    "  mullion build city.osm.pbf --set ornament=0.6..1 --seed 7 -o city.glb -o city.png\n"
    "  mullion build lots.shp --field height=HEIGHT_FT:ft -o lots.obj --report lots.json\n"
    "  mullion build country.gpkg --shard 3/40 -o country/tileset.json\n";

typedef struct {
    JobFlags job;
    const char *tileset, *shard_text;
    Shard shard;
} BuildFlags;

static OptionGroups describe_flags(Terminal *terminal, BuildFlags *own) {
    JobFlags *flags = &own->job;
    const Option output[] = {
        {"--output", "-o", "FILE",
         text_format(terminal->arena,
                     "a %s or .png file, or FOLDER/tileset.json; may repeat, or be left out",
                     model_format_list(terminal->arena)),
         .list = &flags->outputs},
        {"--report", NULL, "FILE", "counts, skipped footprints and each building's design, as JSON",
         .text = &flags->report},
        {"--tree", NULL, "FILE", "every shape of the derivation, as lines of JSON",
         .text = &flags->tree},
        {"--shard", NULL, "I/N",
         "build only the I-th of N shares of the tiles; then run `mullion merge`",
         .text = &own->shard_text},
        {"--quiet", "-q", NULL, "no progress bar and no summary", .is_set = &terminal->quiet},
    };
    OptionGroups groups = {0};
    options_add(terminal->arena, &groups, "Output", output, COUNT_OF(output));
    job_flags_add(terminal->arena, &groups, flags);
    return groups;
}

static bool has_other_outputs(const JobFlags *flags) {
    return flags->outputs.count || flags->report || flags->tree;
}

static bool check_flags(BuildFlags *flags, const Strings *operands, Diagnostics *diagnostics) {
    Strings *outputs = &flags->job.outputs;
    size_t kept = 0;
    for (size_t i = 0; i < outputs->count; i++) {
        if (!is_tileset(outputs->items[i])) {
            outputs->items[kept++] = outputs->items[i];
        } else if (flags->tileset) {
            return report_error(diagnostics, NOWHERE, "-o %s: a run writes only one tileset",
                                outputs->items[i]);
        } else {
            flags->tileset = outputs->items[i];
        }
    }
    outputs->count = kept;
    if (flags->shard_text && (!flags->tileset || has_other_outputs(&flags->job) ||
                              !operands->count || flags->job.input.source.only.count)) {
        return report_error(diagnostics, NOWHERE,
                            "--shard needs a file of footprints and -o FOLDER/tileset.json, and "
                            "takes no other output and no --only");
    }
    return shard_parse(flags->shard_text, &flags->shard, diagnostics) &&
           job_flags_check(&flags->job, operands, diagnostics);
}

// The other files are put in place only once the tiles are.
static bool run(Job job, const BuildFlags *flags, double start) {
    advise_on_input(&job);
    Job files = job;
    const bool has_files = !flags->tileset || has_other_outputs(job.flags);
    if ((flags->tileset && !folder_make(path_folder(job.terminal->arena, flags->tileset),
                                        &job.terminal->diagnostics)) ||
        (has_files && !job_run(&files)) ||
        (flags->tileset && !tile_job_run(job, flags->tileset, &flags->shard)) ||
        !staging_commit(job.staging)) {
        return false;
    }
    if (has_files) {
        advise_on_output(&files);
        terminal_say(job.terminal,
                     summary_line(job.terminal->arena, &files.city.summary, seconds_now() - start));
    }
    return true;
}

Status command_build(Terminal *terminal, int count, char **words) {
    const double start = seconds_now();
    Diagnostics *diagnostics = &terminal->diagnostics;
    BuildFlags flags = {0};
    Strings operands = {0};
    Status status;
    if (!options_read(terminal, USAGE, describe_flags(terminal, &flags), count, words, &operands,
                      &status) ||
        !check_flags(&flags, &operands, diagnostics)) {
        return status;
    }

    Database *database = design_flags_load(&flags.job.design, diagnostics);
    Staging staging = {terminal->arena, diagnostics};
    Job job = {terminal, &flags.job, database, .staging = &staging};
    SourceOptions source = flags.job.input.source;
    source.region = shard_region(&flags.shard);
    const bool done = database &&
                      source_load(terminal->arena, database, &source, (unsigned)flags.job.threads,
                                  &job.city, diagnostics) &&
                      run(job, &flags, start);
    staging_discard(&staging);
    database_free(database);
    return job_status(terminal, done);
}
