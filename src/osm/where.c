// GDAL's C interface tests a condition only on a layer, so each feature passes through one in
// memory.
#include "osm/where.h"

#include <cpl_error.h>
#include <gdal.h>
#include <ogr_api.h>
#include <string.h>

static const char *const COLUMNS[] = {
    "osm_id", "osm_way_id", "building", "building_part", "building_levels", "height",
    "name",   "amenity",    "shop",     "start_date",    "roof_shape",      "other_tags"};

enum { OTHER_TAGS = COUNT_OF(COLUMNS) - 1 };

typedef struct {
    Arena *arena;
    const FeatureSource *source;
    FeatureSet *set;
    Diagnostics *diagnostics;
    Names columns; // in lower case
    GDALDatasetH dataset;
    OGRLayerH layer;
    OGRFeatureH row;
    bool is_done;
} Filter;

// The columns that a tag fills; each may be NO_INDEX.
typedef struct {
    uint32_t as_it_is, laundered;
} TagColumns;

Strings osm_columns(Arena *arena) {
    return (Strings){CLONE(arena, const char *, COLUMNS, COUNT_OF(COLUMNS)), COUNT_OF(COLUMNS)};
}

static uint32_t column_for(Filter *filter, const char *condition, const char *name) {
    return strstr(condition, name) ? names_intern(filter->arena, &filter->columns, name)
                                   : names_find(&filter->columns, name);
}

// One for each of `all_names`. Only tags that the condition mentions get new columns.
static TagColumns *choose_columns(Filter *filter) {
    const Strings *tags = &filter->set->all_names.list;
    const char *condition = text_lower(filter->arena, filter->source->where);
    TagColumns *chosen = NEW_UNSET(filter->arena, TagColumns, tags->count);
    for (size_t i = 0; i < COUNT_OF(COLUMNS); i++) {
        names_intern(filter->arena, &filter->columns, COLUMNS[i]);
    }
    for (size_t i = 0; i < tags->count; i++) {
        char *name = text_lower(filter->arena, tags->items[i]);
        chosen[i].as_it_is = column_for(filter, condition, name);
        for (char *colon = strchr(name, ':'); colon; colon = strchr(colon, ':')) {
            *colon = '_';
        }
        chosen[i].laundered = column_for(filter, condition, name);
    }
    return chosen;
}

static void make_layer(Filter *filter) {
    GDALAllRegister();
    GDALDriverH driver = GDALGetDriverByName("Memory");
    filter->dataset = driver ? GDALCreate(driver, "", 0, 0, 0, GDT_Unknown, NULL) : NULL;
    filter->layer = filter->dataset ? GDALDatasetCreateLayer(filter->dataset, "multipolygons", NULL,
                                                             wkbNone, NULL)
                                    : NULL;
    for (size_t i = 0; filter->layer && i < filter->columns.list.count; i++) {
        OGRFieldDefnH field = OGR_Fld_Create(filter->columns.list.items[i], OFTString);
        (void)OGR_L_CreateField(filter->layer, field, FALSE);
        OGR_Fld_Destroy(field);
    }
}

// As in PostgreSQL's hstore.
static void add_quoted(Buffer *text, const char *word) {
    buffer_add_char(text, '"');
    for (; *word; word++) {
        if (*word == '"' || *word == '\\') {
            buffer_add_char(text, '\\');
        }
        buffer_add_char(text, *word);
    }
    buffer_add_char(text, '"');
}

static void set_column(const Filter *filter, uint32_t column, const char *value) {
    if (column != NO_INDEX) {
        OGR_F_SetFieldString(filter->row, (int)column, value);
    }
}

static void fill_row(const Filter *filter, const TagColumns *columns, const Fields *fields,
                     Buffer *others) {
    others->bytes.count = 0;
    for (int i = 0; i < (int)filter->columns.list.count; i++) {
        OGR_F_UnsetField(filter->row, i);
    }
    for (size_t i = 0; i < fields->count; i++) {
        const Field field = fields->items[i];
        const TagColumns own = columns[names_find(&filter->set->all_names, field.name)];
        set_column(filter, own.as_it_is, field.value);
        set_column(filter, own.laundered, field.value);
        if (own.laundered >= OTHER_TAGS) {
            buffer_add(others, others->bytes.count ? "," : "");
            add_quoted(others, field.name);
            buffer_add(others, "=>");
            add_quoted(others, field.value);
        }
    }
    if (others->bytes.count) {
        set_column(filter, OTHER_TAGS, buffer_text(others));
    }
}

static bool row_passes(const Filter *filter) {
    (void)OGR_F_SetFID(filter->row, 0);
    if (OGR_L_SetFeature(filter->layer, filter->row) != OGRERR_NONE) {
        memory_give_up();
    }
    OGR_L_ResetReading(filter->layer);
    OGRFeatureH found = OGR_L_GetNextFeature(filter->layer);
    const bool passes = found;
    OGR_F_Destroy(found);
    return passes;
}

static void refuse_condition(const Filter *filter) {
    const char *problem = text_split(filter->arena, CPLGetLastErrorMsg(), "\n").items[0];
    const Strings columns = osm_columns(filter->arena);
    report_error(filter->diagnostics, place_of_file(filter->source->path),
                 "`where`: %s%s; the fields are %s, and any tag that a building has",
                 *problem ? problem : "not valid SQL",
                 strstr(problem, "Type mismatch")
                     ? " (for a number in a text field, write CAST(name AS float))"
                     : "",
                 text_join(filter->arena, &columns, ", "));
}

static void apply(void *context) {
    Filter *filter = context;
    Features *features = &filter->set->features;
    const TagColumns *columns = choose_columns(filter);
    make_layer(filter);
    if (!filter->layer ||
        OGR_L_SetAttributeFilter(filter->layer, filter->source->where) != OGRERR_NONE) {
        refuse_condition(filter);
        return;
    }
    filter->row = OGR_F_Create(OGR_L_GetLayerDefn(filter->layer));
    Buffer others = {.arena = filter->arena};
    size_t kept = 0;
    for (size_t i = 0; i < features->count; i++) {
        if (progress_is_cancelled(filter->source->progress)) {
            return;
        }
        fill_row(filter, columns, &features->items[i].fields, &others);
        if (row_passes(filter)) {
            features->items[kept++] = features->items[i];
        }
    }
    features->count = kept;
    filter->is_done = true;
}

bool osm_apply_where(Arena *scratch, const FeatureSource *source, FeatureSet *set,
                     Diagnostics *diagnostics) {
    Filter filter = {scratch, source, set, diagnostics};
    CPLPushErrorHandler(CPLQuietErrorHandler);
    CPLErrorReset();
    const bool had_memory = memory_guard(apply, &filter);
    OGR_F_Destroy(filter.row);
    if (filter.dataset) {
        GDALClose(filter.dataset);
    }
    CPLPopErrorHandler();
    if (!had_memory) {
        memory_give_up();
    }
    return filter.is_done;
}
