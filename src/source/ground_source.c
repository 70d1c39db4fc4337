#include "source/ground_source.h"

#include "base/hash.h"
#include "gis/geoid.h"
#include "gis/parcels.h"
#include "gis/release.h"
#include "ground/bridges.h"
#include "site/floor_levels.h"
#include "source/raster_terrain.h"
#include "source/z_terrain.h"

// Streets grade the terrain, and buildings must stand alike with and without ground in the output.
bool source_needs_ground(Arena *arena, const Database *database, const SourceOptions *source) {
    return (!source->without_ground || source->terrain.count || source->use_elevation) &&
           database_has_ground(arena, database);
}

typedef struct {
    Arena *arena;
    const Database *database;
    const SourceOptions *source;
    const FeatureSet *set;
    Sites sites;
    City *city;
    Diagnostics *diagnostics;
    Pipes own_pipes;
    HeightGrids grids; // empty if nothing gives heights
    const char *crs;   // of the heights; may be NULL
    Numbers floors;    // for each site, its own height or NAN; or none
} GroundLoading;

static Pipes *pipes_of(GroundLoading *it) {
    return it->source->pipes ? it->source->pipes : &it->own_pipes;
}

static bool load_map(GroundLoading *it, GroundMap **map) {
    const SourceOptions *source = it->source;
    const bool needs_map = source_needs_ground(it->arena, it->database, source);
    Polygons parcels = {0};
    if (source->parcels && (source->without_ground || !needs_map)) {
        report_note(it->diagnostics, NOWHERE,
                    "`parcels` is not read, since no output has the ground");
    } else if (source->parcels && it->sites.count &&
               !parcels_read(it->arena, source->parcels, pipes_of(it), it->set,
                             &it->city->summary.origin, &parcels, it->diagnostics)) {
        return false;
    }
    *map = needs_map
               ? ground_map_make(it->arena, it->database, it->set, &parcels, &it->city->district)
               : NULL;
    it->city->ground = *map;
    return true;
}

static bool load_heights(GroundLoading *it) {
    if (it->sites.count && it->source->terrain.count) {
        return raster_terrain_load(it->arena, it->source, pipes_of(it), it->set, it->city,
                                   &it->grids, &it->crs, it->diagnostics);
    }
    if (it->sites.count && it->source->use_elevation) {
        it->crs = footprints_system(it->set)->chosen_crs;
        return z_terrain_load(it->arena, it->set, it->city, &it->grids, &it->floors,
                              it->diagnostics);
    }
    return true;
}

// GDAL gives every GeoJSON file with Z an ellipsoidal system, so only a raster's is believed.
static double find_geoid(const GroundLoading *it) {
    const Origin *origin = &it->city->summary.origin;
    if (it->source->geoid) {
        return *it->source->geoid;
    }
    if (!it->grids.count ||
        (it->source->terrain.count && crs_is_ellipsoidal(it->crs, it->diagnostics))) {
        return 0;
    }
    const double geoid =
        geoid_height(it->crs, (Vec2){origin->longitude, origin->latitude}, it->diagnostics);
    if (isnan(geoid)) {
        report_note(it->diagnostics, NOWHERE,
                    "PROJ has no geoid, so tiles take the heights as they are given, which may be "
                    "up to 100 m off; install proj-data, or state the offset with `geoid`");
    }
    return isnan(geoid) ? 0 : round(geoid * 1000) / 1000;
}

// Passages stay where they are, and their heights count from the floor.
static void keep_own_floors(const GroundLoading *it) {
    for (size_t i = 0; i < it->floors.count; i++) {
        Site *site = &it->sites.items[i];
        const double level = isnan(it->floors.items[i]) ? site->origin.y : it->floors.items[i];
        for (size_t p = 0; p < site->passages.count; p++) {
            site->passages.items[p].least_height += site->origin.y - level;
            site->passages.items[p].most_height += site->origin.y - level;
        }
        site->origin.y = level;
    }
}

static bool load(void *context) {
    GroundLoading *it = context;
    City *city = it->city;
    const uint64_t digest_before = pipes_of(it)->digest;
    GroundMap *map = NULL;
    if (!load_map(it, &map) || !load_heights(it)) {
        return false;
    }
    Terrain *terrain = it->grids.count ? CLONE(it->arena, Terrain, &(Terrain){it->grids}, 1) : NULL;
    if (map && terrain) {
        ground_map_grade(it->arena, map, terrain);
    }
    if (map) {
        bridges_raise(it->arena, map, terrain);
    }
    if (terrain) {
        district_stand_on(&city->district, it->sites, terrain);
    }
    keep_own_floors(it);
    city->summary.origin.geoid = city->summary.origin.on_earth ? find_geoid(it) : 0;
    if (pipes_of(it)->digest != digest_before) {
        city->piped_digest = hash_pair(city->piped_digest, pipes_of(it)->digest);
    }
    return true;
}

static void close_pipes(void *loading) {
    pipes_close(&((GroundLoading *)loading)->own_pipes);
}

bool ground_load(Arena *arena, const Database *database, const SourceOptions *source,
                 const FeatureSet *set, Sites sites, City *city, Diagnostics *diagnostics) {
    return work_then_release(
        load, close_pipes,
        &(GroundLoading){arena, database, source, set, sites, city, diagnostics});
}
