#include "city/footprint.h"

#include "base/threads.h"
#include "derive/survey.h"
#include "gis/field_goals.h"
#include "gis/projection.h"

#include <pthread.h>
#include <stdatomic.h>

typedef struct {
    Arena *arena;
    const CitySource *source;
    FieldMapper *mapper;
    Geos *geos;
    ARRAY(Site) sites;
    Summary *summary;
} Loading;

typedef struct {
    double bulk; // negated, so that compare_numbers puts the greatest first
    Lot lot;
} RankedLot;

typedef ARRAY(RankedLot) RankedLots;

static void add_lots(Arena *arena, RankedLots *lots, const Polygons *polygons, GoalList goals,
                     double height) {
    for (size_t i = 0; i < polygons->count; i++) {
        // The small term keeps the order of equal lots, which is that of their ids.
        const double bulk = polygon_area(&polygons->items[i]) * greater(height, 1) *
                            (1 - 1e-6 * (double)lots->count);
        PUSH(arena, *lots, (RankedLot){-bulk, {.outline = polygons->items[i], .goals = goals}});
    }
}

// A goal that says how tall the whole is says nothing of a part, or of what lies beside the parts.
static GoalList without_heights(Loading *loading, const Footprint *building) {
    Fields kept = {0};
    const Fields *fields = &building->feature->fields;
    for (size_t i = 0; i < fields->count; i++) {
        if (rough_height(&(Fields){&fields->items[i], 1, 1}) == 0) {
            PUSH(loading->arena, kept, fields->items[i]);
        }
    }
    return field_mapper_goals(loading->mapper, &kept);
}

static RankedLots lots_of_parts(Loading *loading, const Footprint *building, Site *site) {
    RankedLots lots = {0};
    const GoalList whole = site->goals;
    const double whole_height = rough_height(&building->feature->fields);
    double tallest = 0;
    site->goals = without_heights(loading, building);
    for (size_t i = 0; i < building->parts.count; i++) {
        const Footprint *part = building->parts.items[i];
        const double height = rough_height(&part->feature->fields);
        GoalList goals =
            height > 0 ? (GoalList){0} : (GoalList){whole.items, whole.count, whole.count};
        const GoalList own = field_mapper_goals(loading->mapper, &part->feature->fields);
        for (size_t g = 0; g < own.count; g++) {
            PUSH(loading->arena, goals, own.items[g]);
        }
        const Polygons visible = part_beside_taller(loading->arena, loading->geos, part);
        add_lots(loading->arena, &lots, &visible, goals, height > 0 ? height : whole_height);
        tallest = greater(tallest, height);
    }
    const Polygons rest = outline_beside_parts(loading->arena, loading->geos, building);
    // The outline's height is the rest's own, unless it is only that of the tallest part again.
    const bool own_height = whole_height < 0.95 * tallest || whole_height > 1.05 * tallest;
    add_lots(loading->arena, &lots, &rest, own_height ? whole : (GoalList){0},
             own_height ? whole_height : 0);
    return lots;
}

static void add_site(Loading *loading, const Footprint *footprint) {
    const Feature *feature = footprint->feature;
    Site site = {.id = footprint->id,
                 .origin.y = loading->source->use_elevation && isfinite(feature->elevation)
                                 ? feature->elevation
                                 : 0,
                 .goals = field_mapper_goals(loading->mapper, &feature->fields),
                 .style = field_mapper_style(loading->mapper, &feature->fields)};
    RankedLots lots = {0};
    if (footprint->parts.count) {
        lots = lots_of_parts(loading, footprint, &site);
    }
    if (!lots.count) {
        add_lots(loading->arena, &lots, &footprint->shape.polygons, (GoalList){0}, 0);
    }
    SORT(lots, compare_numbers);
    for (size_t i = 0; i < lots.count; i++) {
        PUSH(loading->arena, site.lots, lots.items[i].lot);
    }
    site_place(loading->arena, &site);
    PUSH(loading->arena, loading->sites, site);
}

static void add_sites(Loading *loading, Footprints *footprints) {
    Summary *summary = loading->summary;
    for (size_t i = 0; i < footprints->count; i++) {
        Footprint *footprint = &footprints->items[i];
        const Feature *feature = footprint->feature;
        if (!is_underground(&feature->fields)) {
            footprint->shape = feature->problem ? (Repair){.problem = feature->problem}
                                                : repair_outline(loading->arena, loading->geos,
                                                                 &feature->polygons);
        }
    }
    assign_parts(loading->arena, footprints);
    for (size_t i = 0; i < footprints->count; i++) {
        const Footprint *footprint = &footprints->items[i];
        summary->repaired += footprint->shape.repaired && !footprint->shape.problem;
        if (footprint->whole) {
            continue;
        }

        if (footprint->shape.polygons.count) {
            add_site(loading, footprint);
        } else {
            summary->underground += !footprint->shape.problem;
            PUSH(
                loading->arena, summary->skipped,
                (Skipped){footprint->id,
                          footprint->shape.problem ? footprint->shape.problem : "it is underground",
                          !footprint->shape.problem || footprint->feature->cut_off});
        }
    }
}

typedef struct {
    Arena *arena;
    pthread_mutex_t arena_lock;
    const District *district;
    Lot **surveyed; // for each site
    atomic_size_t next;
} Surveying;

static void *survey_some(void *context) {
    Surveying *surveying = context;
    const District *district = surveying->district;
    Arena scratch = {0};
    for (size_t i = surveying->next++; i < district->site_count; i = surveying->next++) {
        const Site *site = &district->sites[i];
        const Lot *lots = survey_site(&scratch, district, site);
        pthread_mutex_lock(&surveying->arena_lock);
        surveying->surveyed[i] = lots_copy(surveying->arena, lots, site->lots.count);
        pthread_mutex_unlock(&surveying->arena_lock);
        arena_reset(&scratch);
    }
    arena_free(&scratch);
    return NULL;
}

static void survey_all(Arena *arena, const District *district, Site *sites, unsigned threads) {
    Surveying surveying = {arena, PTHREAD_MUTEX_INITIALIZER, district,
                           NEW_UNSET(arena, Lot *, district->site_count), 0};
    threads_run(threads, survey_some, &surveying);
    for (size_t i = 0; i < district->site_count; i++) {
        sites[i].lots.items = surveying.surveyed[i];
    }
}

static bool read_city(Arena *arena, const Database *database, const CitySource *source,
                      unsigned threads, City *city, Diagnostics *diagnostics) {
    const char *path = source->footprints.path;
    Loading loading = {arena, source,
                       field_mapper_create(arena, database, &source->fields, diagnostics),
                       .summary = &city->summary};
    FeatureSet set = {0};
    Indices wanted = {0};
    FeatureSource features = source->footprints;
    features.wanted = source->region.choose ? &wanted : NULL;
    *city = (City){.is_partial = features.wanted};
    if (!loading.mapper || (features.wanted && !region_scan(arena, source, &wanted, diagnostics)) ||
        !features_read(arena, &features, &set, diagnostics) ||
        (source->streets && !features_read_streets(arena, source->streets, &set, diagnostics))) {
        return false;
    }
    if (!set.features.count) {
        return report_error(diagnostics, place_of_file(path),
                            source->footprints.where ? "has no footprints that meet --where"
                                                     : "has no footprints");
    }
    Footprints footprints = {0};
    for (size_t i = 0; i < set.features.count; i++) {
        PUSH(arena, footprints, (Footprint){&set.features.items[i]});
    }
    const size_t renamed = assign_ids(arena, &footprints);
    if (renamed) {
        report_warning(
            diagnostics, place_of_file(path),
            "%zu repeated %s got an ending such as ~2; choose another field with --id-field",
            renamed, renamed == 1 ? "id" : "ids");
    }
    if (!features_project(arena, &set, path, source->crs, &city->summary.origin, diagnostics)) {
        return false;
    }
    for (size_t i = 0; i < wanted.count && wanted.items[i] < footprints.count; i++) {
        footprints.items[i] = footprints.items[wanted.items[i]];
    }
    footprints.count =
        features.wanted && wanted.count < footprints.count ? wanted.count : footprints.count;
    loading.geos = geos_start();
    add_sites(&loading, &footprints);
    geos_finish(loading.geos);
    const StreetSegments streets = street_segments(arena, &set);
    city->district = district_make(arena, loading.sites.items, loading.sites.count, streets.items,
                                   streets.count);
    survey_all(arena, &city->district, loading.sites.items, threads);
    city->fields_note = field_mapper_note(loading.mapper);
    return field_mapper_report(loading.mapper, path, &set, diagnostics);
}

bool city_load(Arena *arena, const Database *database, const CitySource *source, unsigned threads,
               City *city, Diagnostics *diagnostics) {
    if (!source->footprints.path) {
        *city = (City){drawn_district(arena, database, source)};
    } else if (!read_city(arena, database, source, threads, city, diagnostics)) {
        return false;
    }
    return choose_sites(arena, source, city, diagnostics);
}

uint32_t city_find(const City *city, const char *id) {
    for (uint32_t i = 0; i < city->district.site_count; i++) {
        if (text_equal(city->district.sites[i].id, id)) {
            return i;
        }
    }
    return NO_INDEX;
}

Strings city_files(Arena *arena, const CitySource *source) {
    const char *path = source->footprints.path;
    Strings files = path ? features_files(arena, path) : (Strings){0};
    const Strings streets = source->streets ? features_files(arena, source->streets) : (Strings){0};
    for (size_t i = 0; i < streets.count; i++) {
        PUSH(arena, files, streets.items[i]);
    }
    return files;
}
