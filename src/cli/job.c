#include "cli/job.h"

#include "base/threads.h"
#include "cli/tally.h"
#include "pipeline/corner_moves.h"
#include "pipeline/lod.h"

enum { LOD_AUTO = FINEST_LOD + 1 };

void job_flags_add(Arena *arena, OptionGroups *groups, JobFlags *flags) {
    const Option run[] = {
        {"--lod", NULL, "auto|0|1|2|3",
         "blocks, roofs, openings or everything; auto aims at 10 million triangles",
         .text = &flags->lod_name},
        {"--strict", NULL, NULL, "check the rules' kinds, and fail on any warning",
         .is_set = &flags->strict},
        {"--instancing", NULL, NULL,
         "write what repeats once, with EXT_mesh_gpu_instancing, which not every engine reads",
         .is_set = &flags->instancing},
        {"--no-cache", NULL, NULL, "derive every shape by itself: slower, with the same output",
         .is_set = &flags->without_caches},
        {"--jobs", "-j", "N", "threads (default: all processors)", .text = &flags->jobs},
    };
    input_flags_add(arena, groups, &flags->input);
    design_flags_add(arena, groups, &flags->design);
    picture_flags_add(arena, groups, &flags->picture);
    options_add(arena, groups, "The run", run, COUNT_OF(run));
}

static void add_paths(Arena *arena, Strings *paths, Strings more) {
    for (size_t i = 0; i < more.count; i++) {
        if (more.items[i]) {
            PUSH(arena, *paths, more.items[i]);
        }
    }
}

static bool check_inputs_are_safe(const JobFlags *flags, Diagnostics *diagnostics) {
    Arena *arena = diagnostics->arena;
    const SourceOptions *source = &flags->input.source;
    Strings inputs = source_files(arena, source);
    add_paths(arena, &inputs, flags->design.rules);
    add_paths(arena, &inputs, flags->design.added_rules);
    add_paths(
        arena, &inputs,
        (Strings){(const char *[]){flags->design.settings, design_flags_style_file(&flags->design)},
                  2});
    Strings outputs = {0};
    add_paths(arena, &outputs, flags->outputs);
    add_paths(arena, &outputs, (Strings){(const char *[]){flags->report, flags->tree}, 2});
    for (size_t o = 0; o < outputs.count; o++) {
        for (size_t i = 0; i < inputs.count; i++) {
            if (is_same_file(arena, outputs.items[o], inputs.items[i])) {
                return report_error(diagnostics, place_of_file(outputs.items[o]),
                                    "is an input of this run; give the output another name");
            }
        }
    }
    return true;
}

bool job_flags_check(JobFlags *flags, const Strings *operands, Diagnostics *diagnostics) {
    for (size_t i = 0; i < flags->outputs.count; i++) {
        if (!is_picture(flags->outputs.items[i]) && !model_format_for(flags->outputs.items[i])) {
            return report_error(
                diagnostics, NOWHERE,
                "-o %s: the name must end in %s or .png, or be FOLDER/tileset.json for `build`",
                flags->outputs.items[i], model_format_list(diagnostics->arena));
        }
    }
    flags->threads = threads_available();
    return option_choice("--lod", flags->lod_name ? flags->lod_name : "auto", "0|1|2|3|auto",
                         &flags->lod, diagnostics) &&
           option_whole("-j", flags->jobs, 1, MOST_THREADS, &flags->threads, diagnostics) &&
           input_flags_check(&flags->input, operands, diagnostics) &&
           design_flags_check(&flags->design, diagnostics) &&
           check_inputs_are_safe(flags, diagnostics) &&
           picture_flags_check(&flags->picture, diagnostics);
}

Strings job_command(const Terminal *terminal, JobFlags flags) {
    Arena *arena = terminal->arena;
    Strings words = {0};
    PUSH(arena, words, terminal->program);
    PUSH(arena, words, "build");
    input_flags_spell(arena, flags.input, &words);
    flags.input = (InputFlags){0};
    OptionGroups groups = {0};
    job_flags_add(arena, &groups, &flags);
    options_add(arena, &groups, "", &(Option){"-o", .list = &flags.outputs}, 1);
    options_spell(arena, &groups, &words);
    return words;
}

typedef struct {
    Job *job;
    ARRAY(Writer *) writers;
    Pictures pictures;
    Tally tally;
    size_t received;
} JobState;

static bool add_writer(JobState *progress, WriterOpener open, const char *path) {
    Writer *writer = path ? open(progress->job->staging, path) : NULL;
    if (writer) {
        writer->expected = progress->job->city.chosen.count;
        PUSH(progress->job->staging->arena, progress->writers, writer);
    }
    return writer || !path;
}

static bool open_outputs(JobState *progress) {
    Job *job = progress->job;
    const JobFlags *flags = job->flags;
    Strings pictures = {0};
    for (size_t i = 0; i < flags->outputs.count; i++) {
        const char *path = flags->outputs.items[i];
        if (is_picture(path)) {
            PUSH(job->staging->arena, pictures, path);
        } else if (!add_writer(progress, model_format_for(path)->open, path)) {
            return false;
        }
    }
    if (pictures.count) {
        progress->pictures = (Pictures){.flags = &flags->picture,
                                        .terminal = job->terminal,
                                        .threads = (unsigned)flags->threads,
                                        .kept = job->picture};
        PUSH(job->staging->arena, progress->writers, &progress->pictures.writer);
    }
    return add_writer(progress, report_open, flags->report) &&
           add_writer(progress, tree_open, flags->tree) &&
           (!pictures.count ||
            pictures_open(&progress->pictures, job->staging, &pictures, &job->city.district));
}

static bool receive(void *context, const Building *building, bool derived) {
    JobState *progress = context;
    Job *job = progress->job;
    tally_add(&progress->tally, building, derived, job->terminal);
    for (size_t i = 0; derived && i < progress->writers.count; i++) {
        if (!progress->writers.items[i]->add(progress->writers.items[i], building)) {
            return false;
        }
    }
    terminal_progress(job->terminal, "building",
                      (double)++progress->received / (double)job->city.chosen.count);
    return staging_is_sound(job->staging) && !terminal_is_interrupted();
}

bool job_is_strict_enough(const Job *job) {
    Diagnostics *diagnostics = &job->terminal->diagnostics;
    return !job->flags->strict || !diagnostics->warnings ||
           report_error(diagnostics, NOWHERE,
                        "--strict: there were warnings, so nothing was written");
}

static bool stream_to_writers(JobState *progress, Wishes *wishes) {
    Job *job = progress->job;
    const JobFlags *flags = job->flags;
    const Stream stream = {job->database,    &job->city.district,      wishes,
                           job->city.chosen, (unsigned)flags->threads, receive,
                           progress};
    wishes->without_submeshes = flags->instancing;
    for (size_t i = 0; i < flags->outputs.count; i++) {
        const ModelFormat *format = model_format_for(flags->outputs.items[i]);
        wishes->without_submeshes &= format && format->takes_batches;
    }
    wishes->lod = flags->lod == LOD_AUTO ? lod_choose(&stream) : wishes->lod;
    job->city.summary.lod = wishes->lod;
    job->city.summary.lod_was_chosen = flags->lod == LOD_AUTO;
    job->city.summary.seed = wishes->seed;
    tally_start(&progress->tally);
    if (!stream_run(&stream)) {
        return false;
    }
    tally_report(&progress->tally, job->terminal, !job->city.summary.built);
    terminal_flush(job->terminal);
    Wishes finest = *wishes;
    finest.lod = FINEST_LOD;
    Stream detail = stream;
    detail.wishes = &finest;
    progress->pictures.detail = flags->lod == LOD_AUTO && wishes->lod < FINEST_LOD ? &detail : NULL;
    bool sound = job->city.summary.built
                     ? job_is_strict_enough(job)
                     : report_error(&job->terminal->diagnostics, NOWHERE, "nothing was built");
    for (size_t i = 0; sound && i < progress->writers.count; i++) {
        Writer *writer = progress->writers.items[i];
        sound = !writer->finish || writer->finish(writer, &job->city.summary);
    }
    progress->pictures.detail = NULL;
    return sound && !terminal_is_interrupted();
}

bool job_prepare(Job *job, Wishes *wishes) {
    Terminal *terminal = job->terminal;
    const JobFlags *flags = job->flags;
    SettingsEntries entries;
    if (!design_flags_wishes(&job->flags->design, job->database, &job->flags->input.source,
                             &entries, wishes, &terminal->diagnostics)) {
        return false;
    }
    city_revise(terminal->arena, &entries, &job->city, &terminal->diagnostics);
    terminal_flush(terminal);
    job->city.summary.skipped.capacity = 0; // other jobs may share the list
    wishes->lod = flags->lod == LOD_AUTO ? FINEST_LOD : (int)flags->lod;
    wishes->check_kinds = flags->strict;
    wishes->keep_tree = flags->tree;
    wishes->without_caches = flags->without_caches;
    wishes->with_batches = flags->instancing;
    return true;
}

bool job_run(Job *job) {
    Wishes wishes;
    JobState progress = {job, .tally = {job->terminal->arena, &job->city.summary}};
    const bool done = job_prepare(job, &wishes) && open_outputs(&progress) &&
                      stream_to_writers(&progress, &wishes);
    scene_destroy(progress.pictures.scene);
    return done;
}

Status job_status(Terminal *terminal, bool done) {
    if (!done && terminal_is_interrupted()) {
        report_error(&terminal->diagnostics, NOWHERE, "interrupted; no output was replaced");
        return STATUS_INTERRUPTED;
    }
    return done ? STATUS_DONE : STATUS_FAILED;
}
