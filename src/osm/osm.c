#include "osm/osm.h"

#include "osm/format.h"
#include "osm/shared_index.h"
#include "osm/where.h"
#include "osm/whole_file.h"

// The name that GDAL gives the layer of an OSM file's areas.
static const char LAYER[] = "multipolygons";

bool osm_recognises(const char *file) {
    return osm_format_of(file) != OSM_UNKNOWN;
}

bool osm_read(Arena *arena, const char *file, const FeatureSource *source, FeatureSet *set,
              Diagnostics *diagnostics) {
    if (source->layer && !text_equal_nocase(source->layer, LAYER)) {
        return report_error(diagnostics, place_of_file(source->path),
                            "has no layer '%s' of footprints; an OSM file has only %s, so leave "
                            "out `layer`",
                            source->layer, LAYER);
    }
    const bool is_read = source->wanted && source->cache_folder
                             ? osm_read_region(arena, file, source, set, diagnostics)
                             : osm_read_whole(arena, file, source, set, diagnostics);
    set->features_crs = set->streets_crs = "EPSG:4326";
    set->field_names = osm_columns(arena);
    return is_read;
}
