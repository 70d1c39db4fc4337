#include "gis/parcels.h"

#include "gis/crs_choice.h"
#include "gis/features.h"
#include "gis/gdal_run.h"
#include "gis/inputs.h"
#include "gis/release.h"

typedef struct {
    Arena *arena;
    const char *path;
    Pipes *pipes;
    const FeatureSet *footprints;
    const Origin *origin;
    Polygons *parcels;
    Diagnostics *diagnostics;
    Inputs inputs;
    FeatureSet set;
} ParcelReading;

static bool project_system(ParcelReading *it, uint32_t system) {
    Coordinates group = {it->set.systems.items[system]};
    for (size_t i = 0; i < it->set.features.count; i++) {
        const Feature *feature = &it->set.features.items[i];
        for (size_t p = 0; feature->system == system && p < feature->polygons.count; p++) {
            PUSH(it->arena, group.bounds, &feature->polygons.items[p].points);
        }
    }
    crs_choose_beside(it->arena, &group, footprints_system(it->footprints), it->diagnostics);
    scale_points(&group.bounds, group.scale);
    return !group.crs || !group.bounds.count ||
           crs_transform(&group.bounds, group.crs, it->origin->projection,
                         it->footprints->progress) ||
           (!progress_is_cancelled(it->footprints->progress) &&
            report_error(it->diagnostics, place_of_file(group.stated.input),
                         "has a coordinate system that cannot be tied to the footprints'; give it "
                         "the right one with ogr2ogr -a_srs EPSG:n"));
}

static Box bounds_of(const Feature *feature) {
    Box bounds = box_empty();
    for (size_t i = 0; i < feature->polygons.count; i++) {
        bounds = box_union(bounds, polygon_bounds(&feature->polygons.items[i]));
    }
    return bounds;
}

static bool keep_sound(ParcelReading *it) {
    const Place place = place_of_file(input_name(it->path));
    Box town = box_empty();
    for (size_t i = 0; i < it->footprints->features.count; i++) {
        town = box_union(town, bounds_of(&it->footprints->features.items[i]));
    }
    size_t left_out = 0;
    const char *example = NULL;
    bool meets_town = false;
    for (size_t i = 0; i < it->set.features.count; i++) {
        const Feature *feature = &it->set.features.items[i];
        const Box bounds = bounds_of(feature);
        if (feature->problem && !left_out++) {
            example =
                text_format(it->arena, "%s: %s",
                            feature->id ? feature->id : text_format(it->arena, "number %zu", i + 1),
                            feature->problem);
        }
        for (size_t p = 0; !feature->problem && p < feature->polygons.count; p++) {
            PUSH(it->arena, *it->parcels, feature->polygons.items[p]);
            meets_town |= boxes_meet(&bounds, &town);
        }
    }
    if (left_out) {
        report_warning(it->diagnostics, place, "%zu of its parcels are left out, such as %s",
                       left_out, example);
    }
    return meets_town ||
           report_error(it->diagnostics, place,
                        "has no parcel where the footprints are; give `parcels` a file of that "
                        "place, or set its system with ogr2ogr -a_srs EPSG:n");
}

static bool project(void *context) {
    ParcelReading *it = context;
    bool is_projected = true;
    for (uint32_t i = 0; is_projected && i < it->set.systems.count; i++) {
        is_projected = project_system(it, i);
    }
    return is_projected;
}

static bool read_parcels(void *context) {
    ParcelReading *it = context;
    const FeatureSource source = {input_name(it->path), .inputs = &it->inputs,
                                  .progress = it->footprints->progress};
    return inputs_open(it->arena, &it->inputs, &(Strings){&it->path, 1}, it->pipes, source.progress,
                       it->diagnostics) &&
           features_read_parcels(it->arena, &source, &it->set, it->diagnostics) &&
           gdal_run(&(GdalLog){0}, project, NULL, it, it->diagnostics) && keep_sound(it);
}

static void close_inputs(void *reading) {
    inputs_close(&((ParcelReading *)reading)->inputs);
}

bool parcels_read(Arena *arena, const char *path, Pipes *pipes, const FeatureSet *footprints,
                  const Origin *origin, Polygons *parcels, Diagnostics *diagnostics) {
    return work_then_release(
        read_parcels, close_inputs,
        &(ParcelReading){arena, path, pipes, footprints, origin, parcels, diagnostics});
}
