#include "source/ground_source.h"

#include "ground/bridges.h"
#include "site/floor_levels.h"

// Streets grade the terrain, and buildings must stand alike with and without ground in the output.
bool source_needs_ground(Arena *arena, const Database *database, const SourceOptions *source) {
    return (!source->without_ground || source->terrain.count || source->use_elevation) &&
           database_has_ground(arena, database);
}

bool ground_load(Arena *arena, const Database *database, const SourceOptions *source,
                 const FeatureSet *set, Sites sites, City *city, Diagnostics *diagnostics) {
    (void)diagnostics;
    const Polygons parcels = {0};
    Terrain *terrain = NULL;
    GroundMap *map = source_needs_ground(arena, database, source)
                         ? ground_map_make(arena, database, set, &parcels, &city->district)
                         : NULL;
    if (map && terrain) {
        ground_map_grade(arena, map, terrain);
    }
    if (map) {
        bridges_raise(arena, map, terrain);
    }
    if (terrain) {
        district_stand_on(&city->district, sites, terrain);
    }
    city->ground = map;
    return true;
}
