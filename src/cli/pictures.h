// The PNG outputs of a run. They share one scene, which takes buildings as any writer does.
#pragma once

#include "cli/options.h"
#include "cli/terminal.h"
#include "export/writer.h"
#include "pipeline/stream.h"
#include "render/picture.h"

typedef struct {
    Strings views, focuses;
    const char *size, *samples;
    PictureOptions checked; // the size and the samples
} PictureFlags;

static inline bool is_picture(const char *path) {
    return text_ends_with_nocase(path, ".png");
}

void picture_flags_add(Arena *arena, OptionGroups *groups, PictureFlags *flags);
bool picture_flags_check(PictureFlags *flags, Diagnostics *diagnostics);

typedef struct {
    Writer writer;
    const PictureFlags *flags;
    Terminal *terminal;
    unsigned threads;
    const Stream *detail; // if not NULL, what is near a focus is derived again by its wishes
    Image *kept;          // if not NULL, it gets the first picture, and no file is written
    ARRAY(StagedFile *) files;
    Scene *scene; // the caller destroys it
} Pictures;

// `pictures` gives the flags, the terminal, the threads and `kept`; this fills in the rest.
bool pictures_open(Pictures *pictures, Staging *staging, const Strings *paths,
                   const District *district);
