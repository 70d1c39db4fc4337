// Makes the tiling textures of this folder: `cmake --build build --target textures`.
//
// A material's colour multiplies them, so they are pale, and carry only pattern and a little hue.
#include "base/hash.h"

#include <math.h>
#include <png.h>
#include <stdbool.h>
#include <stdio.h>

enum { SIZE = 256 };

// sRGB, from 0 to 1.
typedef struct {
    double red, green, blue;
} Color;

static Color grey(double level) {
    return (Color){level, level, level};
}

static Color tinted(double level, double warmth) {
    return (Color){level * (1 + warmth), level, level * (1 - warmth)};
}

static double chance(long x, long y, uint64_t salt) {
    return hash_to_unit(hash_pair(hash_pair(salt, (uint64_t)x), (uint64_t)y));
}

static double fraction(double x) {
    return x - floor(x);
}

// From -0.5 to 0.5, with so many cells across and up, so that it tiles.
static double noise(double u, double v, long across, long up) {
    const long x = (long)(u * (double)across);
    const long y = (long)(v * (double)up);
    const double s = 0.5 - 0.5 * cos(M_PI * fraction(u * (double)across));
    const double t = 0.5 - 0.5 * cos(M_PI * fraction(v * (double)up));
    const uint64_t salt = (uint64_t)(across * 1000 + up);
    const double low = chance(x, y, salt) * (1 - s) + chance((x + 1) % across, y, salt) * s;
    const double high =
        chance(x, (y + 1) % up, salt) * (1 - s) + chance((x + 1) % across, (y + 1) % up, salt) * s;
    return low * (1 - t) + high * t - 0.5;
}

static double grain(double u, double v) {
    return 0.5 * noise(u, v, 4, 4) + 0.35 * noise(u, v, 13, 13) + 0.35 * noise(u, v, 64, 64);
}

// A place within one brick, block or tile.
typedef struct {
    double u, v;        // from 0 to 1
    double tone, other; // two draws for the whole unit
} Unit;

// Every second course is shifted by `bond` of a unit.
static Unit unit_at(double u, double v, long across, long up, double bond) {
    const long row = (long)(v * (double)up);
    const double x = u * (double)across + bond * (double)(row % 2);
    const long column = (long)x % across;
    return (Unit){fraction(x), fraction(v * (double)up), chance(column, row, 1),
                  chance(column, row, 2)};
}

static Color brick(double u, double v) {
    const Unit unit = unit_at(u, v, 8, 24, 0.5);
    if (unit.u < 0.05 || unit.v < 0.16) {
        return (Color){0.94, 0.98, 0.99};
    }
    const double burnt = unit.other < 0.1 ? -0.1 : 0;
    return tinted(0.75 + 0.15 * unit.tone + burnt + 0.08 * grain(u, v), 0.03 + 0.05 * unit.other);
}

static Color ashlar(double u, double v) {
    const Unit unit = unit_at(u, v, 4, 8, 0.5);
    const double joint = unit.u < 0.016 || unit.v < 0.032 ? -0.13 : 0;
    return tinted(0.92 + 0.055 * unit.tone + joint + 0.05 * grain(u, v), 0.018 * unit.other);
}

static Color rubble(double u, double v) {
    const Unit unit = unit_at(fraction(u + 1 + 0.1 * noise(u, v, 7, 12)),
                              fraction(v + 1 + 0.02 * noise(u, v, 9, 5)), 6, 12, 0.4);
    const double edge = fmin(2 * fmin(unit.u, 1 - unit.u), fmin(unit.v, 1 - unit.v));
    return edge < 0.06
               ? grey(0.72)
               : tinted(0.8 + 0.16 * unit.tone + 0.1 * grain(u, v), 0.05 * unit.other - 0.01);
}

static Color stucco(double u, double v) {
    return grey(0.965 + 0.04 * grain(u, v) + 0.022 * noise(u, v, 22, 3));
}

static Color concrete(double u, double v) {
    const Unit unit = unit_at(u, v, 2, 3, 0);
    const double joint = unit.u < 0.008 || unit.v < 0.012 ? -0.13 : 0;
    return grey(0.93 + 0.035 * unit.tone + joint + 0.05 * grain(u, v) + 0.03 * noise(u, v, 30, 3));
}

static Color boards(double u, double v) {
    const Unit unit = unit_at(u, v, 1, 12, 0);
    const double shadow = unit.v > 0.87 ? -0.27 : -0.05 * unit.v;
    return grey(0.95 + 0.04 * unit.tone + shadow + 0.04 * noise(u, v, 4, 96));
}

static Color corrugated(double u, double v) {
    const double rib = fraction(u * 12);
    const double side = rib < 0.2 ? -0.2 : 0;
    return grey(0.93 + side + (rib > 0.2 && rib < 0.35 ? 0.05 : 0) + 0.04 * noise(u, v, 16, 2));
}

static Color tile(double u, double v) {
    const Unit unit = unit_at(u, v, 12, 12, 0.5);
    const double tail = 0.3 * pow(2 * unit.u - 1, 4);
    const double shadow = unit.v < tail || unit.v > 0.86 || unit.u < 0.06 ? -0.22 : 0;
    return tinted(0.8 + 0.15 * unit.tone + shadow + 0.14 * grain(u, v), 0.05 * unit.other);
}

static Color pantile(double u, double v) {
    const Unit unit = unit_at(u, v, 12, 8, 0);
    const double roll = sqrt(sin(M_PI * unit.u));
    return tinted(0.5 + 0.33 * roll + 0.15 * unit.tone - (unit.v > 0.9 ? 0.14 : 0) +
                      0.1 * grain(u, v),
                  0.06 * unit.other);
}

static Color slate(double u, double v) {
    const Unit unit = unit_at(u, v, 10, 14, 0.5);
    const double shadow = unit.v > 0.9 || unit.u < 0.04 ? -0.2 : 0;
    return tinted(0.83 + 0.14 * unit.tone + shadow + 0.08 * grain(u, v), 0.03 * unit.other - 0.02);
}

static Color seams(double u, double v) {
    const Unit unit = unit_at(u, v, 6, 1, 0);
    const double seam = unit.u < 0.05 ? -0.25 : 0.06 * (unit.u < 0.1);
    return grey(0.89 + 0.05 * unit.tone + seam + 0.06 * noise(u, v, 12, 3) + 0.04 * grain(u, v));
}

static Color felt(double u, double v) {
    const Unit unit = unit_at(u, v, 1, 6, 0);
    return grey(0.9 + 0.04 * unit.tone - (unit.v < 0.04 ? 0.06 : 0) + 0.1 * grain(u, v));
}

// Windows from afar: white joinery round dark panes.
static Color glazing(double u, double v, long across, long up, double bar) {
    const Unit pane = unit_at(u, v, across, up, 0);
    const bool frame = fmin(u, 1 - u) < 0.075 || fmin(v, 1 - v) < 0.045;
    const bool on_bar = fmin(pane.u, 1 - pane.u) < bar * (double)across ||
                        fmin(pane.v, 1 - pane.v) < 0.4 * bar * (double)up;
    return frame || on_bar ? grey(1) : (Color){0.12, 0.135, 0.15};
}

static Color casement(double u, double v) {
    return fabs(v - 0.69) < 0.028 ? grey(1) : glazing(u, v, 2, 1, 0.045);
}

static Color sash(double u, double v) {
    return glazing(u, v, 1, 2, 0.05);
}

static Color small_panes(double u, double v) {
    return glazing(u, v, 3, 4, 0.014);
}

// It grows redder along u and greener along v, so that it shows how a texture lies.
static Color chequer(double u, double v) {
    const double across = floor(8 * u);
    const double up = floor(8 * v);
    const double level = fmod(across + up, 2) == 0 ? 1 : 0.55;
    return (Color){level * (0.65 + across / 20), level * (0.65 + up / 20), level * 0.8};
}

static Color single_pane(double u, double v) {
    return glazing(u, v, 1, 1, 0);
}

#include "ground_textures.h"

static png_byte to_byte(double level) {
    return (png_byte)lround(255 * fmin(fmax(level, 0), 1));
}

static int write_texture(const char *folder, const char *name, Color (*paint)(double u, double v),
                         int size) {
    static png_byte pixels[GRASS_SIZE * GRASS_SIZE][3];
    for (int y = 0; y < size; y++) {
        for (int x = 0; x < size; x++) {
            const Color color = paint((x + 0.5) / size, 1 - (y + 0.5) / size);
            pixels[y * size + x][0] = to_byte(color.red);
            pixels[y * size + x][1] = to_byte(color.green);
            pixels[y * size + x][2] = to_byte(color.blue);
        }
    }
    char path[4096];
    (void)snprintf(path, sizeof path, "%s/%s.png", folder, name);
    png_image image = {.version = PNG_IMAGE_VERSION,
                       .width = (png_uint_32)size,
                       .height = (png_uint_32)size,
                       .format = PNG_FORMAT_RGB};
    if (!png_image_write_to_file(&image, path, 0, pixels, 0, NULL)) {
        (void)fprintf(stderr, "%s: error: %s\n", path, image.message);
        return 1;
    }
    return 0;
}

int main(int count, char **words) {
    static const struct {
        const char *name;
        Color (*paint)(double u, double v);
        int size; // in pixels; SIZE if 0
    } TEXTURES[] = {
        {"brick", brick},
        {"ashlar", ashlar},
        {"rubble", rubble},
        {"stucco", stucco},
        {"concrete", concrete},
        {"boards", boards},
        {"corrugated", corrugated},
        {"tile", tile},
        {"pantile", pantile},
        {"slate", slate},
        {"seams", seams},
        {"felt", felt},
        {"casement", casement},
        {"sash", sash},
        {"small_panes", small_panes},
        {"single_pane", single_pane},
        {"chequer", chequer},
        {"grass", grass, GRASS_SIZE},
        {"asphalt", asphalt},
        {"paving", paving},
        {"setts", setts},
        {"gravel", gravel},
        {"furrows", furrows},
        {"hedge", hedge},
        {"planks", planks},
    };
    if (count != 2) {
        (void)fputs("Usage: generate_textures FOLDER\n", stderr);
        return 2;
    }
    int failed = 0;
    for (size_t i = 0; i < sizeof TEXTURES / sizeof *TEXTURES; i++) {
        failed |= write_texture(words[1], TEXTURES[i].name, TEXTURES[i].paint,
                                TEXTURES[i].size ? TEXTURES[i].size : SIZE);
    }
    return failed;
}
