#include "cli/pictures.h"

#include "cli/foreground.h"
#include "source/source.h"

void picture_flags_add(Arena *arena, OptionGroups *groups, PictureFlags *flags) {
    const Option picture[] = {
        {"--view", NULL, "VIEW", VIEW_WORDS "; the n-th is for the n-th picture",
         .list = &flags->views},
        {"--focus", NULL, "ID", "the building to look at; the n-th is for the n-th picture",
         .list = &flags->focuses},
        {"--size", NULL, "WxH", "in pixels (default 1600x1000, or 480x400 for each variant)",
         .text = &flags->size},
        {"--samples", NULL, "N", "rays for each pixel (default 12)", .text = &flags->samples},
    };
    options_add(arena, groups, "Pictures", picture, COUNT_OF(picture));
}

bool picture_flags_check(PictureFlags *flags, Diagnostics *diagnostics) {
    Vec2 size = {1600, 1000};
    uint64_t samples = 12;
    uint32_t view = 0;
    for (size_t i = 0; i < flags->views.count; i++) {
        if (!option_choice("--view", flags->views.items[i], VIEW_WORDS, &view, diagnostics)) {
            return false;
        }
    }
    if ((flags->size && !option_size("--size", flags->size, LARGEST_PICTURE, &size, diagnostics)) ||
        !option_whole("--samples", flags->samples, 1, MOST_SAMPLES, &samples, diagnostics)) {
        return false;
    }
    flags->checked = (PictureOptions){.width = (unsigned)ceil(size.x),
                                      .height = (unsigned)ceil(size.y),
                                      .samples = (unsigned)samples};
    return true;
}

// The last one holds for all further pictures.
static const char *nth_or_last(const Strings *values, size_t index) {
    return values->count ? values->items[index < values->count ? index : values->count - 1] : NULL;
}

static bool add(Writer *writer, const Building *building) {
    Pictures *pictures = (Pictures *)writer;
    scene_add(pictures->scene, building, &pictures->terminal->diagnostics);
    return true;
}

static void show_progress(void *terminal, const char *stage, double share) {
    terminal_progress(terminal, stage, share);
}

static bool is_cancelled(void *terminal) {
    (void)terminal;
    return terminal_is_interrupted();
}

static bool find_focus(const Pictures *pictures, const char *id, const Landmark **focus) {
    Arena *arena = pictures->terminal->arena;
    const Landmarks *landmarks = scene_landmarks(pictures->scene);
    Strings ids = {0};
    for (size_t i = 0; i < landmarks->count; i++) {
        PUSH(arena, ids, landmarks->items[i].site->id);
    }
    const uint32_t index = strings_find(&ids, id);
    *focus = index == NO_INDEX ? NULL : &landmarks->items[index];
    return *focus ||
           report_error(&pictures->terminal->diagnostics, NOWHERE, "--focus: among those built, %s",
                        id_unknown_text(arena, &ids, id));
}

static bool plan(const Pictures *pictures, size_t index, PictureOptions *options) {
    *options = pictures->flags->checked;
    options->threads = pictures->threads;
    options->progress = CLONE(pictures->terminal->arena, Progress,
                              (&(Progress){show_progress, is_cancelled, pictures->terminal}), 1);
    const char *view_name = nth_or_last(&pictures->flags->views, index);
    uint32_t view = VIEW_AERIAL;
    if (view_name) {
        option_choice("--view", view_name, VIEW_WORDS, &view, &pictures->terminal->diagnostics);
    }
    options->view = (View)view;
    const char *focus = nth_or_last(&pictures->flags->focuses, index);
    if (focus) {
        return find_focus(pictures, focus, &options->focus);
    }
    options->focus = view == VIEW_AERIAL ? NULL : camera_choose_focus(pictures->scene);
    return true;
}

static bool commit(const Pictures *pictures) {
    return scene_commit(pictures->scene) ||
           report_error(&pictures->terminal->diagnostics, NOWHERE,
                        "the scene is too large to render; lower --lod");
}

static bool render(Pictures *pictures, size_t index, const PictureOptions *options) {
    Arena arena = {0};
    Image image;
    const bool rendered = picture_render(&arena, pictures->scene, options, &image);
    if (rendered && pictures->kept) {
        *pictures->kept = image;
        pictures->kept->pixels = CLONE(pictures->terminal->arena, vec3s, image.pixels,
                                       (size_t)image.width * image.height);
    } else if (rendered) {
        image_write_png(&arena, &image, pictures->files.items[index]);
    }
    arena_free(&arena);
    return rendered;
}

static bool finish(Writer *writer, const Summary *summary) {
    (void)summary;
    Pictures *pictures = (Pictures *)writer;
    terminal_progress(pictures->terminal, "rendering", 0);
    const size_t count = pictures->kept ? 1 : pictures->files.count;
    PictureOptions *plans = NEW_UNSET(pictures->terminal->arena, PictureOptions, count);
    bool done = commit(pictures);
    for (size_t i = 0; done && i < count; i++) {
        done = plan(pictures, i, &plans[i]);
    }
    for (size_t i = 0; done && i < count; i++) {
        if (pictures->detail && plans[i].focus && (!i || plans[i].focus != plans[i - 1].focus)) {
            foreground_refine(pictures->scene, plans[i].focus, *pictures->detail,
                              &pictures->terminal->diagnostics);
            done = commit(pictures);
        }
        done = done && render(pictures, i, &plans[i]);
    }
    return done;
}

bool pictures_open(Pictures *pictures, Staging *staging, const Strings *paths,
                   const District *district) {
    pictures->writer = (Writer){add, finish};
    for (size_t i = 0; !pictures->kept && i < paths->count; i++) {
        StagedFile *file = staging_open(staging, paths->items[i]);
        if (!file) {
            return false;
        }
        PUSH(staging->arena, pictures->files, file);
    }
    pictures->scene = scene_create(district, pictures->threads);
    return pictures->scene ||
           report_error(staging->diagnostics, NOWHERE,
                        "Embree cannot start on this processor, so no picture can be made");
}
