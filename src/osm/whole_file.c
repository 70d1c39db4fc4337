#include "osm/whole_file.h"

#include "osm/drafts.h"
#include "osm/surroundings.h"
#include "osm/where.h"

typedef struct {
    Arena *arena;
    const char *file;
    const FeatureSource *source;
    FeatureSet *set;
    Arena work, scratch;
    OsmScan scan;
    bool is_read;
} Reading;

static bool has_any_location(const OsmExtract *extract) {
    for (size_t i = 0; i < extract->node_ids.count; i++) {
        if (location_is_known(extract->node_locations[i])) {
            return true;
        }
    }
    for (size_t i = 0; i < extract->ways.count; i++) {
        if (extract->ways.items[i].locations) {
            return true;
        }
    }
    return false;
}

static bool check_geometry(const OsmScan *scan, const OsmExtract *extract, const Drafts *drafts) {
    bool has_outlines = false;
    for (size_t i = 0; i < drafts->list.count; i++) {
        has_outlines |= drafts->list.items[i].type != OSM_NODE;
    }
    return !has_outlines || has_any_location(extract) ||
           report_error(scan->diagnostics, place_of_file(scan->name),
                        "has buildings, but not the nodes of their outlines; end an Overpass query "
                        "with 'out geom;', not with 'out center;', 'out tags;' or 'out;' alone");
}

static void collect_names(Arena *arena, FeatureSet *set) {
    for (size_t i = 0; i < set->features.count; i++) {
        const Fields *fields = &set->features.items[i].fields;
        for (size_t f = 0; f < fields->count; f++) {
            names_intern(arena, &set->all_names, fields->items[f].name);
        }
    }
}

static bool check_id_field(const Reading *reading) {
    const char *wanted = reading->source->id_field;
    const FeatureSet *set = reading->set;
    bool is_found = !wanted || !set->features.count;
    for (size_t i = 0; i < set->features.count; i++) {
        is_found |= set->features.items[i].id != NULL;
    }
    return is_found || report_error(reading->scan.diagnostics, place_of_file(reading->scan.name),
                                    "`id_field`: no footprint has a field '%s'%s", wanted,
                                    names_hint(reading->arena, &set->all_names.list, wanted));
}

static bool read_features(Reading *reading) {
    const FeatureSource *source = reading->source;
    OsmScan *scan = &reading->scan;
    OsmExtract extract = {0};
    if (!osm_scan_open(scan, reading->file) ||
        !osm_extract(reading->arena, scan, source->with_ground, &extract)) {
        return false;
    }
    osm_scan_close(scan);
    if (scan->remark) {
        report_warning(scan->diagnostics, place_of_file(scan->name),
                       "the download may have been cut short, as the server remarks: '%.200s'; ask "
                       "for a smaller area, or raise the query's timeout",
                       scan->remark);
    }
    const Assembly assembly = {reading->arena, &reading->work, &reading->scratch, &extract,
                               source->progress};
    Drafts drafts;
    if (!drafts_make(&assembly, &drafts) || !drafts_apply_building_relations(&drafts) ||
        !check_geometry(scan, &extract, &drafts)) {
        return false;
    }
    reading->set->features = drafts_finish(&drafts, source->id_field);
    collect_names(reading->arena, reading->set);
    return (!source->where ||
            osm_apply_where(&reading->work, source, reading->set, scan->diagnostics)) &&
           check_id_field(reading) &&
           surroundings_add(&assembly, source->with_ground, reading->set);
}

static void read_guarded(void *context) {
    Reading *reading = context;
    reading->is_read = read_features(reading);
}

bool osm_read_whole(Arena *arena, const char *file, const FeatureSource *source, FeatureSet *set,
                    Diagnostics *diagnostics) {
    Reading reading = {arena, file, source, set};
    reading.scan = (OsmScan){&reading.work, source->path, .progress = source->progress,
                             .diagnostics = diagnostics};
    const bool had_memory = memory_guard(read_guarded, &reading);
    osm_scan_close(&reading.scan);
    arena_free(&reading.work);
    arena_free(&reading.scratch);
    if (!had_memory) {
        memory_give_up();
    }
    return reading.is_read;
}
