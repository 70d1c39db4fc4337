#include "gis/projection.h"

#include "base/number.h"
#include "gis/offline.h"

#include <cpl_error.h>
#include <ogr_srs_api.h>

// No building is this many degrees across: such numbers are metres or feet.
static const double LARGEST_IN_DEGREES = 0.5;
// Farther from the middle meridian than this, in metres, lengths are over 1% too long.
static const double FARTHEST_EAST = 9e5;

// x is always the longitude or easting, whatever order the authority gives the axes.
static OGRSpatialReferenceH crs_from(const char *text) {
    OGRSpatialReferenceH crs = OSRNewSpatialReference(NULL);
    const bool plain = !text_starts_with(text, "http") && !text_starts_with(text, "/");
    if (!plain || OSRSetFromUserInput(crs, text) != OGRERR_NONE) {
        OSRRelease(crs);
        return NULL;
    }
    OSRSetAxisMappingStrategy(crs, OAMS_TRADITIONAL_GIS_ORDER);
    return crs;
}

static bool is_geographic(const char *text) {
    OGRSpatialReferenceH crs = crs_from(text);
    const bool geographic = crs && OSRIsGeographic(crs);
    OSRRelease(crs);
    return geographic;
}

typedef ARRAY(Points *) PointLists;

// Points that cannot be transformed become NAN.
static bool transform(Arena *arena, const PointLists *lists, const char *from, const char *to) {
    OGRSpatialReferenceH source = crs_from(from);
    OGRSpatialReferenceH target = crs_from(to);
    OGRCoordinateTransformationH transformation =
        source && target ? OCTNewCoordinateTransformation(source, target) : NULL;
    Numbers xs = {0};
    Numbers ys = {0};
    ARRAY(int) done = {0};
    for (size_t l = 0; transformation && l < lists->count; l++) {
        Points *points = lists->items[l];
        xs.count = ys.count = 0;
        for (size_t i = 0; i < points->count; i++) {
            PUSH(arena, xs, points->items[i].x);
            PUSH(arena, ys, points->items[i].y);
        }
        RESERVE(arena, done, points->count + 1);
        OCTTransformEx(transformation, (int)points->count, xs.items, ys.items, NULL, done.items);
        for (size_t i = 0; i < points->count; i++) {
            points->items[i] = done.items[i] ? (Vec2){xs.items[i], ys.items[i]} : (Vec2){NAN, NAN};
        }
    }
    OCTDestroyCoordinateTransformation(transformation);
    OSRRelease(source);
    OSRRelease(target);
    return transformation;
}

static double median(Numbers *numbers) {
    SORT(*numbers, compare_numbers);
    return numbers->count ? numbers->items[numbers->count / 2] : NAN;
}

// Medians, so that one stray footprint does not decide for all.
static bool looks_like_degrees(Arena *arena, const PointLists *outlines) {
    Numbers sizes = {0};
    for (size_t l = 0; l < outlines->count; l++) {
        const Points *points = outlines->items[l];
        double size =
            fabs(points->items[0].x) <= 360 && fabs(points->items[0].y) <= 90 ? 0 : INFINITY;
        for (size_t i = 1; i < points->count; i++) {
            const Vec2 offset = vec2_sub(points->items[i], points->items[0]);
            size = fmax(size, fmax(fabs(remainder(offset.x, 360)), fabs(offset.y)));
        }
        PUSH(arena, sizes, size);
    }
    SORT(sizes, compare_numbers);
    return sizes.items[(sizes.count - 1) / 2] < LARGEST_IN_DEGREES;
}

// The middle of the footprints, to a thousandth of a degree. It does not depend on their order, or
// on where their rings start.
static bool find_origin(Arena *arena, const PointLists *outlines, Origin *plane) {
    Numbers eastern = {0}; // longitudes from -180 to 180
    Numbers latitudes = {0};
    size_t far_side = 0;
    for (size_t l = 0; l < outlines->count; l++) {
        Vec2 least = {INFINITY, INFINITY};
        for (size_t i = 0; i < outlines->items[l]->count; i++) {
            least = (Vec2){fmin(least.x, remainder(outlines->items[l]->items[i].x, 360)),
                           fmin(least.y, outlines->items[l]->items[i].y)};
        }
        if (isfinite(least.x) && fabs(least.y) <= 90) {
            PUSH(arena, eastern, least.x);
            PUSH(arena, latitudes, least.y);
            far_side += fabs(least.x) > 90;
        }
    }
    // Data round the antimeridian has its middle there, not at Greenwich.
    for (size_t i = 0; 2 * far_side > eastern.count && i < eastern.count; i++) {
        eastern.items[i] += eastern.items[i] < 0 ? 360 : 0;
    }
    plane->longitude = round(remainder(median(&eastern), 360) * 1000) / 1000;
    plane->latitude = round(median(&latitudes) * 1000) / 1000;
    plane->projection =
        text_format(arena, "+proj=tmerc +lat_0=%s +lon_0=%s +k=1 +datum=WGS84 +units=m",
                    number_text(arena, plane->latitude), number_text(arena, plane->longitude));
    return eastern.count;
}

static void drop_unplaced(FeatureSet *set, bool on_earth) {
    for (Feature *feature = set->features.items;
         feature && feature < set->features.items + set->features.count; feature++) {
        for (size_t p = 0; p < feature->polygons.count; p++) {
            const Points *points = &feature->polygons.items[p].points;
            for (size_t i = 0; i < points->count; i++) {
                if (!(vec2_length(points->items[i]) < FARTHEST_FOOTPRINT)) {
                    feature->problem = "its coordinates are not valid in the coordinate system";
                } else if (on_earth && fabs(points->items[i].x) > FARTHEST_EAST) {
                    feature->problem =
                        "it lies over 900 km east or west of the others; build it apart";
                }
            }
        }
        feature->polygons.count = feature->problem ? 0 : feature->polygons.count;
    }
}

// NULL, with an error, unless the coordinates can be what the file or the user says.
static const char *choose_crs(Arena *arena, const PointLists *outlines, const char *stated,
                              bool by_user, Place place, Diagnostics *diagnostics) {
    const bool in_degrees = looks_like_degrees(arena, outlines);
    if (!stated && in_degrees) {
        report_warning(diagnostics, place,
                       "names no coordinate system; its numbers were taken as longitude and "
                       "latitude (`crs` EPSG:4326)");
        return "EPSG:4326";
    }
    if (!stated) {
        report_error(diagnostics, place,
                     "names no coordinate system (a .prj file may be missing); give `crs` EPSG:n, "
                     "or `crs` local for plain metres");
        return NULL;
    }
    if (is_geographic(stated) && !in_degrees) {
        report_error(diagnostics, place,
                     "%s longitude and latitude, but its numbers are not; give `crs` EPSG:n, or "
                     "`crs` local for plain metres",
                     by_user ? "`crs` says" : "should hold");
        return NULL;
    }
    return stated;
}

// Whole degrees are enough to tell a region's way of building.
static void add_whereabouts(Arena *arena, FeatureSet *set) {
    for (size_t i = 0; i < set->features.count; i++) {
        Feature *feature = &set->features.items[i];
        const Box bounds =
            feature->polygons.count ? polygon_bounds(&feature->polygons.items[0]) : box_empty();
        if (isfinite(bounds.min.x) && fabs(bounds.min.z) <= 90) {
            PUSH(arena, feature->fields,
                 (Field){"@longitude", number_text(arena, round(remainder(bounds.min.x, 360)))});
            PUSH(arena, feature->fields,
                 (Field){"@latitude", number_text(arena, round(-bounds.min.z))});
        }
    }
}

static void add_points(Arena *arena, PointFeatures *features, PointLists *lists) {
    for (size_t i = 0; i < features->count; i++) {
        PUSH(arena, *lists, CLONE(arena, Points, (&(Points){&features->items[i].at, 1}), 1));
    }
}

static void add_other_features(Arena *arena, FeatureSet *set, PointLists *lists) {
    add_points(arena, &set->building_points, lists);
    add_points(arena, &set->ground_points, lists);
    for (size_t i = 0; i < set->ground_lines.count; i++) {
        PUSH(arena, *lists, &set->ground_lines.items[i].points);
    }
    for (size_t i = 0; i < set->ground_areas.count; i++) {
        for (size_t p = 0; p < set->ground_areas.items[i].polygons.count; p++) {
            PUSH(arena, *lists, &set->ground_areas.items[i].polygons.items[p].points);
        }
    }
}

static bool project(Arena *arena, FeatureSet *set, Place place, const char *crs, Origin *plane,
                    Diagnostics *diagnostics) {
    PointLists outlines = {0};
    PointLists streets = {0};
    // The system and the origin are judged by bounds, which is all that is kept of some features.
    PointLists bounds = {0};
    for (size_t i = 0; i < set->features.count; i++) {
        const Points corners = feature_corners(arena, &set->features.items[i]);
        if (corners.count) {
            PUSH(arena, bounds, CLONE(arena, Points, &corners, 1));
        }
        for (size_t p = 0; p < set->features.items[i].polygons.count; p++) {
            PUSH(arena, outlines, &set->features.items[i].polygons.items[p].points);
        }
    }
    for (size_t i = 0; i < set->streets.count; i++) {
        PUSH(arena, streets, &set->streets.items[i].points);
    }
    if (!outlines.count) {
        return true;
    }
    add_other_features(arena, set, &outlines);
    crs = crs && !crs[strspn(crs, "0123456789")] ? text_format(arena, "EPSG:%s", crs) : crs;
    const char *source =
        choose_crs(arena, &bounds, crs ? crs : set->features_crs, crs, place, diagnostics);
    if (!source) {
        return false;
    }
    if (!transform(arena, &bounds, source, "EPSG:4326") ||
        !transform(arena, &outlines, source, "EPSG:4326") || !find_origin(arena, &bounds, plane)) {
        return report_error(
            diagnostics, place, "%s; give `crs` EPSG:n, or `crs` local for plain metres",
            crs ? text_format(arena, "cannot be placed on the Earth with `crs` %s", crs)
                : "cannot be placed on the Earth");
    }
    plane->on_earth = true;
    add_whereabouts(arena, set);
    transform(arena, &outlines, "EPSG:4326", plane->projection);
    // Streets that claim nothing, or the same as the footprints wrongly did, share their system.
    const bool own_crs =
        set->streets_crs &&
        !(set->features_crs && text_equal(set->streets_crs, set->features_crs)) &&
        !(streets.count && streets.items[0]->count && is_geographic(set->streets_crs) &&
          fabs(streets.items[0]->items[0].y) > 90);
    if (streets.count &&
        !transform(arena, &streets, own_crs ? set->streets_crs : source, plane->projection)) {
        return report_error(diagnostics, NOWHERE, "the streets cannot be placed on the Earth");
    }
    return true;
}

bool features_project(Arena *arena, FeatureSet *set, const char *path, const char *crs,
                      Origin *plane, Diagnostics *diagnostics) {
    *plane = (Origin){0};
    CPLPushErrorHandler(CPLQuietErrorHandler);
    offline_begin(diagnostics);
    const bool projected = (crs && text_equal_nocase(crs, "local")) ||
                           project(arena, set, place_of_file(path), crs, plane, diagnostics);
    offline_end();
    CPLPopErrorHandler();
    drop_unplaced(set, plane->on_earth);
    return projected;
}

bool plane_to_degrees(const char *definition, Points *points, Diagnostics *diagnostics) {
    CPLPushErrorHandler(CPLQuietErrorHandler);
    offline_begin(diagnostics);
    const bool done =
        transform(diagnostics->arena, &(PointLists){&points, 1, 1}, definition, "EPSG:4326");
    offline_end();
    CPLPopErrorHandler();
    return done || report_error(diagnostics, NOWHERE, "cannot turn %s into degrees", definition);
}
