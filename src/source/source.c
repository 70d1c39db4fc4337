#include "source/footprint.h"

#include "gis/projection.h"
#include "site/assemble.h"
#include "source/site_details.h"

static bool read_features(Arena *arena, const SourceOptions *source, Indices *wanted,
                          FeatureSet *set, Diagnostics *diagnostics) {
    FeatureSource features = source->footprints;
    features.path = source->paths.items[0];
    features.wanted = source->region.choose ? wanted : NULL;
    if ((features.wanted && !region_scan(arena, source, wanted, diagnostics)) ||
        !features_read(arena, &features, set, diagnostics) ||
        (source->streets && !features_read_streets(arena, source->streets, set, diagnostics))) {
        return false;
    }
    return set->features.count ||
           report_error(diagnostics, place_of_file(features.path),
                        features.where ? "has no footprints that meet `where`"
                                       : "has no footprints");
}

// Ids are given among all footprints, so that they do not depend on the region.
static Footprints name_footprints(Arena *arena, const SourceOptions *source, const Indices *wanted,
                                  const FeatureSet *set, Diagnostics *diagnostics) {
    Footprints footprints = {0};
    for (size_t i = 0; i < set->features.count; i++) {
        PUSH(arena, footprints, (Footprint){&set->features.items[i]});
    }
    const size_t renamed = assign_ids(arena, &footprints);
    if (renamed) {
        report_warning(
            diagnostics, place_of_file(source->paths.items[0]),
            "%zu repeated %s got an ending such as ~2; choose another field with `id_field`",
            renamed, renamed == 1 ? "id" : "ids");
    }
    if (source->region.choose) {
        size_t kept = 0;
        for (; kept < wanted->count && wanted->items[kept] < footprints.count; kept++) {
            footprints.items[kept] = footprints.items[wanted->items[kept]];
        }
        footprints.count = kept;
    }
    return footprints;
}

static bool read_city(Arena *arena, const Database *database, const SourceOptions *source,
                      unsigned threads, City *city, Diagnostics *diagnostics) {
    const char *path = source->paths.items[0];
    FieldMapper *mapper = field_mapper_create(arena, database, &source->fields, diagnostics);
    FeatureSet set = {0};
    Indices wanted = {0};
    *city = (City){.is_partial = source->region.choose};
    if (!mapper || !read_features(arena, source, &wanted, &set, diagnostics)) {
        return false;
    }
    field_mapper_prepare(mapper, &source->footprints, &set);
    Footprints footprints = name_footprints(arena, source, &wanted, &set, diagnostics);
    if (!features_project(arena, &set, path, source->crs, &city->summary.origin, diagnostics)) {
        return false;
    }
    const Sites sites = sites_of_footprints(arena, source, mapper, &footprints, &city->summary);
    sites_add_details(arena, database, mapper, &set, sites);
    if (!field_mapper_report(mapper, path, &set, diagnostics)) {
        return false;
    }
    if (field_mapper_note(mapper)) {
        report_note(diagnostics, NOWHERE, "%s", field_mapper_note(mapper));
    }
    const StreetSegments streets = street_segments(arena, &set);
    if (sites.count > 1 && !streets.count) {
        report_note(diagnostics, NOWHERE,
                    "there are no streets, so fronts are guessed; see `streets`");
    }
    return district_assemble(arena, sites, streets, threads, source->footprints.progress,
                             &city->district);
}

bool source_load(Arena *arena, const Database *database, const SourceOptions *source,
                 unsigned threads, City *city, Diagnostics *diagnostics) {
    if (!source->paths.count) {
        *city = (City){drawn_district(arena, database, source),
                       .start = source->facade.height > 0 ? "Facade" : NULL};
    } else if (!read_city(arena, database, source, threads, city, diagnostics)) {
        return false;
    }
    return choose_sites(arena, source, city, diagnostics);
}

Strings source_files(Arena *arena, const SourceOptions *source) {
    const char *path = source->paths.count ? source->paths.items[0] : NULL;
    Strings files = path ? features_files(arena, path) : (Strings){0};
    const Strings streets = source->streets ? features_files(arena, source->streets) : (Strings){0};
    for (size_t i = 0; i < streets.count; i++) {
        PUSH(arena, files, streets.items[i]);
    }
    return files;
}
