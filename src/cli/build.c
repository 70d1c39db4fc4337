// mullion build
#include "base/threads.h"
#include "cli/commands.h"
#include "cli/job.h"
#include "cli/tally.h"

static const char USAGE[] =
    "Usage: mullion build FOOTPRINTS [flags]\n"
    "       mullion build --rect WxD | --facade X,Y,X,Y,H [flags]\n"
    "\n"
    "Turns footprints (GeoJSON, Shapefile, GeoPackage, OSM, KML, CSV) into buildings.\n"
    "\n"
    "Examples:\n"
    "  mullion build --rect 24x14 --style classical -o house.glb -o house.png --view street\n"
    "  mullion build city.osm.pbf --set ornament=0.6..1 --seed 7 -o city.glb -o city.png\n"
    "  mullion build lots.shp --field height=HEIGHT_FT:ft -o lots.obj --report lots.json\n";

static OptionGroups describe_flags(Terminal *terminal, JobFlags *flags) {
    const Option output[] = {
        {"--output", "-o", "FILE", "a .glb, .obj or .png file; may repeat, or be left out",
         .list = &flags->outputs},
        {"--report", NULL, "FILE", "counts, skipped footprints and each building's design, as JSON",
         .text = &flags->report},
        {"--tree", NULL, "FILE", "every shape of the derivation, as lines of JSON",
         .text = &flags->tree},
        {"--quiet", "-q", NULL, "no progress bar and no summary", .is_set = &terminal->quiet},
    };
    OptionGroups groups = {0};
    options_add(terminal->arena, &groups, "Output", output, COUNT_OF(output));
    job_flags_add(terminal->arena, &groups, flags);
    return groups;
}

Status command_build(Terminal *terminal, int count, char **words) {
    const double start = seconds_now();
    Arena *arena = terminal->arena;
    Diagnostics *diagnostics = &terminal->diagnostics;
    JobFlags flags = {0};
    Strings operands = {0};
    Status status;
    if (!options_read(terminal, USAGE, describe_flags(terminal, &flags), count, words, &operands,
                      &status) ||
        !job_flags_check(&flags, &operands, diagnostics)) {
        return status;
    }

    Database *database = design_flags_load(&flags.design, diagnostics);
    Staging staging = {arena, diagnostics};
    Job job = {terminal, &flags, database, .staging = &staging};
    const bool done = database &&
                      city_load(arena, database, &flags.input.source, (unsigned)flags.threads,
                                &job.city, diagnostics) &&
                      job_run(&job) && staging_commit(&staging);
    staging_discard(&staging);
    database_free(database);
    if (done) {
        terminal_say(terminal, summary_line(arena, &job.city.summary, seconds_now() - start));
    }
    return job_status(terminal, done);
}
