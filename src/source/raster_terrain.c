#include "source/raster_terrain.h"

#include "base/number.h"
#include "gis/dataset.h"
#include "gis/raster/raster_inputs.h"
#include "gis/raster/resample.h"
#include "source/terrain_extent.h"

// In metres. The ground is meshed at the fine step, and cells this large are smooth at twice that.
static const double FINE_STEP = 2, COARSE_CELL = 16;
static const double BACKGROUND_REACH = 4000;

typedef struct {
    const SourceOptions *source;
    Pipes *pipes;
    const FeatureSet *set;
    const City *city;
    HeightGrids *grids;
    RasterReader reader;
    Spool spool;
    Rasters rasters;
    Relief relief;
} Loading;

// In degrees if `crs` leads there, and else in the numbers as they are.
static const char *span_text(Arena *arena, Points corners, const char *crs) {
    Points *list = &corners;
    const bool is_degrees = crs && crs_transform(&(PointLists){&list, 1}, crs, "EPSG:4326", NULL);
    const double scale = is_degrees ? 1e4 : 1e2;
    Box box = box_empty();
    for (size_t i = 0; i < corners.count; i++) {
        box = box_including(box, xyz(round(corners.items[i].x * scale) / scale,
                                     round(corners.items[i].y * scale) / scale, 0));
    }
    if (!isfinite(box_size(box).x)) {
        return "nowhere on Earth";
    }
    return text_format(arena, "at %s %s to %s, %s %s to %s", is_degrees ? "longitude" : "x",
                       number_text(arena, box.min.x), number_text(arena, box.max.x),
                       is_degrees ? "latitude" : "y", number_text(arena, box.min.y),
                       number_text(arena, box.max.y));
}

static Points middles_of(Arena *arena, const FeatureSet *set) {
    Points middles = {0};
    for (size_t i = 0; i < set->features.count; i++) {
        const Polygons *polygons = &set->features.items[i].polygons;
        if (polygons->count) {
            PUSH(arena, middles, vec3_to_map(box_centre(polygon_bounds(polygons->items))));
        }
    }
    return middles;
}

static bool refuse_place(const Loading *it) {
    enum { MOST_SHOWN = 8 };
    Arena *arena = it->reader.arena;
    const char *plane = it->city->summary.origin.projection;
    const char *footprints = span_text(arena, middles_of(arena, it->set), plane);
    for (size_t i = 0; i < it->rasters.count && i < MOST_SHOWN; i++) {
        const Raster *raster = it->rasters.items[i];
        Points corners = {0};
        for (int k = 0; k < 4; k++) {
            PUSH(arena, corners,
                 lattice_place(raster->lattice,
                               (Vec2){k & 1 ? raster->columns : 0, k & 2 ? raster->rows : 0}));
        }
        report_error(
            it->reader.diagnostics, place_of_file(raster->name),
            "has no heights under any building: it lies %s, and they lie %s; give `terrain` "
            "a raster of that place, or set its system with gdal_edit.py -a_srs EPSG:n",
            span_text(arena, corners, plane ? raster->crs : NULL), footprints);
    }
    return false;
}

// A shard that lies off the rasters is no mistake, as long as another does not.
static bool covers_any_footprint(Loading *it) {
    const Points middles = middles_of(it->reader.arena, it->set);
    for (size_t i = 0; i < middles.count; i++) {
        if (relief_covers(&it->relief, middles.items[i])) {
            return true;
        }
    }
    return false;
}

static bool check_coverage(Loading *it) {
    const District *district = &it->city->district;
    size_t uncovered = 0;
    const char *example = NULL;
    for (size_t i = 0; i < district->site_count && !it->relief.cache.has_failed; i++) {
        const Site *site = &district->sites[i];
        if (!relief_covers(&it->relief, vec3_to_map(site->origin))) {
            uncovered++;
            example = example ? example : site->id;
        }
    }
    const bool covers_any = uncovered < district->site_count || covers_any_footprint(it);
    if (it->relief.cache.has_failed) {
        return false;
    }
    if (uncovered && covers_any) {
        report_warning(it->reader.diagnostics, NOWHERE,
                       "no raster covers %zu of %zu buildings, such as %s, so heights there are "
                       "carried on from the nearest; add a raster with `terrain`",
                       uncovered, district->site_count, example);
    }
    return covers_any || refuse_place(it);
}

static bool resample(void *relief, Vec2 origin, double step, float *heights, float *trust) {
    return relief_resample(relief, origin, step, heights, trust);
}

static bool load(void *context) {
    Loading *it = context;
    const Origin *origin = &it->city->summary.origin;
    const ReliefFrame frame = {origin->projection, origin->longitude, footprints_system(it->set)};
    dataset_register_drivers();
    virtual_folder_mount(&it->reader.folder);
    for (size_t i = 0; i < it->source->terrain.count; i++) {
        if (!rasters_of_path(&it->reader, &it->spool, it->pipes, it->source->terrain.items[i],
                             &it->rasters)) {
            return false;
        }
    }
    return relief_open(&it->relief, &it->reader, &it->rasters, &frame) && check_coverage(it) &&
           city_heights_fill(
               it->reader.arena, it->source, it->city,
               relief_finest_cell(&it->relief) < COARSE_CELL ? FINE_STEP : 2 * FINE_STEP,
               BACKGROUND_REACH, &(HeightSource){resample, &it->relief, it->spool.progress},
               it->grids, it->reader.diagnostics);
}

static void release(void *context) {
    Loading *it = context;
    relief_close(&it->relief);
    raster_reader_close(&it->reader);
    spool_close(&it->spool);
}

bool raster_terrain_load(Arena *arena, const SourceOptions *source, Pipes *pipes,
                         const FeatureSet *set, const City *city, HeightGrids *grids,
                         const char **crs, Diagnostics *diagnostics) {
    const Progress *progress = source->footprints.progress;
    Loading loading = {source,
                       pipes,
                       set,
                       city,
                       grids,
                       .reader = {arena, diagnostics, {.progress = progress}},
                       .spool = {arena, diagnostics, progress}};
    const bool is_loaded = gdal_run(&loading.reader.log, load, release, &loading, diagnostics);
    *crs = is_loaded ? loading.rasters.items[0]->crs : NULL;
    return is_loaded;
}
