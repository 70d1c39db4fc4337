#include "render/picture_sink.h"

#include "render/foreground.h"

static bool add(Sink *sink, const Building *building) {
    PictureSink *pictures = (PictureSink *)sink;
    scene_add(pictures->scene, building, pictures->diagnostics);
    return true;
}

static bool find_focus(const PictureSink *pictures, const char *id, const Landmark **focus) {
    Arena *arena = pictures->diagnostics->arena;
    const Landmarks *landmarks = scene_landmarks(pictures->scene);
    Strings ids = {0};
    for (size_t i = 0; i < landmarks->count; i++) {
        PUSH(arena, ids, landmarks->items[i].site->id);
    }
    const uint32_t index = strings_find(&ids, id);
    *focus = index == NO_INDEX ? NULL : &landmarks->items[index];
    return *focus ||
           report_error(pictures->diagnostics, NOWHERE, "`focuses`: among those built, %s",
                        id_unknown_text(arena, &ids, id));
}

static bool plan(const PictureSink *pictures, const Shot *shot, PictureOptions *options) {
    *options = pictures->options;
    options->threads = pictures->pipeline->threads;
    options->progress = pictures->pipeline->wishes.progress;
    options->view = shot->view;
    if (shot->focus) {
        return find_focus(pictures, shot->focus, &options->focus);
    }
    options->focus = shot->view == VIEW_AERIAL ? NULL : camera_choose_focus(pictures->scene);
    return true;
}

static bool commit(const PictureSink *pictures) {
    const Progress *progress = pictures->pipeline->wishes.progress;
    return scene_commit(pictures->scene, progress) ||
           (!progress_is_cancelled(progress) &&
            report_error(pictures->diagnostics, NOWHERE,
                         "the scene is too large to render; lower `lod`"));
}

static bool render(PictureSink *pictures, Shot *shot, const PictureOptions *options) {
    Image image;
    const bool rendered = picture_render(&pictures->scratch, pictures->scene, options, &image);
    if (rendered && shot->file) {
        image_write_png(&pictures->scratch, &image, shot->file);
    } else if (rendered) {
        shot->image = image;
        shot->image.pixels = CLONE(pictures->diagnostics->arena, vec3s, image.pixels,
                                   (size_t)image.width * image.height);
    }
    arena_free(&pictures->scratch);
    return rendered;
}

// All are planned first, so that a wrong focus costs no rendering.
static bool finish(Sink *sink, const Summary *summary) {
    (void)summary;
    PictureSink *pictures = (PictureSink *)sink;
    progress_report(pictures->pipeline->wishes.progress, "rendering", 0);
    const size_t count = pictures->shots.count;
    PictureOptions *plans = NEW_UNSET(pictures->diagnostics->arena, PictureOptions, count);
    bool done = commit(pictures);
    for (size_t i = 0; done && i < count; i++) {
        done = plan(pictures, &pictures->shots.items[i], &plans[i]);
    }
    for (size_t i = 0; done && i < count; i++) {
        if (pictures->refines_foreground && plans[i].focus &&
            (!i || plans[i].focus != plans[i - 1].focus)) {
            foreground_refine(pictures->scene, plans[i].focus, *pictures->pipeline,
                              pictures->diagnostics);
            done = commit(pictures);
        }
        done = done && render(pictures, &pictures->shots.items[i], &plans[i]);
    }
    return done;
}

bool picture_sink_open(PictureSink *pictures) {
    pictures->sink = (Sink){add, finish};
    pictures->scene = scene_create(&pictures->pipeline->city.district, pictures->pipeline->threads);
    return pictures->scene ||
           report_error(pictures->diagnostics, NOWHERE,
                        "Embree cannot start on this processor, so no picture can be made");
}

void picture_sink_close(PictureSink *pictures) {
    scene_destroy(pictures->scene);
    arena_free(&pictures->scratch);
    pictures->scene = NULL;
}
