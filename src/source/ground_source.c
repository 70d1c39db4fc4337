#include "source/ground_source.h"

#include "gis/release.h"
#include "ground/bridges.h"
#include "site/floor_levels.h"
#include "source/raster_terrain.h"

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
} GroundLoading;

static Pipes *pipes_of(GroundLoading *it) {
    return it->source->pipes ? it->source->pipes : &it->own_pipes;
}

// It stays NULL if nothing gives heights.
static bool load_terrain(GroundLoading *it, Terrain **terrain) {
    if (!it->source->terrain.count || !it->sites.count) {
        return true;
    }
    const char *crs = NULL;
    *terrain = NEW(it->arena, Terrain);
    return raster_terrain_load(it->arena, it->source, pipes_of(it), it->set, it->city,
                               &(*terrain)->grids, &crs, it->diagnostics);
}

static bool load(void *context) {
    GroundLoading *it = context;
    City *city = it->city;
    const Polygons parcels = {0};
    Terrain *terrain = NULL;
    GroundMap *map =
        source_needs_ground(it->arena, it->database, it->source)
            ? ground_map_make(it->arena, it->database, it->set, &parcels, &city->district)
            : NULL;
    city->ground = map;
    if (!load_terrain(it, &terrain)) {
        return false;
    }
    if (map && terrain) {
        ground_map_grade(it->arena, map, terrain);
    }
    if (map) {
        bridges_raise(it->arena, map, terrain);
    }
    if (terrain) {
        district_stand_on(&city->district, it->sites, terrain);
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
