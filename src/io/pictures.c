#include "io/pictures.h"

static bool check_limits(const MullionOutputOptions *options, Diagnostics *diagnostics) {
    if (options->width > LARGEST_PICTURE || options->height > LARGEST_PICTURE) {
        return report_error(diagnostics, NOWHERE,
                            "`width` or `height` is past the limit of %d pixels", LARGEST_PICTURE);
    }
    return options->samples <= MOST_SAMPLES ||
           report_error(diagnostics, NOWHERE, "`samples` is past the limit of %d", MOST_SAMPLES);
}

static bool parse_view(const char *text, View *view, Diagnostics *diagnostics) {
    const Strings known = text_split(diagnostics->arena, VIEW_WORDS, "|");
    const uint32_t index = strings_find(&known, text);
    *view = index == NO_INDEX ? VIEW_AERIAL : (View)index;
    return index != NO_INDEX || report_error(diagnostics, NOWHERE,
                                             "`views` needs one of %s, not '%s'", VIEW_WORDS, text);
}

bool shots_read(const MullionOutputOptions *options, Shots *shots, Diagnostics *diagnostics) {
    Arena *arena = diagnostics->arena;
    const Strings views = strings_of_list(arena, options->views);
    const Strings focuses = strings_of_list(arena, options->focuses);
    const Strings cameras = strings_of_list(arena, options->cameras);
    const Strings suns = strings_of_list(arena, options->suns);
    // Where a list has run out, its last value stays in the shot.
    Shot shot = {0};
    for (size_t i = 0;
         !i || i < views.count || i < focuses.count || i < cameras.count || i < suns.count; i++) {
        shot.focus = i < focuses.count ? focuses.items[i] : shot.focus;
        if ((i < views.count && !parse_view(views.items[i], &shot.view, diagnostics)) ||
            (i < cameras.count &&
             !viewpoint_parse(cameras.items[i], &shot.viewpoint, diagnostics)) ||
            (i < suns.count && !sun_parse(suns.items[i], &shot.sun, diagnostics))) {
            return false;
        }
        PUSH(arena, *shots, shot);
    }
    return check_limits(options, diagnostics);
}

PictureOptions picture_options_of(const MullionOutputOptions *options, bool is_panel) {
    static const PictureOptions WHOLE = {.width = 1600, .height = 1000, .samples = 12};
    static const PictureOptions PANEL = {.width = 480, .height = 400, .samples = 12};
    const PictureOptions *usual = is_panel ? &PANEL : &WHOLE;
    return (PictureOptions){.width = options->width ? options->width : usual->width,
                            .height = options->height ? options->height : usual->height,
                            .samples = options->samples ? options->samples : usual->samples};
}

bool pictures_stage(PictureSink *pictures, const Shots *shots, const Strings *paths,
                    Staging *staging) {
    for (size_t i = 0; i < paths->count; i++) {
        Shot shot = i < shots->count ? shots->items[i] : LAST(*shots);
        shot.file = staging_open(staging, paths->items[i]);
        if (!shot.file) {
            return false;
        }
        PUSH(pictures->diagnostics->arena, pictures->shots, shot);
    }
    return true;
}
