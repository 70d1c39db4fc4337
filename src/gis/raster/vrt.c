#include "gis/raster/vrt.h"

#include "base/number.h"
#include "gis/crs.h"
#include "gis/files/pipes.h"

#include <cpl_minixml.h>
#include <string.h>

enum { LARGEST_VRT_MIB = 64 };

typedef struct {
    Arena *arena;
    const char *path;
    VrtTiles *tiles;
    Diagnostics *diagnostics;
    CPLXMLNode *document;
    OGRSpatialReferenceH crs;
} Reading;

bool is_vrt(Arena *arena, const char *path) {
    if (is_pipe(path) || !file_size(path) || file_is_folder(path)) {
        return false;
    }
    const StoredFile file = stored_on_disk(path);
    const Contents start = stored_piece(arena, &file, 0, 256);
    return start.size && strstr(text_slice(arena, start.bytes, start.size), "<VRTDataset");
}

static double number_at(const CPLXMLNode *node, const char *path, double otherwise) {
    double number = 0;
    return number_parse(CPLGetXMLValue(node, path, ""), &number) ? number : otherwise;
}

static bool refuse(const Reading *it) {
    return report_error(it->diagnostics, place_of_file(it->path),
                        "is a VRT that does more than lay tiles of one band side by side, or is "
                        "damaged; make a GeoTIFF of it with gdal_translate");
}

static bool read_lattice(Arena *arena, const CPLXMLNode *root, CellLattice *lattice) {
    const Strings words = text_words(arena, CPLGetXMLValue(root, "GeoTransform", ""));
    double terms[6] = {0};
    bool is_read = words.count == COUNT_OF(terms);
    for (size_t i = 0; is_read && i < words.count; i++) {
        is_read = number_parse(words.items[i], &terms[i]);
    }
    *lattice = lattice_of_terms(terms);
    return is_read;
}

// Only WKT and codes are taken, since GDAL would take other text for a path.
static const char *read_crs(Reading *it, const CPLXMLNode *root) {
    char *text = text_copy(it->arena, CPLGetXMLValue(root, "SRS", ""));
    if (text_starts_with(text, "EPSG:") && !text[5 + strspn(text + 5, "0123456789+")]) {
        return text;
    }
    it->crs = OSRNewSpatialReference(NULL);
    return *text && OSRImportFromWkt(it->crs, &text) == OGRERR_NONE ? crs_text(it->arena, it->crs)
                                                                    : NULL;
}

static bool is_plain_source(CPLXMLNode *source) {
    static const char *const CHANGES[] = {"ScaleOffset", "ScaleRatio", "Exponent", "LUT",
                                          "ColorTableComponent"};
    bool is_plain = (text_equal(source->pszValue, "SimpleSource") ||
                     text_equal(source->pszValue, "ComplexSource")) &&
                    text_equal(CPLGetXMLValue(source, "SourceBand", "1"), "1");
    for (size_t i = 0; i < COUNT_OF(CHANGES); i++) {
        is_plain &= !CPLGetXMLNode(source, CHANGES[i]);
    }
    return is_plain;
}

// `tile` has what holds for the whole VRT.
static void add_tile(Reading *it, const CPLXMLNode *source, VrtTile tile) {
    const char *name = CPLGetXMLValue(source, "SourceFilename", "");
    const bool is_relative =
        *name != '/' && number_at(source, "SourceFilename.relativeToVRT", 0) != 0;
    tile.path = is_relative ? path_join(it->arena, path_folder(it->arena, it->path), name)
                            : text_copy(it->arena, name);
    const Vec2 scale = {
        number_at(source, "DstRect.xSize", 1) / number_at(source, "SrcRect.xSize", 1),
        number_at(source, "DstRect.ySize", 1) / number_at(source, "SrcRect.ySize", 1)};
    const Vec2 corner = {
        number_at(source, "DstRect.xOff", 0) - scale.x * number_at(source, "SrcRect.xOff", 0),
        number_at(source, "DstRect.yOff", 0) - scale.y * number_at(source, "SrcRect.yOff", 0)};
    tile.lattice =
        (CellLattice){lattice_place(tile.lattice, corner), vec2_scale(tile.lattice.across, scale.x),
                      vec2_scale(tile.lattice.down, scale.y)};
    tile.no_data = number_at(source, "NODATA", tile.no_data);
    PUSH(it->arena, *it->tiles, tile);
}

// In a VRT a later source is painted over an earlier one.
static void reverse(VrtTiles *tiles) {
    for (size_t i = 0; i < tiles->count / 2; i++) {
        const VrtTile tile = tiles->items[i];
        tiles->items[i] = tiles->items[tiles->count - 1 - i];
        tiles->items[tiles->count - 1 - i] = tile;
    }
}

static bool read_tiles(void *context) {
    Reading *it = context;
    const StoredFile file = stored_on_disk(it->path);
    if (file.size > (size_t)LARGEST_VRT_MIB << 20) {
        return report_error(it->diagnostics, place_of_file(it->path),
                            "is past the limit of %d MiB for a VRT; make one of fewer tiles",
                            LARGEST_VRT_MIB);
    }
    const Contents text = stored_piece(it->arena, &file, 0, file.size);
    it->document = CPLParseXMLString(text_slice(it->arena, text.bytes, text.size));
    CPLXMLNode *root = CPLGetXMLNode(it->document, "=VRTDataset");
    CPLXMLNode *band = CPLGetXMLNode(root, "VRTRasterBand");
    CellLattice lattice;
    if (!band || CPLGetXMLNode(root, "subClass") || CPLGetXMLNode(band, "subClass") ||
        !read_lattice(it->arena, root, &lattice)) {
        return refuse(it);
    }
    const VrtTile whole = {NULL,
                           lattice,
                           read_crs(it, root),
                           text_copy_or_null(it->arena, CPLGetXMLValue(band, "UnitType", NULL)),
                           number_at(band, "NoDataValue", NAN),
                           number_at(band, "Scale", NAN),
                           number_at(band, "Offset", NAN)};
    for (CPLXMLNode *node = band->psChild; node; node = node->psNext) {
        if (node->eType == CXT_Element && text_ends_with_nocase(node->pszValue, "Source")) {
            if (!is_plain_source(node)) {
                return refuse(it);
            }
            add_tile(it, node, whole);
        }
    }
    reverse(it->tiles);
    return it->tiles->count || refuse(it);
}

static void release(void *context) {
    Reading *it = context;
    CPLDestroyXMLNode(it->document);
    crs_release(it->crs);
}

bool vrt_read(Arena *arena, const char *path, VrtTiles *tiles, Diagnostics *diagnostics) {
    return gdal_run(&(GdalLog){0}, read_tiles, release, &(Reading){arena, path, tiles, diagnostics},
                    diagnostics);
}

void vrt_tile_apply(Arena *arena, const VrtTile *tile, Raster *raster) {
    raster->is_placed = true;
    raster->lattice = tile->lattice;
    raster->crs = tile->crs ? tile->crs : raster->crs;
    raster->metres_per_unit =
        tile->unit ? metres_per_named_unit(arena, tile->unit) : raster->metres_per_unit;
    raster->no_data = isnan(tile->no_data) ? raster->no_data : tile->no_data;
    raster->scale = isnan(tile->scale) ? raster->scale : tile->scale;
    raster->offset = isnan(tile->offset) ? raster->offset : tile->offset;
}
