#include "gis/crs.h"

#include "gis/release.h"

#include <cpl_conv.h>
#include <string.h>

OGRSpatialReferenceH crs_from(const char *text) {
    OGRSpatialReferenceH crs = OSRNewSpatialReference(NULL);
    const bool is_plain = !text_starts_with(text, "http") && !text_starts_with(text, "/");
    if (!is_plain || OSRSetFromUserInput(crs, text) != OGRERR_NONE) {
        OSRRelease(crs);
        return NULL;
    }
    OSRSetAxisMappingStrategy(crs, OAMS_TRADITIONAL_GIS_ORDER);
    return crs;
}

void crs_release(OGRSpatialReferenceH crs) {
    if (crs) {
        OSRRelease(crs);
    }
}

CrsFacts crs_facts(const char *text) {
    OGRSpatialReferenceH crs = crs_from(text);
    CrsFacts facts = {crs && OSRIsGeographic(crs), 1, 1};
    if (crs && OSRIsProjected(crs)) {
        facts.metres_per_unit = facts.metres_per_z = OSRGetTargetLinearUnits(crs, "PROJCS", NULL);
    }
    if (crs && OSRIsVertical(crs)) {
        facts.metres_per_z = OSRGetTargetLinearUnits(crs, "VERT_CS", NULL);
        facts.is_vertical = true;
    }
    if (facts.is_geographic) {
        facts.full_turn = round(radians(360) / OSRGetAngularUnits(crs, NULL));
    }
    crs_release(crs);
    return facts;
}

typedef struct {
    Arena *arena;
    char *wkt;
    const char *copy;
} Exported;

static bool copy_wkt(void *context) {
    Exported *exported = context;
    exported->copy = text_copy(exported->arena, exported->wkt);
    return true;
}

static void free_wkt(void *exported) {
    CPLFree(((Exported *)exported)->wkt);
}

const char *crs_text(Arena *arena, OGRSpatialReferenceH crs) {
    const char *const options[] = {"FORMAT=WKT2_2019", NULL};
    Exported exported = {arena, NULL, NULL};
    if (!crs || OSRIsLocal(crs) || strstr(OSRGetName(crs) ? OSRGetName(crs) : "", "Undefined")) {
        return NULL;
    }
    if (OSRExportToWktEx(crs, &exported.wkt, options) == OGRERR_NONE) {
        work_then_release(copy_wkt, free_wkt, &exported);
    } else {
        free_wkt(&exported);
    }
    return exported.copy;
}

// A name from a file must not reach GDAL as it is, since GDAL would take it for a path.
const char *crs_of_gml_name(Arena *arena, const char *name) {
    // German surveys have names of their own, which may go on with "*" and a vertical system.
    static const struct {
        const char *name, *crs;
    } GERMAN[] = {{"ETRS89_UTM32", "EPSG:25832"}, {"ETRS89_UTM33", "EPSG:25833"},
                  {"DE_DHDN_3GK2", "EPSG:31466"}, {"DE_DHDN_3GK3", "EPSG:31467"},
                  {"DE_DHDN_3GK4", "EPSG:31468"}, {"DE_DHDN_3GK5", "EPSG:31469"}};
    for (size_t i = 0; i < COUNT_OF(GERMAN); i++) {
        if (strstr(name, GERMAN[i].name)) {
            return GERMAN[i].crs;
        }
    }
    // Each mention of EPSG is followed by a code, perhaps after a version such as 0 or 6.12.
    Strings codes = {0};
    const Strings words = text_split(arena, text_lower(arena, name), ":/,#&=+");
    for (size_t i = 0; strstr(text_lower(arena, name), "epsg") && i < words.count; i++) {
        if (strlen(words.items[i]) >= 4 && !words.items[i][strspn(words.items[i], "0123456789")]) {
            PUSH(arena, codes, words.items[i]);
        }
    }
    return codes.count             ? text_format(arena, "EPSG:%s", text_join(arena, &codes, "+"))
           : strstr(name, "CRS84") ? "EPSG:4326"
                                   : NULL;
}

// The short form "EPSG:n" has long meant longitude first; the others mean the authority's order.
bool crs_is_northing_first(const char *name, const char *text) {
    const bool is_formal =
        (text_starts_with(name, "urn:") || strstr(name, "/def/crs")) && strstr(name, "EPSG");
    OGRSpatialReferenceH crs = is_formal ? crs_from(text) : NULL;
    const bool is_swapped =
        crs && (OSREPSGTreatsAsLatLong(crs) || OSREPSGTreatsAsNorthingEasting(crs));
    crs_release(crs);
    return is_swapped;
}

void crs_transform_points(OGRCoordinateTransformationH transformation, Points *points) {
    enum { BATCH = 256 };
    for (size_t first = 0; first < points->count; first += BATCH) {
        Vec2 *batch = points->items + first;
        const size_t count = points->count - first < BATCH ? points->count - first : BATCH;
        double xs[BATCH];
        double ys[BATCH];
        int is_done[BATCH];
        for (size_t i = 0; i < count; i++) {
            xs[i] = batch[i].x;
            ys[i] = batch[i].y;
            is_done[i] = false;
        }
        OCTTransformEx(transformation, (int)count, xs, ys, NULL, is_done);
        for (size_t i = 0; i < count; i++) {
            batch[i] = is_done[i] ? (Vec2){xs[i], ys[i]} : (Vec2){NAN, NAN};
        }
    }
}

OGRCoordinateTransformationH crs_transformation(const char *from, const char *to) {
    OGRSpatialReferenceH source = crs_from(from);
    OGRSpatialReferenceH target = crs_from(to);
    OGRCoordinateTransformationH transformation =
        source && target ? OCTNewCoordinateTransformation(source, target) : NULL;
    crs_release(source);
    crs_release(target);
    return transformation;
}

bool crs_transform(const PointLists *lists, const char *from, const char *to,
                   const Progress *progress) {
    OGRCoordinateTransformationH transformation = crs_transformation(from, to);
    for (size_t i = 0; transformation && i < lists->count && !progress_is_cancelled(progress);
         i++) {
        crs_transform_points(transformation, lists->items[i]);
    }
    OCTDestroyCoordinateTransformation(transformation);
    return transformation && !progress_is_cancelled(progress);
}

void scale_points(const PointLists *lists, double scale) {
    for (size_t l = 0; scale != 1 && l < lists->count; l++) {
        for (size_t i = 0; i < lists->items[l]->count; i++) {
            lists->items[l]->items[i] = vec2_scale(lists->items[l]->items[i], scale);
        }
    }
}
