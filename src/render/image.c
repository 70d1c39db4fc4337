#include "render/image.h"

#include <errno.h>
#include <png.h>
#include <turbojpeg.h>

enum { LARGEST_TEXTURE = 16384 };

vec3s linear_color(Rgb color) {
    vec3s linear;
    for (int i = 0; i < 3; i++) {
        linear.raw[i] = (float)srgb_to_linear(color_channel(color, i));
    }
    return linear;
}

// These give RGB bytes, or NULL.
static const uint8_t *decode_png(Arena *arena, Contents file, Image *image) {
    png_image png = {.version = PNG_IMAGE_VERSION};
    if (!png_image_begin_read_from_memory(&png, file.bytes, file.size) ||
        png.width > LARGEST_TEXTURE || png.height > LARGEST_TEXTURE) {
        png_image_free(&png);
        return NULL;
    }
    png.format = PNG_FORMAT_RGB;
    *image = (Image){png.width, png.height, NULL};
    uint8_t *bytes = NEW_UNSET(arena, uint8_t, 3 * (size_t)png.width * png.height);
    return png_image_finish_read(&png, &(png_color){255, 255, 255}, bytes, 0, NULL) ? bytes : NULL;
}

static const uint8_t *decode_jpeg(Arena *arena, Contents file, Image *image) {
    tjhandle decoder = tjInitDecompress();
    const unsigned char *data = (const unsigned char *)file.bytes;
    int width = 0;
    int height = 0;
    int unused[2];
    uint8_t *bytes = NULL;
    if (decoder &&
        tjDecompressHeader3(decoder, data, file.size, &width, &height, &unused[0], &unused[1]) ==
            0 &&
        width > 0 && height > 0 && width <= LARGEST_TEXTURE && height <= LARGEST_TEXTURE) {
        *image = (Image){(unsigned)width, (unsigned)height, NULL};
        bytes = NEW_UNSET(arena, uint8_t, 3 * (size_t)width * (size_t)height);
        bytes = tjDecompress2(decoder, data, file.size, bytes, width, 0, height, TJPF_RGB, 0) == 0
                    ? bytes
                    : NULL;
    }
    tjDestroy(decoder);
    return bytes;
}

static vec3s texel(const Image *image, long x, long y) {
    const long width = image->width;
    const long height = image->height;
    return image->pixels[(y % height + height) % height * width + (x % width + width) % width];
}

static vec3s between(const Image *image, long x, long y, float right, float down) {
    return glms_vec3_lerp(glms_vec3_lerp(texel(image, x, y), texel(image, x + 1, y), right),
                          glms_vec3_lerp(texel(image, x, y + 1), texel(image, x + 1, y + 1), right),
                          down);
}

static Image halved(Arena *arena, const Image *image) {
    Image half = {(image->width + 1) / 2, (image->height + 1) / 2, NULL};
    half.pixels = NEW_UNSET(arena, vec3s, (size_t)half.width * half.height);
    for (long y = 0; y < half.height; y++) {
        for (long x = 0; x < half.width; x++) {
            half.pixels[y * half.width + x] = between(image, 2 * x, 2 * y, 0.5F, 0.5F);
        }
    }
    return half;
}

const Mipmap *mipmap_decode(Arena *arena, const Texture *texture) {
    Image image;
    const uint8_t *bytes =
        (texture->is_png ? decode_png : decode_jpeg)(arena, texture->file, &image);
    if (!bytes) {
        return NULL;
    }
    float linear[256];
    for (int i = 0; i < 256; i++) {
        linear[i] = (float)srgb_to_linear(i / 255.0);
    }
    image.pixels = NEW_UNSET(arena, vec3s, (size_t)image.width * image.height);
    for (size_t i = 0; i < (size_t)image.width * image.height; i++) {
        image.pixels[i] =
            (vec3s){{linear[bytes[3 * i]], linear[bytes[3 * i + 1]], linear[bytes[3 * i + 2]]}};
    }
    ARRAY(Image) levels = {0};
    PUSH(arena, levels, image);
    while (image.width > 1 || image.height > 1) {
        image = halved(arena, &image);
        PUSH(arena, levels, image);
    }
    return CLONE(arena, Mipmap, (&(Mipmap){levels.items, levels.count}), 1);
}

vec3s mipmap_sample(const Mipmap *mipmap, float u, float v, float texels) {
    const Image *level = mipmap->levels;
    while (texels > 2 && level + 1 < mipmap->levels + mipmap->count) {
        texels /= 2;
        level++;
    }
    const float x = (u - floorf(u)) * (float)level->width - 0.5F;
    const float y = (ceilf(v) - v) * (float)level->height - 0.5F;
    return between(level, (long)floorf(x), (long)floorf(y), x - floorf(x), y - floorf(y));
}

vec3s mipmap_mean(const Mipmap *mipmap) {
    return mipmap->levels[mipmap->count - 1].pixels[0];
}

void image_write_png(Arena *arena, const Image *image, StagedFile *file) {
    const size_t count = 3 * (size_t)image->width * image->height;
    uint8_t *bytes = NEW_UNSET(arena, uint8_t, count);
    for (size_t i = 0; i < count; i++) {
        bytes[i] = (uint8_t)lround(255 * linear_to_srgb(image->pixels[i / 3].raw[i % 3]));
    }
    png_image png = {.version = PNG_IMAGE_VERSION,
                     .width = image->width,
                     .height = image->height,
                     .format = PNG_FORMAT_RGB};
    errno = 0;
    if (!png_image_write_to_stdio(&png, file->stream, 0, bytes, 0, NULL)) {
        file->error = errno ? errno : EIO;
    }
}
