#include "gis/dataset.h"

#include "base/encoding.h"
#include "base/names.h"
#include "gis/csv.h"
#include "gis/offline.h"

#include <cpl_conv.h>
#include <cpl_vsi.h>
#include <ogr_api.h>
#include <string.h>

// Formats that hold their own data. Others, such as VRT, could make GDAL open any file or host.
static const char *const DRIVERS[] = {
    "GeoJSON",    "GeoJSONSeq", "TopoJSON",    "ESRIJSON",     "ESRI Shapefile",
    "GPKG",       "OSM",        "LIBKML",      "KML",          "CSV",
    "FlatGeobuf", "DXF",        "OpenFileGDB", "MapInfo File", NULL};

// GDAL's own settings take a closed way for a polygon only by certain tags, which leaves out
// building:part. The tags that are listed become columns for --where; the rest come in other_tags.
static const char OSM_SETTINGS[] = "closed_ways_are_polygons=building,building:part\n"
                                   "attribute_name_laundering=yes\n"
                                   "[points]\nosm_id=yes\nother_tags=no\n"
                                   "[lines]\nosm_id=yes\nattributes=highway\n"
                                   "[multipolygons]\nosm_id=yes\n"
                                   "attributes=building,building:part,building:levels,height,name,"
                                   "amenity,shop,start_date,roof:shape\n"
                                   "[multilinestrings]\nosm_id=yes\nother_tags=no\n"
                                   "[other_relations]\nosm_id=yes\nother_tags=no\n";

static void on_message(CPLErr level, CPLErrorNum number, const char *message) {
    (void)number;
    Dataset *dataset = CPLGetErrorHandlerUserData();
    if (level >= CE_Failure && !dataset->failure) {
        dataset->failure = text_trimmed(dataset->arena, message, strcspn(message, "\n"));
    }
}

static const char *put_in_memory(const Dataset *dataset, const char *name, const char *text) {
    const char *path = path_join(dataset->arena, dataset->virtual_folder, name);
    VSIFCloseL(
        VSIFileFromMemBuffer(path, (GByte *)text_copy(dataset->arena, text), strlen(text), FALSE));
    return path;
}

static bool has_extension(const char *path, const char *const *extensions) {
    while (*extensions && !text_ends_with_nocase(path, *extensions)) {
        extensions++;
    }
    return *extensions;
}

// GDAL reads text formats as UTF-8 only. Small files go to it decoded; large ones as they are.
static const char *path_to_open(Dataset *dataset) {
    static const char *const TABLES[] = {".csv", ".tsv", ".txt", NULL};
    static const char *const TEXTS[] = {".geojson", ".json", ".kml", ".osm", NULL};
    Arena *arena = dataset->arena;
    const bool table = has_extension(dataset->path, TABLES);
    const char *text = NULL;
    if (!(table || has_extension(dataset->path, TEXTS)) ||
        file_size(dataset->path) > (size_t)LARGEST_FILE_MIB << 20) {
        return path_real(arena, dataset->path);
    }
    if (!file_read_text(arena, dataset->path, &text, dataset->diagnostics)) {
        return NULL;
    }
    if (!*text_skip_space(text)) {
        report_error(dataset->diagnostics, place_of_file(dataset->path), "is empty");
        return NULL;
    }
    if (table) {
        const char *stem = path_without_extension(arena, dataset->path);
        const char *projection = NULL;
        if (file_exists(text_format(arena, "%s.prj", stem)) &&
            file_read_text(arena, text_format(arena, "%s.prj", stem), &projection,
                           dataset->diagnostics)) {
            put_in_memory(dataset, text_format(arena, "%s.prj", path_name(stem)), projection);
        }
        const char *plain = csv_normalised(arena, text);
        dataset->geometry_columns = plain == text ? dataset->geometry_columns : "WKT";
        return put_in_memory(dataset, text_format(arena, "%s.csv", path_name(stem)), plain);
    }
    // The declaration would still name the old encoding.
    text = text_skip_space(text);
    const char *declared = text_starts_with(text, "<?xml") ? strstr(text, "?>") : NULL;
    return put_in_memory(dataset, path_name(dataset->path), declared ? declared + 2 : text);
}

bool dataset_open(Dataset *dataset, Arena *arena, const char *path, Diagnostics *diagnostics) {
    *dataset = (Dataset){.arena = arena,
                         .diagnostics = diagnostics,
                         .path = path,
                         .geometry_columns = "WKT,geometry,geom,the_geom,shape,footprint,wkt_geom"};
    dataset->virtual_folder = text_format(arena, "/vsimem/mullion-%p", (void *)dataset);
    CPLPushErrorHandlerEx(on_message, dataset);
    offline_begin(diagnostics);
    if (!file_exists(path)) {
        return report_error(diagnostics, place_of_file(path), "no such file");
    }
    GDALAllRegister();
    const char *opened = path_to_open(dataset);
    if (!opened) {
        return false;
    }
    const char *const options[] = {
        text_format(arena, "@CONFIG_FILE=%s",
                    put_in_memory(dataset, "settings/osm.ini", OSM_SETTINGS)),
        "@USE_CUSTOM_INDEXING=NO", // the custom index wants rising node ids, which edited files
                                   // lack
        text_format(arena, "@GEOM_POSSIBLE_NAMES=%s", dataset->geometry_columns),
        "@KEEP_GEOM_COLUMNS=NO", "@HEADERS=YES", "@DATE_AS_STRING=YES", "@NATIVE_DATA=YES", NULL};
    CPLSetThreadLocalConfigOption("OGR_GEOJSON_MAX_OBJ_SIZE", "0");
    dataset->handle = GDALOpenEx(opened, GDAL_OF_VECTOR | GDAL_OF_READONLY, DRIVERS, options, NULL);
    if (!dataset->handle && file_is_folder(path)) {
        Strings names = {0};
        folder_entries(arena, path, &names);
        names.count = names.count < 8 ? names.count : 8;
        return report_error(diagnostics, place_of_file(path),
                            "is a folder without Shapefiles; name one of its files: %s",
                            text_join(arena, &names, ", "));
    }
    if (!dataset->handle) {
        return report_error(diagnostics, place_of_file(path), "%s",
                            dataset->failure ? dataset->failure
                                             : "is not GeoJSON, Shapefile, GeoPackage, OSM, KML, "
                                               "CSV or another format that Mullion reads");
    }
    dataset->is_osm =
        text_equal(GDALGetDriverShortName(GDALGetDatasetDriver(dataset->handle)), "OSM");
    dataset->failure = NULL;
    return true;
}

void dataset_close(Dataset *dataset) {
    if (dataset->handle) {
        GDALClose(dataset->handle);
    }
    VSIRmdirRecursive(dataset->virtual_folder);
    offline_end();
    CPLPopErrorHandler();
}

static bool is_named_like(Arena *arena, OGRLayerH layer, const char *const *words) {
    const char *name = text_lower(arena, OGR_L_GetName(layer));
    while (*words && !strstr(name, *words)) {
        words++;
    }
    return *words;
}

// 2 for a layer of that type, 1 for one that may hold any, else 0.
static int holds(OGRLayerH layer, OGRwkbGeometryType type) {
    const OGRwkbGeometryType own = OGR_GT_Flatten(OGR_GT_GetLinear(OGR_L_GetGeomType(layer)));
    if (own == type || own == OGR_GT_GetCollection(type)) {
        return 2;
    }
    return own == wkbUnknown || own == wkbGeometryCollection;
}

static int footprint_merit(const Dataset *dataset, OGRLayerH layer) {
    static const char *const WORDS[] = {"building", "footprint", "bldg", "gebaeude",
                                        "batiment", "edifici",   NULL};
    const char *name = OGR_L_GetName(layer);
    const int type = holds(layer, wkbPolygon);
    const bool exact = text_equal_nocase(name, "buildings") || text_equal_nocase(name, "building");
    return type ? type + 2 * is_named_like(dataset->arena, layer, WORDS) + 2 * exact : 0;
}

OGRLayerH dataset_footprint_layer(Dataset *dataset, const char *name) {
    Strings names = {0};
    OGRLayerH best = NULL;
    int best_merit = -1;
    bool tied = false;
    for (int i = 0; i < GDALDatasetGetLayerCount(dataset->handle); i++) {
        OGRLayerH layer = GDALDatasetGetLayer(dataset->handle, i);
        PUSH(dataset->arena, names, text_copy(dataset->arena, OGR_L_GetName(layer)));
        const int merit =
            name ? text_equal_nocase(name, LAST(names)) - 2 * !text_equal_nocase(name, LAST(names))
                 : footprint_merit(dataset, layer);
        tied = merit == best_merit || (tied && merit < best_merit);
        if (merit > best_merit) {
            best = layer;
            best_merit = merit;
        }
    }
    if (best && !tied) {
        return best;
    }
    const Place place = place_of_file(dataset->path);
    const char *list = text_join(dataset->arena, &names, ", ");
    if (name) {
        report_error(dataset->diagnostics, place, "has no layer '%s'; it has %s%s", name, list,
                     names_hint(dataset->arena, &names, name));
    } else if (names.count) {
        report_error(dataset->diagnostics, place,
                     "has several layers (%s); choose one with `layer`", list);
    } else {
        report_error(dataset->diagnostics, place, "has no layers");
    }
    return NULL;
}

OGRLayerH dataset_street_layer(const Dataset *dataset, bool named_only) {
    static const char *const WORDS[] = {"street", "road", "highway", "strasse", NULL};
    if (dataset->is_osm) {
        return GDALDatasetGetLayerByName(dataset->handle, "lines");
    }
    OGRLayerH best = NULL;
    int best_merit = 0;
    for (int i = 0; i < GDALDatasetGetLayerCount(dataset->handle); i++) {
        OGRLayerH layer = GDALDatasetGetLayer(dataset->handle, i);
        const bool named = is_named_like(dataset->arena, layer, WORDS) ||
                           OGR_L_FindFieldIndex(layer, "highway", TRUE) >= 0;
        const int merit = named || !named_only ? holds(layer, wkbLineString) * (1 + 2 * named) : 0;
        if (merit > best_merit) {
            best = layer;
            best_merit = merit;
        }
    }
    return best;
}
