#include "render/picture.h"

#include "base/threads.h"
#include "render/sky.h"
#include "render/tracer.h"

#include <stdatomic.h>

enum { SMOOTHING_PASSES = 3 };

typedef struct Film Film;

struct Film {
    const PictureOptions *options;
    Tracer tracer;
    Pixel *pixels;
    vec4s *smoothed; // ambient, and its deviation
    int stride;      // of the smoothing pass in hand; 0 while tracing
    void (*do_row)(Film *film, unsigned y);
    atomic_uint next_row;
};

static void work(Worker *worker, void *context) {
    Film *film = context;
    const Progress *progress = film->options->progress;
    for (unsigned y = film->next_row++;
         y < film->options->height && !progress_is_cancelled(progress); y = film->next_row++) {
        film->do_row(film, y);
        if (!film->stride) {
            worker_lock(worker);
            progress_report(progress, "rendering", (double)y / film->options->height);
            worker_unlock(worker);
        }
    }
}

static void for_all_rows(Film *film, void (*do_row)(Film *, unsigned)) {
    film->do_row = do_row;
    film->next_row = 0;
    threads_run(film->options->threads, work, film);
}

static void trace_row(Film *film, unsigned y) {
    const PictureOptions *options = film->options;
    for (unsigned x = 0; x < options->width; x++) {
        film->pixels[(size_t)y * options->width + x] = tracer_pixel(&film->tracer, x, y);
    }
}

// Near 1 if the two lie on one surface and differ by no more than their noise.
static float likeness(const Pixel *own, const Pixel *other) {
    // The leaves of a crown face every way, but count as one surface.
    const float leafy = fminf(own->foliage, other->foliage);
    const float turn = glms_vec3_distance2(own->normal, other->normal) * (1 - 0.93F * leafy);
    const float step = glms_vec3_dot(own->normal, glms_vec3_sub(other->position, own->position)) /
                       (own->spot + 1e-4F + 0.25F * leafy);
    const float contrast = (luminance(own->ambient) - luminance(other->ambient)) /
                           (own->deviation + other->deviation + 1e-3F);
    return other->sky < 1 ? expf(-8 * turn - 0.5F * step * step - 0.2F * contrast * contrast) : 0;
}

// One pass of an edge-avoiding wavelet filter, whose taps spread out from pass to pass.
static void smooth_row(Film *film, unsigned y) {
    static const float TAPS[] = {1, 3, 4, 3, 1};
    const long width = film->options->width;
    for (long x = 0; x < width; x++) {
        const Pixel *own = &film->pixels[y * width + x];
        vec3s sum = glms_vec3_scale(own->ambient, 1e-6F);
        float total = 1e-6F;
        float variance = 0;
        for (int tap = 0; own->sky < 1 && tap < 25; tap++) {
            const long other_x = x + (long)(tap % 5 - 2) * film->stride;
            const long other_y = y + (long)(tap / 5 - 2) * film->stride;
            if (other_x >= 0 && other_x < width && other_y >= 0 &&
                other_y < film->options->height) {
                const Pixel *other = &film->pixels[other_y * width + other_x];
                const float weight = TAPS[tap % 5] * TAPS[tap / 5] * likeness(own, other);
                sum = glms_vec3_add(sum, glms_vec3_scale(other->ambient, weight));
                total += weight;
                variance += weight * weight * other->deviation * other->deviation;
            }
        }
        film->smoothed[y * width + x] =
            glms_vec4(glms_vec3_divs(sum, total), 1.5F * sqrtf(variance) / total);
    }
}

static void keep_smoothed_row(Film *film, unsigned y) {
    for (size_t i = (size_t)y * film->options->width; i < (size_t)(y + 1) * film->options->width;
         i++) {
        film->pixels[i].ambient = glms_vec3(film->smoothed[i]);
        film->pixels[i].deviation = film->smoothed[i].w;
    }
}

static vec3s color_of(const Pixel *pixel) {
    return glms_vec3_add(pixel->direct, glms_vec3_mul(pixel->albedo, pixel->ambient));
}

// Meters the light that falls on the buildings, not their colours, so dark brick stays dark.
static float choose_exposure(Arena *arena, const Pixel *pixels, size_t count) {
    Numbers lights = {0};
    for (size_t i = 0; i < count; i += 7) {
        if (pixels[i].building > 0.99F && luminance(pixels[i].albedo) > 0.08F) {
            PUSH(arena, lights, luminance(color_of(&pixels[i])) / luminance(pixels[i].albedo));
        }
    }
    SORT(lights, compare_numbers);
    return lights.count ? (float)clamped(1.16 / lights.items[lights.count * 3 / 4], 0.85, 2) : 1;
}

// Straight in the middle, with a shoulder that never clips.
static float tone(float light) {
    const float knee = 0.55F;
    return light < knee ? fmaxf(light, 0) : knee + (1 - knee) * tanhf((light - knee) / (1 - knee));
}

bool picture_render(Arena *arena, const Scene *scene, const Camera *camera,
                    const PictureOptions *options, Image *image) {
    const size_t count = (size_t)options->width * options->height;
    Film film = {.options = options,
                 .tracer = {scene, camera, sun_light(narrowed(camera->sun)), options->width,
                            options->height, options->samples},
                 .pixels = NEW_UNSET(arena, Pixel, count),
                 .smoothed = NEW_UNSET(arena, vec4s, count)};
    for_all_rows(&film, trace_row);
    for (int pass = 0; pass < SMOOTHING_PASSES; pass++) {
        film.stride = 1 << pass;
        for_all_rows(&film, smooth_row);
        for_all_rows(&film, keep_smoothed_row);
    }
    if (progress_is_cancelled(options->progress)) {
        return false;
    }
    const float exposure = choose_exposure(arena, film.pixels, count);
    *image = (Image){options->width, options->height, NEW_UNSET(arena, vec3s, count)};
    for (size_t i = 0; i < count; i++) {
        // The sky keeps its blue, however dark the street below it is.
        const vec3s color =
            glms_vec3_scale(color_of(&film.pixels[i]), glm_lerp(exposure, 1, film.pixels[i].sky));
        image->pixels[i] = (vec3s){{tone(color.x), tone(color.y), tone(color.z)}};
    }
    return true;
}
