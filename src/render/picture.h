// From a scene to a finished picture.
#pragma once

#include "render/camera.h"

enum { LARGEST_PICTURE = 8192, MOST_SAMPLES = 4096 };

typedef struct {
    View view;
    const Landmark *focus; // may be NULL
    unsigned width, height, samples, threads;
    // Told the share that is done, from any thread but never from two at once. False stops the
    // work.
    bool (*progress)(void *context, double share);
    void *context;
} PictureOptions;

// The scene must be committed and not empty. False if `progress` stopped it.
bool picture_render(Arena *arena, const Scene *scene, const PictureOptions *options, Image *image);
