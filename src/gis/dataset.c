#include "gis/dataset.h"

#include <pthread.h>
#include <string.h>

typedef struct {
    const char *title;
    const char *drivers[5];
    const char *options[5];
} Opening;

// Only formats that hold their own data. Others, such as VRT, could make GDAL open any file or
// host.
static const Opening OPENINGS[] = {
    [FORMAT_GEOPACKAGE] = {"a GeoPackage", {"GPKG"}},
    [FORMAT_GEODATABASE] = {"a File Geodatabase", {"OpenFileGDB"}},
    [FORMAT_FLATGEOBUF] = {"FlatGeobuf", {"FlatGeobuf"}},
    [FORMAT_PARQUET] = {"GeoParquet", {"Parquet"}},
    [FORMAT_JSON] = {"GeoJSON, TopoJSON or Esri JSON",
                     {"GeoJSON", "GeoJSONSeq", "TopoJSON", "ESRIJSON"},
                     {"@DATE_AS_STRING=YES", "@NATIVE_DATA=YES"}},
    [FORMAT_SHAPEFILE] = {"a Shapefile", {"ESRI Shapefile"}},
    [FORMAT_MAPINFO] = {"a MapInfo table", {"MapInfo File"}},
    [FORMAT_CITYGML] = {"CityGML", {"GeoJSON"}, {"@DATE_AS_STRING=YES"}},
    [FORMAT_GML] = {"GML", {"GML"}, {"@WRITE_GFS=NO", "@DOWNLOAD_SCHEMA=NO"}},
    [FORMAT_KML] = {"KML", {"LIBKML", "KML"}},
    [FORMAT_CSV] = {"CSV",
                    {"CSV"},
                    {"@GEOM_POSSIBLE_NAMES=mullion_geometry", "@KEEP_GEOM_COLUMNS=NO",
                     "@HEADERS=YES"}},
    [FORMAT_XLSX] = {"an Excel workbook", {"XLSX"}},
    [FORMAT_ODS] = {"an OpenDocument spreadsheet", {"ODS"}},
    [FORMAT_DXF] = {"DXF", {"DXF"}},
};

void dataset_register_drivers(void) {
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, GDALAllRegister);
}

// A GeoPackage that is open elsewhere keeps its latest changes in a log beside it, and Parquet is
// read by threads that do not see the virtual folder.
static const char *path_to_open(const Dataset *dataset) {
    const DataFile *data = dataset->file;
    const bool is_users_file = text_equal(data->file.path, data->file.name);
    const char *real = path_real(dataset->arena, data->file.path);
    if (real && is_users_file &&
        (data->format == FORMAT_PARQUET ||
         (data->format == FORMAT_GEOPACKAGE && text_ends_with_nocase(real, ".gpkg")))) {
        return real;
    }
    return text_format(dataset->arena, "%s%s%s", data->is_sequence ? "GeoJSONSeq:" : "",
                       dataset->folder.path, data->opened);
}

const char *dataset_failure(const Dataset *dataset) {
    Buffer text = {.arena = dataset->arena};
    const char *rest = dataset->log.failure;
    for (const char *at = NULL; (at = strstr(rest, dataset->folder.path));
         rest = at + strlen(dataset->folder.path)) {
        buffer_add_bytes(&text, rest, (size_t)(at - rest));
    }
    buffer_add(&text, rest);
    return buffer_text(&text);
}

static bool refuse(const Dataset *dataset, Diagnostics *diagnostics) {
    const DataFile *data = dataset->file;
    const Place place = place_of_file(data->name);
    // The second byte of a character of these may be a backslash, which breaks JSON.
    if (data->is_encoding_guessed && data->syntax_error.place.line) {
        return report_error(diagnostics, data->syntax_error.place,
                            "is not UTF-8, and its encoding may be Shift JIS, GBK or Big5; save it "
                            "as UTF-8, such as with: iconv -f CP932 -t UTF-8");
    }
    if (data->syntax_error.message) {
        diagnostics_add(diagnostics, &data->syntax_error);
        return false;
    }
    return report_error(diagnostics, place,
                        "cannot be read as %s%s%s; if it is cut short, copy or download it again",
                        OPENINGS[data->format].title, *dataset->log.failure ? ": " : "",
                        dataset_failure(dataset));
}

bool dataset_open(Dataset *dataset, const DataFile *file, Diagnostics *diagnostics) {
    if (dataset->file == file && dataset->handle) {
        return true;
    }
    dataset_close(dataset);
    dataset->file = file;
    dataset->folder = (VirtualFolder){file->shown, dataset->progress};
    virtual_folder_mount(&dataset->folder);
    dataset->log.failure[0] = '\0';
    const Opening *opening = &OPENINGS[file->format];
    dataset->handle = GDALOpenEx(path_to_open(dataset), GDAL_OF_VECTOR | GDAL_OF_READONLY,
                                 opening->drivers, opening->options, NULL);
    if (progress_is_cancelled(dataset->progress)) {
        return false;
    }
    // The driver of GML opens a broken file as if it were empty.
    if (!dataset->handle || strstr(dataset->log.failure, "XML parsing") ||
        (*dataset->log.failure && !GDALDatasetGetLayerCount(dataset->handle))) {
        return refuse(dataset, diagnostics);
    }
    dataset->log.failure[0] = '\0';
    return true;
}

static void drop_feature(Dataset *dataset) {
    if (dataset->feature) {
        OGR_F_Destroy(dataset->feature);
    }
    dataset->feature = NULL;
}

void dataset_close(Dataset *dataset) {
    drop_feature(dataset);
    if (dataset->handle) {
        GDALClose(dataset->handle);
    }
    virtual_folder_unmount();
    dataset->handle = NULL;
    dataset->file = NULL;
}

OGRFeatureH dataset_next(Dataset *dataset, OGRLayerH layer) {
    enum { DEGREES_PER_STEP = 6 };
    drop_feature(dataset);
    dataset->feature =
        progress_is_cancelled(dataset->progress) ? NULL : OGR_L_GetNextFeature(layer);
    for (int i = 0; dataset->feature && i < OGR_F_GetGeomFieldCount(dataset->feature); i++) {
        OGRGeometryH geometry = OGR_F_GetGeomFieldRef(dataset->feature, i);
        if (geometry && OGR_G_HasCurveGeometry(geometry, FALSE)) {
            OGR_F_SetGeomFieldDirectly(dataset->feature, i,
                                       OGR_G_GetLinearGeometry(geometry, DEGREES_PER_STEP, NULL));
        }
    }
    return dataset->feature;
}
