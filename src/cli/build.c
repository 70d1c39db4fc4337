// mullion build
#include "base/threads.h"
#include "city/lod.h"
#include "cli/commands.h"
#include "cli/design_flags.h"
#include "cli/input_flags.h"
#include "cli/pictures.h"
#include "cli/tally.h"

#include <time.h>

static const char USAGE[] =
    "Usage: mullion build FOOTPRINTS [flags]\n"
    "       mullion build --rect WxD [flags]\n"
    "\n"
    "Turns footprints (GeoJSON, Shapefile, GeoPackage, OSM, KML, CSV) into buildings.\n"
    "\n"
    "Examples:\n"
    "  mullion build --rect 24x14 --style classical -o house.glb -o house.png --view street\n"
    "  mullion build city.osm.pbf --set ornament=0.6..1 --seed 7 -o city.glb -o city.png\n"
    "  mullion build lots.shp --field height=HEIGHT_FT:ft -o lots.obj --report lots.json\n";

enum { LOD_AUTO = FINEST_LOD + 1 };

typedef struct {
    InputFlags input;
    DesignFlags design;
    PictureFlags picture;
    Strings outputs;
    const char *report, *tree, *lod_name, *jobs;
    bool strict, help;
    uint32_t lod;
    uint64_t threads;
} BuildFlags;

typedef struct {
    const BuildFlags *flags;
    Terminal *terminal;
    Database *database;
    City city;
    Wishes wishes;
    Stream stream;
    Staging staging;
    ARRAY(Writer *) writers;
    Pictures pictures;
    Tally tally;
    size_t received;
} Build;

static OptionGroups describe_flags(Terminal *terminal, BuildFlags *flags) {
    const Option output[] = {
        {"--output", "-o", "FILE", "a .glb, .obj or .png file; may repeat, or be left out",
         .list = &flags->outputs},
        {"--lod", NULL, "auto|0|1|2|3",
         "blocks, roofs, openings or everything; auto aims at 10 million triangles",
         .text = &flags->lod_name},
        {"--report", NULL, "FILE", "counts, skipped footprints and each building's design, as JSON",
         .text = &flags->report},
        {"--tree", NULL, "FILE", "every shape of the derivation, as lines of JSON",
         .text = &flags->tree},
    };
    const Option run[] = {
        {"--strict", NULL, NULL, "check the rules' kinds, and fail on any warning",
         .is_set = &flags->strict},
        {"--jobs", "-j", "N", "threads (default: all processors)", .text = &flags->jobs},
        {"--quiet", "-q", NULL, "no progress bar and no summary", .is_set = &terminal->quiet},
        {"--help", "-h", NULL, "this text", .is_set = &flags->help},
    };
    OptionGroups groups = {0};
    options_add(terminal->arena, &groups, "Output", output, COUNT_OF(output));
    design_flags_add(terminal->arena, &groups, &flags->design);
    input_flags_add(terminal->arena, &groups, &flags->input);
    picture_flags_add(terminal->arena, &groups, &flags->picture);
    options_add(terminal->arena, &groups, "The run", run, COUNT_OF(run));
    return groups;
}

static bool is_picture(const char *path) {
    return text_ends_with_nocase(path, ".png");
}

static bool check_flags(BuildFlags *flags, const Strings *operands, Diagnostics *diagnostics) {
    for (size_t i = 0; i < flags->outputs.count; i++) {
        if (!is_picture(flags->outputs.items[i]) && !model_format_for(flags->outputs.items[i])) {
            return report_error(diagnostics, NOWHERE, "-o %s: the name must end in %s or .png",
                                flags->outputs.items[i], model_format_list(diagnostics->arena));
        }
    }
    flags->threads = threads_available();
    return option_choice("--lod", flags->lod_name ? flags->lod_name : "auto", "0|1|2|3|auto",
                         &flags->lod, diagnostics) &&
           option_whole("-j", flags->jobs, 1, MOST_THREADS, &flags->threads, diagnostics) &&
           input_flags_check(&flags->input, operands, diagnostics) &&
           design_flags_check(&flags->design, diagnostics) &&
           picture_flags_check(&flags->picture, diagnostics);
}

static bool add_writer(Build *build, WriterOpener open, const char *path) {
    Writer *writer = path ? open(&build->staging, path) : NULL;
    if (writer) {
        PUSH(build->staging.arena, build->writers, writer);
    }
    return writer || !path;
}

static bool open_outputs(Build *build) {
    const BuildFlags *flags = build->flags;
    Strings pictures = {0};
    for (size_t i = 0; i < flags->outputs.count; i++) {
        const char *path = flags->outputs.items[i];
        if (is_picture(path)) {
            PUSH(build->staging.arena, pictures, path);
        } else if (!add_writer(build, model_format_for(path), path)) {
            return false;
        }
    }
    if (pictures.count) {
        build->pictures = (Pictures){.flags = &flags->picture,
                                     .terminal = build->terminal,
                                     .threads = (unsigned)flags->threads};
        PUSH(build->staging.arena, build->writers, &build->pictures.writer);
    }
    return add_writer(build, report_open, flags->report) &&
           add_writer(build, tree_open, flags->tree) &&
           (!pictures.count ||
            pictures_open(&build->pictures, &build->staging, &pictures, &build->city.district));
}

static bool receive(void *context, const Building *building, bool derived) {
    Build *build = context;
    tally_add(&build->tally, building, derived);
    for (size_t i = 0; derived && i < build->writers.count; i++) {
        if (!build->writers.items[i]->add(build->writers.items[i], building)) {
            return false;
        }
    }
    terminal_progress(build->terminal, "building",
                      (double)++build->received / (double)build->stream.sites.count);
    return staging_is_sound(&build->staging) && !terminal_is_interrupted();
}

static bool prepare(Build *build) {
    const BuildFlags *flags = build->flags;
    Arena *arena = build->terminal->arena;
    Diagnostics *diagnostics = &build->terminal->diagnostics;
    build->database = design_flags_load(arena, &flags->design, diagnostics);
    build->stream = (Stream){build->database,
                             &build->city.district,
                             &build->wishes,
                             {0},
                             (unsigned)flags->threads,
                             receive,
                             build};
    if (!build->database ||
        !design_flags_wishes(arena, &flags->design, build->database, &build->wishes, diagnostics) ||
        !input_flags_load(arena, &flags->input, build->database, (unsigned)flags->threads,
                          &build->city, &build->stream.sites, diagnostics) ||
        !open_outputs(build)) {
        return false;
    }
    terminal_flush(build->terminal);
    build->wishes.check_kinds = flags->strict;
    build->wishes.keep_tree = flags->tree;
    build->wishes.lod = flags->lod == LOD_AUTO ? lod_choose(&build->stream) : (int)flags->lod;
    build->city.summary.lod = build->wishes.lod;
    build->city.summary.seed = build->wishes.seed;
    return true;
}

static bool is_acceptable(Build *build) {
    Diagnostics *diagnostics = &build->terminal->diagnostics;
    if (!build->city.summary.built) {
        return report_error(diagnostics, NOWHERE, "nothing was built");
    }
    return !build->flags->strict || !diagnostics->warnings ||
           report_error(diagnostics, NOWHERE,
                        "--strict: there were warnings, so nothing was written");
}

static bool run(Build *build) {
    if (!prepare(build)) {
        return false;
    }
    tally_start(&build->tally);
    if (!stream_run(&build->stream)) {
        return false;
    }
    tally_report(&build->tally, build->terminal);
    terminal_flush(build->terminal);
    bool sound = is_acceptable(build);
    for (size_t i = 0; sound && i < build->writers.count; i++) {
        Writer *writer = build->writers.items[i];
        sound = !writer->finish || writer->finish(writer, &build->city.summary);
    }
    return sound && !terminal_is_interrupted() && staging_commit(&build->staging);
}

static double seconds_now(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec * 1e-9;
}

Status command_build(Terminal *terminal, int count, char **words) {
    const double start = seconds_now();
    BuildFlags flags = {0};
    Strings operands = {0};
    const OptionGroups groups = describe_flags(terminal, &flags);
    if (!options_parse(&groups, count, words, &operands, &terminal->diagnostics) ||
        (!flags.help && !check_flags(&flags, &operands, &terminal->diagnostics))) {
        return STATUS_BAD_USAGE;
    }
    if (flags.help) {
        printf("%s", USAGE);
        options_print_help(terminal->arena, &groups);
        return STATUS_DONE;
    }

    Build build = {.flags = &flags,
                   .terminal = terminal,
                   .staging = {terminal->arena, &terminal->diagnostics}};
    build.tally = (Tally){terminal->arena, &build.city.summary};
    const bool done = run(&build);
    staging_discard(&build.staging);
    scene_destroy(build.pictures.scene);
    database_free(build.database);
    if (done) {
        terminal_say(terminal, tally_summary_line(&build.tally, flags.lod == LOD_AUTO,
                                                  seconds_now() - start));
        return STATUS_DONE;
    }
    if (terminal_is_interrupted()) {
        report_error(&terminal->diagnostics, NOWHERE, "interrupted; no file was changed");
        return STATUS_INTERRUPTED;
    }
    return STATUS_FAILED;
}
