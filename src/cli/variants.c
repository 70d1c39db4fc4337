// mullion variants
#include "base/json.h"
#include "cli/commands.h"
#include "cli/job.h"
#include "cli/variation.h"
#include "render/sheet.h"

#include <string.h>

static const char USAGE[] =
    "Usage: mullion variants FOOTPRINTS [flags]\n"
    "       mullion variants --rect WxD | --facade X,Y,X,Y,H [flags]\n"
    "\n"
    "Builds one design under several seeds, or along one attribute, and prints the `build`\n"
    "command that makes each variant again.\n"
    "\n"
    "Examples:\n"
    "  mullion variants --rect 22x13 --style classical -o sheet.png -o house.glb\n"
    "  mullion variants --rect 22x13 --style classical --seed 4 --vary window -n 6 -o sheet.png\n"
    "  mullion variants city.gpkg --only 4253124 --sweep ornament -o sheet.png\n"
    "  mullion variants --rect 14x10 --sweep 'roof=hipped|gabled|mansard' -o roof.obj --json\n";

enum { MOST_VARIANTS = 256, SEEDS = 12, STEPS = 6 };

typedef struct {
    JobFlags job;
    Strings aspects;
    const char *sweep, *count_text;
    bool json;
    uint64_t count;
} VariantFlags;

typedef struct {
    const char *label;
    Strings command, models;
    size_t triangles;
} Result;

typedef struct {
    Terminal *terminal;
    const VariantFlags *flags;
    const char *sheet; // may be NULL
    Staging staging;
    ARRAY(Result) results;
    ARRAY(Panel) panels;
} Series;

static OptionGroups describe_flags(Terminal *terminal, VariantFlags *flags) {
    const Option own[] = {
        {"--output", "-o", "FILE",
         text_format(terminal->arena,
                     "a .png for the contact sheet; a model (%s), numbered for each variant",
                     model_format_list(terminal->arena)),
         .list = &flags->job.outputs},
        {"--count", "-n", "N", "how many (default 12 seeds, or 6 steps of a number)",
         .text = &flags->count_text},
        {"--vary", NULL, "ASPECT",
         "redraw only this, such as mass, roof, facade, window or colour; may repeat",
         .list = &flags->aspects},
        {"--sweep", NULL, "NAME[=RANGE]",
         "keep the seed, and step through an attribute's values, or the styles",
         .text = &flags->sweep},
        {"--json", NULL, NULL, "the variants and their commands as JSON", .is_set = &flags->json},
        {"--quiet", "-q", NULL, "no progress bar", .is_set = &terminal->quiet},
    };
    OptionGroups groups = {0};
    options_add(terminal->arena, &groups, "Variants", own, COUNT_OF(own));
    job_flags_add(terminal->arena, &groups, &flags->job);
    return groups;
}

static bool check_flags(VariantFlags *flags, const Strings *operands, const char **sheet,
                        Diagnostics *diagnostics) {
    if (flags->sweep && flags->aspects.count) {
        return report_error(diagnostics, NOWHERE, "give --vary or --sweep, not both");
    }
    for (size_t i = 0; i < flags->job.outputs.count; i++) {
        const char *path = flags->job.outputs.items[i];
        if (is_picture(path) && *sheet) {
            return report_error(diagnostics, NOWHERE, "-o %s: there is only one contact sheet",
                                path);
        }
        *sheet = is_picture(path) ? path : *sheet;
    }
    PictureFlags *picture = &flags->job.picture;
    if (*sheet) {
        picture->size = picture->size ? picture->size : "480x400";
    }
    if (*sheet && !picture->views.count &&
        (!operands->count || flags->job.input.source.only.count == 1)) {
        const bool of_windows =
            flags->aspects.count == 1 && text_equal(flags->aspects.items[0], "window");
        PUSH(diagnostics->arena, picture->views, of_windows ? "close" : "street");
    }
    flags->count = flags->sweep ? STEPS : SEEDS;
    return option_whole("-n", flags->count_text, 1, MOST_VARIANTS, &flags->count, diagnostics) &&
           job_flags_check(&flags->job, operands, diagnostics);
}

// house.glb becomes house-03.glb.
static const char *numbered(Arena *arena, const char *path, size_t index, size_t count) {
    const char *stem = path_without_extension(arena, path);

    return text_format(arena, "%s-%0*zu%s", stem, count < 100 ? 2 : 3, index + 1,
                       path + strlen(stem));
}

static bool build_variant(Series *series, Job job, const Variants *variants, size_t index) {
    Arena *arena = series->terminal->arena;
    const Strings *outputs = &series->flags->job.outputs;
    JobFlags flags = series->flags->job;
    Result result = {variants->items[index].label};
    Panel panel = {.label = text_format(arena, "%s   (no. %zu)", result.label, index + 1)};
    flags.design = variants->items[index].design;
    flags.outputs = (Strings){0};
    for (size_t i = 0; i < outputs->count; i++) {
        PUSH(arena, flags.outputs, numbered(arena, outputs->items[i], index, variants->count));
        if (!is_picture(outputs->items[i])) {
            PUSH(arena, result.models, LAST(flags.outputs));
        }
    }
    job.flags = &flags;
    job.picture = &panel.image;
    if (!job_run(&job)) {
        return !terminal_is_interrupted() &&
               report_error(&series->terminal->diagnostics, NOWHERE,
                            "the variant with %s failed, so nothing was written", result.label);
    }
    staging_close(&series->staging);
    result.command = job_command(series->terminal, flags);
    result.triangles = job.city.summary.triangles;
    PUSH(arena, series->results, result);
    PUSH(arena, series->panels, panel);
    return true;
}

static bool check_sheet_size(const Series *series, size_t count) {
    const PictureOptions *panel = &series->flags->job.picture.checked;
    return (double)panel->width * panel->height * (double)count <=
               (double)LARGEST_PICTURE * LARGEST_PICTURE ||
           report_error(&series->terminal->diagnostics, NOWHERE,
                        "the sheet would pass the limit of %d by %d pixels; lower --size or -n",
                        LARGEST_PICTURE, LARGEST_PICTURE);
}

static bool build_all(Series *series, const Database *database) {
    Arena *arena = series->terminal->arena;
    Diagnostics *diagnostics = &series->terminal->diagnostics;
    const VariantFlags *flags = series->flags;
    const DesignFlags *design = &flags->job.design;
    Variants variants = {0};
    Job job = {series->terminal, .database = database, .staging = &series->staging};
    bool done = (flags->sweep ? variants_by_value(design, database, flags->sweep, flags->count,
                                                  &variants, diagnostics)
                              : variants_by_seed(design, database, &flags->aspects, flags->count,
                                                 &variants, diagnostics)) &&
                (!series->sheet || check_sheet_size(series, variants.count)) &&
                source_load(arena, database, &flags->job.input.source, (unsigned)flags->job.threads,
                            &job.city, diagnostics);
    // Opened first, so that a wrong path costs no rendering.
    Staging sheet = {arena, diagnostics};
    StagedFile *file = done && series->sheet ? staging_open(&sheet, series->sheet) : NULL;
    done &= file || !series->sheet;
    for (size_t i = 0; done && i < variants.count; i++) {
        done = build_variant(series, job, &variants, i);
    }
    if (done && file) {
        const Image image =
            sheet_compose(arena, series->panels.items, series->panels.count, diagnostics);
        image_write_png(arena, &image, file);
        staging_close(&sheet);
    }
    done = done && staging_is_sound(&sheet) && staging_commit(&series->staging) &&
           staging_commit(&sheet);
    staging_discard(&sheet);
    return done;
}

static void print_json(const Series *series) {
    Buffer json = {.arena = series->terminal->arena};
    json_open(&json, NULL, '{');
    json_string(&json, "sheet", series->sheet);
    json_open(&json, "variants", '[');
    for (const Result *it = series->results.items;
         it < series->results.items + series->results.count; it++) {
        json_open(&json, NULL, '{');
        json_string(&json, "label", it->label);
        json_string(&json, "command", text_for_shell(json.arena, &it->command));
        json_strings(&json, "arguments", &(Strings){it->command.items + 1, it->command.count - 1});
        json_strings(&json, "models", &it->models);
        json_whole(&json, "triangles", it->triangles);
        json_close(&json, '}');
    }
    buffer_add(&json, "]}");
    puts(buffer_text(&json));
}

Status command_variants(Terminal *terminal, int count, char **words) {
    VariantFlags flags = {0};
    Series series = {terminal, &flags, .staging = {terminal->arena, &terminal->diagnostics}};
    Strings operands = {0};
    Status status;
    if (!options_read(terminal, USAGE, describe_flags(terminal, &flags), count, words, &operands,
                      &status) ||
        !check_flags(&flags, &operands, &series.sheet, &terminal->diagnostics)) {
        return status;
    }
    Database *database = design_flags_load(&flags.job.design, &terminal->diagnostics);
    const bool done = database && build_all(&series, database);
    staging_discard(&series.staging);
    database_free(database);
    terminal_clear(terminal);
    if (done && flags.json) {
        print_json(&series);
    }
    for (size_t i = 0; done && !flags.json && i < series.results.count; i++) {
        puts(text_for_shell(terminal->arena, &series.results.items[i].command));
    }
    return job_status(terminal, done);
}
