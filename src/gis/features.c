#include "gis/features.h"

#include "base/encoding.h"

#include "base/number.h"
#include "gis/dataset.h"
#include "gis/osm_gaps.h"
#include "gis/outlines.h"
#include "osm/osm.h"

#include <cpl_conv.h>
#include <ogr_srs_api.h>
#include <string.h>

static const char *clean_text(Arena *arena, const char *text) {
    text = text_is_utf8(text) ? text
                              : text_to_utf8(arena, (Contents){text, strlen(text)}, "WINDOWS-1252");
    return text_trimmed(arena, text, strlen(text));
}

static void add_field(Arena *arena, Fields *fields, const char *name, const char *value) {
    value = clean_text(arena, value);
    if (*value) {
        PUSH(arena, *fields, (Field){clean_text(arena, name), value});
    }
}

// Reads the next "quoted" string of an hstore, in which \ escapes. NULL at the end.
static const char *next_quoted(Arena *arena, const char **cursor) {
    const char *at = strchr(*cursor, '"');
    if (!at) {
        return NULL;
    }
    Buffer text = {.arena = arena};
    for (at++; *at && *at != '"'; at++) {
        at += *at == '\\' && at[1];
        buffer_add_char(&text, *at);
    }
    *cursor = at + (*at != '\0');
    return buffer_text(&text);
}

// "key"=>"value","key"=>"value", as GDAL gives OSM's tags and keeps them in files made from OSM.
static void add_tags(Arena *arena, Fields *fields, const char *tags) {
    for (const char *key = next_quoted(arena, &tags); key; key = next_quoted(arena, &tags)) {
        const char *value = next_quoted(arena, &tags);
        add_field(arena, fields, key, value ? value : "");
    }
}

static Fields read_fields(Arena *arena, OGRFeatureH feature) {
    Fields fields = {0};
    for (int i = 0; i < OGR_F_GetFieldCount(feature); i++) {
        OGRFieldDefnH definition = OGR_F_GetFieldDefnRef(feature, i);
        const char *name = OGR_Fld_GetNameRef(definition);
        if (!OGR_F_IsFieldSetAndNotNull(feature, i)) {
            continue;
        }
        if (OGR_Fld_GetType(definition) == OFTReal) {
            Buffer number = {.arena = arena};
            buffer_add_significant(&number, OGR_F_GetFieldAsDouble(feature, i),
                                   OGR_Fld_GetSubType(definition) == OFSTFloat32 ? 7 : 15);
            add_field(arena, &fields, name, buffer_text(&number));
        } else if (text_equal(name, "other_tags") || text_equal(name, "all_tags")) {
            add_tags(arena, &fields, OGR_F_GetFieldAsString(feature, i));
        } else {
            add_field(arena, &fields, name, OGR_F_GetFieldAsString(feature, i));
        }
    }
    return fields;
}

typedef struct {
    Dataset dataset;
    const FeatureSource *source;
    FeatureSet *set;
    OGRLayerH footprints, streets;
    size_t next_wanted;
    Arena scratch; // for a feature that is not wanted
} Reader;

// GDAL turns a GeoJSON feature's whole-number "id" into its FID, which is otherwise only its
// position in the file. The feature's own text tells the two apart.
static const char *native_id(Arena *arena, OGRFeatureH source) {
    const char *at = OGR_F_GetNativeData(source);
    for (int depth = 0; at && *at;) {
        if (*at != '"') {
            depth += (*at == '{' || *at == '[') - (*at == '}' || *at == ']');
            at++;
        } else if (text_equal(next_quoted(arena, &at), "id") && depth == 1 &&
                   *text_skip_space(at) == ':') {
            const char *value = text_skip_space(text_skip_space(at) + 1);
            const size_t digits = strspn(value, "-0123456789");
            return digits ? text_slice(arena, value, digits) : NULL;
        }
    }
    return NULL;
}

static const char *find_id(Arena *arena, const Reader *reader, OGRFeatureH source,
                           const Fields *fields) {
    const char *wanted = reader->source->id_field;
    if (wanted && text_equal_nocase(wanted, OGR_L_GetFIDColumn(reader->footprints))) {
        return text_format(arena, "%lld", (long long)OGR_F_GetFID(source));
    }
    if (wanted) {
        return field_value(fields, wanted);
    }
    const char *usual = field_id(fields);
    return usual ? usual : native_id(arena, source);
}

// Just enough for ids and the origin to come out as they would with the whole feature.
static Feature outline_only(Arena *arena, Arena *scratch, const Feature *whole) {
    Feature kept = {whole->id ? text_copy(arena, whole->id) : NULL, .elevation = NAN,
                    .problem = whole->problem ? text_copy(arena, whole->problem) : NULL,
                    .outline_hash = whole->outline_hash};
    for (size_t i = 0; i < whole->fields.count; i++) {
        const Field field = whole->fields.items[i];
        if (text_starts_with(text_lower(scratch, field.name), "building")) {
            PUSH(arena, kept.fields,
                 (Field){text_copy(arena, field.name), text_copy(arena, field.value)});
        }
    }
    const Polygon bounds = {feature_corners(arena, whole),
                            {CLONE(arena, Ring, (&(Ring){0, 4}), 1), 1, 1}};
    kept.polygons = (Polygons){CLONE(arena, Polygon, &bounds, 1), bounds.points.count > 0, 1};
    return kept;
}

static void add_footprint(Reader *reader, OGRFeatureH source) {
    const Indices *wanted = reader->dataset.is_osm ? NULL : reader->source->wanted;
    const bool in_full =
        !wanted || (reader->next_wanted < wanted->count &&
                    wanted->items[reader->next_wanted] == reader->set->features.count);
    Arena *arena = in_full ? reader->dataset.arena : &reader->scratch;
    Feature feature = {.fields = read_fields(arena, source), .elevation = NAN};
    if (reader->dataset.is_osm && !field_is_set(&feature.fields, "building") &&
        !field_is_set(&feature.fields, "building_part")) {
        return;
    }
    for (size_t i = 0; reader->source->wanted && i < feature.fields.count; i++) {
        names_intern(reader->dataset.arena, &reader->set->all_names, feature.fields.items[i].name);
    }
    feature.id = find_id(arena, reader, source, &feature.fields);
    outline_read(arena, OGR_F_GetGeometryRef(source), &feature);
    if (!OGR_F_GetGeomFieldCount(source)) {
        feature.problem = "it has no geometry; a table needs a column of WKT polygons";
    }
    PUSH(reader->dataset.arena, reader->set->features,
         in_full ? feature : outline_only(reader->dataset.arena, arena, &feature));
    reader->next_wanted += in_full;
    arena_reset(&reader->scratch);
}

static void add_lines(Arena *arena, OGRGeometryH geometry, Fields fields, FeatureSet *set) {
    double elevation = NAN;
    if (OGR_GT_Flatten(OGR_G_GetGeometryType(geometry)) == wkbLineString) {
        PUSH(arena, set->streets, (LineFeature){line_points(arena, geometry, &elevation), fields});
    }
    for (int i = 0; OGR_G_GetDimension(geometry) == 1 && i < OGR_G_GetGeometryCount(geometry);
         i++) {
        add_lines(arena, OGR_G_GetGeometryRef(geometry, i), fields, set);
    }
}

static void add_street(Reader *reader, OGRFeatureH source) {
    Arena *arena = reader->dataset.arena;
    const Fields fields = read_fields(arena, source);
    if (OGR_F_GetGeometryRef(source) &&
        (!reader->dataset.is_osm || field_value(&fields, "highway"))) {
        add_lines(arena, OGR_F_GetGeometryRef(source), fields, reader->set);
    }
}

// An OSM file is one stream, from which the layers' features come mixed.
static OGRFeatureH next_feature(const Reader *reader, OGRLayerH *layer) {
    if (reader->dataset.is_osm) {
        return GDALDatasetGetNextFeature(reader->dataset.handle, layer, NULL, NULL, NULL);
    }
    OGRFeatureH feature = *layer ? OGR_L_GetNextFeature(*layer) : NULL;
    if (!feature && *layer != reader->streets && reader->streets) {
        *layer = reader->streets;
        feature = OGR_L_GetNextFeature(*layer);
    }
    return feature;
}

static const char *crs_of(Arena *arena, OGRLayerH layer) {
    OGRSpatialReferenceH crs = OGR_L_GetSpatialRef(layer);
    char *wkt = NULL;
    const char *const options[] = {"FORMAT=WKT2", NULL};
    const bool known = crs && !OSRIsLocal(crs) &&
                       !strstr(OSRGetName(crs) ? OSRGetName(crs) : "", "Undefined") &&
                       OSRExportToWktEx(crs, &wkt, options) == OGRERR_NONE;
    const char *copy = known ? text_copy(arena, wkt) : NULL;
    CPLFree(wkt);
    return copy;
}

static bool refuse_condition(const Reader *reader) {
    const Dataset *dataset = &reader->dataset;
    const char *problem = dataset->failure ? dataset->failure : "not valid SQL";
    return report_error(dataset->diagnostics, place_of_file(dataset->path),
                        "`where`: %s%s; the fields are %s", problem,
                        strstr(problem, "Type mismatch")
                            ? " (for a number in a text field, write CAST(name AS float))"
                            : "",
                        text_join(dataset->arena, &reader->set->field_names, ", "));
}

// A database checks the condition only when the first feature is asked for.
static bool check_reading(const Reader *reader) {
    const Dataset *dataset = &reader->dataset;
    if (dataset->failure && reader->source && reader->source->where &&
        !reader->set->features.count) {
        return refuse_condition(reader);
    }
    if (dataset->failure) {
        report_warning(dataset->diagnostics, place_of_file(dataset->path),
                       "could not all be read: %s", dataset->failure);
    }
    return true;
}

static bool read_layers(Reader *reader) {
    Dataset *dataset = &reader->dataset;
    OGRLayerH layer = reader->footprints;
    for (OGRFeatureH feature = next_feature(reader, &layer); feature;
         feature = next_feature(reader, &layer)) {
        if (layer == reader->footprints) {
            add_footprint(reader, feature);
        } else if (layer == reader->streets) {
            add_street(reader, feature);
        }
        OGR_F_Destroy(feature);
    }
    arena_free(&reader->scratch);
    if (reader->streets) {
        reader->set->streets_crs = crs_of(dataset->arena, reader->streets);
    }
    return check_reading(reader);
}

static bool prepare_footprints(Reader *reader) {
    Dataset *dataset = &reader->dataset;
    const FeatureSource *source = reader->source;
    Strings *names = &reader->set->field_names;
    OGRFeatureDefnH definition = OGR_L_GetLayerDefn(reader->footprints);
    for (int i = 0; i < OGR_FD_GetFieldCount(definition); i++) {
        PUSH(dataset->arena, *names,
             clean_text(dataset->arena, OGR_Fld_GetNameRef(OGR_FD_GetFieldDefn(definition, i))));
    }
    reader->set->features_crs = crs_of(dataset->arena, reader->footprints);
    return !source->where ||
           OGR_L_SetAttributeFilter(reader->footprints, source->where) == OGRERR_NONE ||
           refuse_condition(reader);
}

static bool check_id_field(const Reader *reader) {
    const FeatureSet *set = reader->set;
    for (size_t i = 0; i < set->features.count; i++) {
        if (set->features.items[i].id) {
            return true;
        }
    }
    return !reader->source->id_field || !set->features.count ||
           report_error(
               reader->dataset.diagnostics, place_of_file(reader->source->path),
               "`id_field`: no footprint has a field '%s'%s", reader->source->id_field,
               names_hint(reader->dataset.arena, &set->field_names, reader->source->id_field));
}

bool features_read(Arena *arena, const FeatureSource *source, FeatureSet *set,
                   Diagnostics *diagnostics) {
    if (osm_recognises(source->path)) {
        return osm_read(arena, source->path, source, set, diagnostics);
    }
    Reader reader = {.source = source, .set = set};
    bool read = dataset_open(&reader.dataset, arena, source->path, diagnostics);
    if (read) {
        reader.footprints = dataset_footprint_layer(
            &reader.dataset,
            source->layer || !reader.dataset.is_osm ? source->layer : "multipolygons");
        reader.streets = dataset_street_layer(&reader.dataset, true);
        reader.streets = reader.streets == reader.footprints ? NULL : reader.streets;
        read = reader.footprints && prepare_footprints(&reader);
    }
    read = read && read_layers(&reader) && check_id_field(&reader);
    if (read && reader.dataset.is_osm &&
        !osm_mark_cut_off(arena, source->path, set, !source->where)) {
        report_warning(diagnostics, place_of_file(source->path),
                       "cannot be checked for outlines that its border cuts off; save it in UTF-8 "
                       "as .osm, or as .osm.pbf");
    }
    dataset_close(&reader.dataset);
    return read;
}

bool features_read_streets(Arena *arena, const char *path, FeatureSet *set,
                           Diagnostics *diagnostics) {
    Reader reader = {.set = set};
    set->streets.count = 0;
    bool read = dataset_open(&reader.dataset, arena, path, diagnostics);
    if (read) {
        reader.streets = dataset_street_layer(&reader.dataset, false);
        read_layers(&reader);
        read = set->streets.count ||
               report_error(diagnostics, place_of_file(path), "holds no lines to take as streets");
    }
    dataset_close(&reader.dataset);
    return read;
}

Strings features_files(Arena *arena, const char *path) {
    // Of the formats that are several files. A folder may hold outputs too.
    static const char *const ENDINGS[] = {".shp", ".SHP", ".dbf", ".DBF", ".prj",     ".PRJ",
                                          ".cpg", ".CPG", ".tab", ".TAB", ".dat",     ".DAT",
                                          ".map", ".MAP", ".mid", ".MID", ".gdbtable"};
    Strings candidates = {0};
    PUSH(arena, candidates, path);
    // A GeoPackage that is open elsewhere keeps its latest changes in a log.
    PUSH(arena, candidates, text_format(arena, "%s-wal", path));
    for (size_t i = 0; i < COUNT_OF(ENDINGS); i++) {
        if (file_is_folder(path)) {
            folder_list(arena, path, ENDINGS[i], &candidates, &(Diagnostics){.arena = arena});
        } else {
            PUSH(arena, candidates,
                 text_format(arena, "%s%s", path_without_extension(arena, path), ENDINGS[i]));
        }
    }
    Names files = {0};
    for (size_t i = 0; i < candidates.count; i++) {
        if (file_size(candidates.items[i]) && !file_is_folder(candidates.items[i])) {
            names_intern(arena, &files, candidates.items[i]);
        }
    }
    return files.list;
}
