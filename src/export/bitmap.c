#include "export/bitmap.h"

#include <png.h>
#include <turbojpeg.h>

enum { LARGEST_TEXTURE = 16384 };

static Bitmap allocate(Arena *arena, unsigned width, unsigned height, unsigned channels) {
    const bool fits = width && height && width <= LARGEST_TEXTURE && height <= LARGEST_TEXTURE;
    return (Bitmap){width, height, channels,
                    fits ? NEW_UNSET(arena, uint8_t, (size_t)channels * width * height) : NULL};
}

static Bitmap decode_png(Arena *arena, Contents file, bool keep_alpha) {
    png_image png = {.version = PNG_IMAGE_VERSION};
    Bitmap bitmap = {0};
    if (png_image_begin_read_from_memory(&png, file.bytes, file.size)) {
        png.format =
            keep_alpha && png.format & PNG_FORMAT_FLAG_ALPHA ? PNG_FORMAT_RGBA : PNG_FORMAT_RGB;
        bitmap = allocate(arena, png.width, png.height, PNG_IMAGE_PIXEL_CHANNELS(png.format));
    }
    if (bitmap.bytes &&
        !png_image_finish_read(&png, &(png_color){255, 255, 255}, bitmap.bytes, 0, NULL)) {
        bitmap.bytes = NULL;
    }
    png_image_free(&png);
    return bitmap;
}

static Bitmap decode_jpeg(Arena *arena, Contents file) {
    tjhandle decoder = tjInitDecompress();
    const unsigned char *data = (const unsigned char *)file.bytes;
    int width = 0;
    int height = 0;
    int unused[2];
    Bitmap bitmap = {0};
    if (decoder && tjDecompressHeader3(decoder, data, file.size, &width, &height, &unused[0],
                                       &unused[1]) == 0) {
        bitmap = allocate(arena, (unsigned)width, (unsigned)height, 3);
    }
    if (bitmap.bytes &&
        tjDecompress2(decoder, data, file.size, bitmap.bytes, width, 0, height, TJPF_RGB, 0) != 0) {
        bitmap.bytes = NULL;
    }
    tjDestroy(decoder);
    return bitmap;
}

Bitmap bitmap_decode(Arena *arena, const Texture *texture, bool keep_alpha) {
    return texture->is_png ? decode_png(arena, texture->file, keep_alpha)
                           : decode_jpeg(arena, texture->file);
}

// With room for the worst case, libpng fails only for lack of memory.
Contents bitmap_as_png(Arena *arena, const Bitmap *bitmap, bool quick) {
    png_image png = {.version = PNG_IMAGE_VERSION,
                     .width = bitmap->width,
                     .height = bitmap->height,
                     .format = bitmap->channels == 4 ? PNG_FORMAT_RGBA : PNG_FORMAT_RGB,
                     .flags = quick ? PNG_IMAGE_FLAG_FAST : 0};
    png_alloc_size_t size =
        2 * (size_t)bitmap->height * (bitmap->channels * bitmap->width + 1) + 1024;
    char *bytes = NEW_UNSET(arena, char, size);
    if (!png_image_write_to_memory(&png, bytes, &size, 0, bitmap->bytes, 0, NULL)) {
        memory_give_up();
    }
    return (Contents){bytes, size};
}
