#include "osm/osm.h"

bool osm_recognises(const char *file) {
    (void)file;
    return false;
}

bool osm_read(Arena *arena, const char *file, const FeatureSource *source, FeatureSet *set,
              Diagnostics *diagnostics) {
    (void)arena, (void)file, (void)set;
    return report_error(diagnostics, place_of_file(source->path), "cannot be read");
}

bool osm_sort_tagged(Arena *arena, const FeatureSource *source, FeatureSet *set) {
    (void)arena, (void)source, (void)set;
    return false;
}
