#include "gis/raster/raster.h"

#include "gis/crs.h"

#include <string.h>

// Only formats that hold their own data. Others could make GDAL open any file or host.
static const char *const DRIVERS[] = {
    "GTiff",       "AAIGrid", "GRASSASCIIGrid", "XYZ",  "SRTMHGT", "HFA",     "PNG",  "JPEG",
    "JP2OpenJPEG", "USGSDEM", "DTED",           "GSAG", "GSBG",    "GS7BG",   "SAGA", "BT",
    "RST",         "GPKG",    "ZMap",           "GXF",  "SIGDEM",  "RRASTER", NULL};
// These come last, since they take any file for bare numbers if a .hdr of its name lies beside it.
static const char *const BARE_DRIVERS[] = {"EHdr", "ENVI", NULL};

// In metres. Heights beyond those of the Earth's land stand for "no data", tagged or not.
static const double LOWEST_LAND = -500, HIGHEST_LAND = 9000;
// GDAL keeps what it has decoded; beyond so many bytes it is told to forget it.
static const GIntBig LARGEST_CACHE = 256 << 20;

static void close_raster(Raster *raster) {
    if (raster && raster->handle) {
        GDALClose(raster->handle);
        raster->handle = NULL;
    }
}

void raster_reader_close(RasterReader *reader) {
    for (size_t i = 0; i < MOST_OPEN_RASTERS; i++) {
        close_raster(reader->open[i]);
    }
    virtual_folder_unmount();
}

// The netCDF library opens files by itself, so it does not see the virtual folder.
static GDALDatasetH open_netcdf(Arena *arena, const StoredFile *file) {
    const char *path = text_format(arena, "%s%s", *file->path == '/' ? "" : "./", file->path);
    return file->shares_path
               ? NULL
               : GDALOpenEx(path, GDAL_OF_RASTER, (const char *const[]){"netCDF", NULL}, NULL,
                            (const char *const[]){"", NULL});
}

// The one that was opened longest ago makes room.
static bool open_raster(RasterReader *reader, Raster *raster) {
    reader->folder.files = raster->files;
    *reader->log.failure = '\0';
    if (raster->handle) {
        return true;
    }
    Raster **place = &reader->open[reader->opened++ % MOST_OPEN_RASTERS];
    close_raster(*place);
    *place = raster;
    const StoredFile *file = raster->files.items;
    const char *path = text_format(reader->arena, "%s%s", reader->folder.path, file->name);
    raster->handle = GDALOpenEx(path, GDAL_OF_RASTER, DRIVERS, NULL, NULL);
    if (!raster->handle && !*reader->log.failure) {
        raster->handle = open_netcdf(reader->arena, file);
    }
    if (!raster->handle && !*reader->log.failure) {
        raster->handle = GDALOpenEx(path, GDAL_OF_RASTER, BARE_DRIVERS, NULL, NULL);
    }
    return raster->handle;
}

// GDAL's failure after a colon, without the path that only GDAL has seen.
static const char *failure_text(const RasterReader *reader) {
    const Strings words = text_split(reader->arena, reader->log.failure, " ");
    for (size_t i = 0; i < words.count; i++) {
        if (strstr(words.items[i], reader->folder.path)) {
            words.items[i] = path_name(words.items[i]);
        }
    }
    return *reader->log.failure
               ? text_format(reader->arena, ": %s", text_join(reader->arena, &words, " "))
               : "";
}

double metres_per_named_unit(Arena *arena, const char *name) {
    static const struct {
        const char *names;
        double metres;
    } UNITS[] = {{"m,metre,metres,meter,meters", 1},
                 {"dm,decimetre,decimetres,decimeter,decimeters", 0.1},
                 {"cm,centimetre,centimetres,centimeter,centimeters", 0.01},
                 {"mm,millimetre,millimetres,millimeter,millimeters", 0.001},
                 {"ft,foot,feet,international foot", 0.3048},
                 {"us survey foot,us survey feet,ftus,us-ft,foot_us", 1200.0 / 3937}};
    for (size_t i = 0; i < COUNT_OF(UNITS); i++) {
        const Strings names = text_split(arena, UNITS[i].names, ",");
        if (strings_find(&names, text_lower(arena, name)) != NO_INDEX) {
            return UNITS[i].metres;
        }
    }
    return 0;
}

static bool is_picture(GDALDatasetH handle) {
    GDALRasterBandH band = GDALGetRasterBand(handle, 1);
    const GDALColorInterp colour = GDALGetRasterColorInterpretation(band);
    return colour == GCI_RedBand || colour == GCI_YCbCr_YBand ||
           (GDALGetRasterDataType(band) == GDT_Byte &&
            (colour == GCI_PaletteIndex || GDALGetRasterCount(handle) > 2));
}

static const char *find_refusal(GDALDatasetH handle) {
    // GDAL would open that file as soon as it looks for a mask.
    if (GDALGetMetadataItem(handle, "OVERVIEW_FILE", "OVERVIEWS")) {
        return "names another file for its overviews, which is not followed; copy it with "
               "gdal_translate";
    }
    if (!GDALGetRasterCount(handle)) {
        return "holds several rasters or none; list them with gdalinfo, and copy the heights to a "
               "GeoTIFF with gdal_translate";
    }
    return is_picture(handle)
               ? "is a picture in colours, such as a hillshade, and not heights; get "
                 "the elevation model (DEM or DTM) that it was made from"
               : NULL;
}

static void survey_band(Arena *arena, Raster *raster) {
    GDALRasterBandH band = GDALGetRasterBand(raster->handle, 1);
    int has_no_data = false;
    const double no_data = GDALGetRasterNoDataValue(band, &has_no_data);
    raster->no_data = has_no_data ? no_data : NAN;
    // Outside the virtual folder, GDAL would open any file that is named like a mask.
    const bool is_outside =
        text_equal(GDALGetDriverShortName(GDALGetDatasetDriver(raster->handle)), "netCDF");
    raster->has_mask = !is_outside && !(GDALGetMaskFlags(band) & (GMF_ALL_VALID | GMF_NODATA));
    raster->scale = GDALGetRasterScale(band, NULL);
    raster->offset = GDALGetRasterOffset(band, NULL);
    raster->metres_per_unit = metres_per_named_unit(arena, GDALGetRasterUnitType(band));
    raster->is_eight_bit = GDALGetRasterDataType(band) == GDT_Byte && raster->scale == 1;
}

void raster_survey(RasterReader *reader, Raster *raster) {
    const bool is_open = open_raster(reader, raster);
    if (!raster->files.items[0].size) {
        raster->refusal = "is empty; copy or download it again";
        return;
    }
    if (!is_open) {
        raster->refusal = text_format(reader->arena,
                                      "cannot be read as a raster of heights%s; convert it to a "
                                      "GeoTIFF with gdal_translate, or points with gdal_grid",
                                      failure_text(reader));
        return;
    }
    raster->refusal = find_refusal(raster->handle);
    if (raster->refusal) {
        return;
    }
    double terms[6] = {0};
    raster->is_placed = GDALGetGeoTransform(raster->handle, terms) == CE_None;
    raster->lattice = lattice_of_terms(terms);
    raster->columns = GDALGetRasterXSize(raster->handle);
    raster->rows = GDALGetRasterYSize(raster->handle);
    raster->crs = crs_text(reader->arena, GDALGetSpatialRef(raster->handle));
    survey_band(reader->arena, raster);
}

static float height_of(const Raster *raster, float number) {
    const double metres = (number * raster->scale + raster->offset) * raster->metres_per_unit;
    const bool is_hole = (isfinite(raster->no_data) &&
                          fabs(number - raster->no_data) <= 1e-7 * fabs(raster->no_data)) ||
                         number == INT16_MIN || number == -INT16_MAX || number == -9999;
    return !is_hole && metres > LOWEST_LAND && metres < HIGHEST_LAND ? (float)metres : NAN;
}

static bool read_band(GDALRasterBandH band, CellWindow window, void *values, GDALDataType type) {
    return GDALRasterIO(band, GF_Read, window.column, window.row, window.columns, window.rows,
                        values, window.columns, window.rows, type, 0, 0) == CE_None;
}

bool raster_read(RasterReader *reader, Raster *raster, CellWindow window, float *heights,
                 uint8_t *mask) {
    GDALRasterBandH band =
        open_raster(reader, raster) ? GDALGetRasterBand(raster->handle, 1) : NULL;
    if (!band || !read_band(band, window, heights, GDT_Float32) ||
        (raster->has_mask && !read_band(GDALGetMaskBand(band), window, mask, GDT_Byte))) {
        return !progress_is_cancelled(reader->folder.progress) &&
               report_error(reader->diagnostics, place_of_file(raster->name),
                            "cannot be read%s; if it is cut short, copy or download it again",
                            failure_text(reader));
    }
    for (int i = 0; i < window.columns * window.rows; i++) {
        heights[i] = raster->has_mask && !mask[i] ? NAN : height_of(raster, heights[i]);
    }
    while (GDALGetCacheUsed64() > LARGEST_CACHE && GDALFlushCacheBlock()) {
    }
    return true;
}
