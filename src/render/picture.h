// From a scene to a finished picture.
#pragma once

#include "base/progress.h"
#include "render/camera.h"

enum { LARGEST_PICTURE = 8192, MOST_SAMPLES = 4096 };

typedef struct {
    unsigned width, height, samples, threads;
    const Progress *progress;
} PictureOptions;

// The scene must be committed and not empty. False if it is cancelled.
bool picture_render(Arena *arena, const Scene *scene, const Camera *camera,
                    const PictureOptions *options, Image *image);
