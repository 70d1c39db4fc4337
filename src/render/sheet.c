#include "render/sheet.h"

#include <fontconfig/fontconfig.h>
#include <ft2build.h>
#include FT_FREETYPE_H
#include <string.h>

enum { GAP = 6 };
static const float PAPER = 1, INK = 0.015F;

// The system's sans-serif font, or NULL.
static FT_Face open_font(FT_Library library, unsigned size) {
    FcConfig *config = FcInitLoadConfigAndFonts();
    FcPattern *wanted = FcNameParse((const FcChar8 *)"sans-serif:scalable=true");
    FcConfigSubstitute(config, wanted, FcMatchPattern);
    FcResult result;
    FcPattern *found = FcFontMatch(config, wanted, &result);
    FcChar8 *path = NULL;
    FT_Face font = NULL;
    if (found && FcPatternGetString(found, FC_FILE, 0, &path) == FcResultMatch &&
        FT_New_Face(library, (const char *)path, 0, &font) == 0) {
        FT_Set_Pixel_Sizes(font, 0, size);
    }
    if (found) {
        FcPatternDestroy(found);
    }
    FcPatternDestroy(wanted);
    FcConfigDestroy(config);
    return font;
}

static void draw_glyph(Image *sheet, FT_GlyphSlot glyph, long pen, long baseline) {
    const FT_Bitmap *bitmap = &glyph->bitmap;
    for (long row = 0; row < bitmap->rows; row++) {
        for (long column = 0; column < bitmap->width; column++) {
            const long x = pen + glyph->bitmap_left + column;
            const long y = baseline - glyph->bitmap_top + row;
            const float cover = (float)bitmap->buffer[row * bitmap->pitch + column] / 255;
            if (x >= 0 && x < sheet->width && y >= 0 && y < sheet->height) {
                vec3s *pixel = &sheet->pixels[y * sheet->width + x];
                *pixel = glms_vec3_lerp(*pixel, glms_vec3_broadcast(INK), sqrtf(cover));
            }
        }
    }
}

// What does not fit before `end` is cut off.
static void draw_text(Image *sheet, FT_Face font, const char *text, long pen, long end,
                      long baseline) {
    FcChar32 character = 0;
    for (int size = 1; *text && size > 0; text += size > 0 ? size : 0) {
        size = FcUtf8ToUcs4((const FcChar8 *)text, &character, (int)strlen(text));
        if (size <= 0 || FT_Load_Char(font, character, FT_LOAD_RENDER | FT_LOAD_NO_BITMAP) != 0 ||
            pen + font->glyph->advance.x / 64 > end) {
            return;
        }
        draw_glyph(sheet, font->glyph, pen, baseline);
        pen += font->glyph->advance.x / 64;
    }
}

// A sheet a little wider than high, with its last row full if that is near.
static unsigned choose_columns(size_t count) {
    const unsigned least = count <= 4 ? (unsigned)count : (unsigned)ceil(sqrt((double)count));
    return count % least && count % (least + 1) == 0 ? least + 1 : least;
}

Image sheet_compose(Arena *arena, const Panel *panels, size_t count, Diagnostics *diagnostics) {
    const unsigned width = panels[0].image.width;
    const unsigned height = panels[0].image.height;
    const unsigned letters = width < 330 ? 11 : width / 30;
    const unsigned columns = choose_columns(count);
    const unsigned rows = ((unsigned)count + columns - 1) / columns;
    Image sheet = {GAP + columns * (width + GAP), GAP + rows * (height + 2 * letters)};
    sheet.pixels = NEW_UNSET(arena, vec3s, (size_t)sheet.width * sheet.height);
    for (size_t i = 0; i < (size_t)sheet.width * sheet.height; i++) {
        sheet.pixels[i] = glms_vec3_broadcast(PAPER);
    }

    FT_Library library = NULL;
    FT_Face font = FT_Init_FreeType(&library) == 0 ? open_font(library, letters) : NULL;
    if (!font) {
        report_warning(diagnostics, NOWHERE,
                       "no font was found, so the sheet has no labels; install one, such as "
                       "fonts-dejavu-core");
    }
    for (size_t i = 0; i < count; i++) {
        const size_t left = GAP + i % columns * (width + GAP);
        const size_t top = GAP + i / columns * (height + 2 * letters);
        for (size_t y = 0; y < height; y++) {
            memcpy(&sheet.pixels[(top + y) * sheet.width + left],
                   &panels[i].image.pixels[y * width], width * sizeof(vec3s));
        }
        if (font) {
            draw_text(&sheet, font, panels[i].label, (long)left, (long)(left + width),
                      (long)(top + height + letters * 5 / 4));
        }
    }
    FT_Done_FreeType(library);
    return sheet;
}
