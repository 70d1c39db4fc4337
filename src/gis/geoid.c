#include "gis/geoid.h"

#include "gis/crs.h"
#include "gis/gdal_run.h"

#include <stdio.h>

static const char EGM96_HEIGHT[] = "5773";

typedef struct {
    const char *crs;
    Vec2 place;
    double height;
} Question;

static bool has_third_axis(void *context) {
    OGRSpatialReferenceH crs = crs_from(((const Question *)context)->crs);
    const bool has_it = crs && OSRGetAxesCount(crs) == 3 && !OSRIsCompound(crs);
    crs_release(crs);
    return has_it;
}

bool crs_is_ellipsoidal(const char *crs, Diagnostics *diagnostics) {
    return crs && gdal_run(&(GdalLog){0}, has_third_axis, NULL, &(Question){crs}, diagnostics);
}

// Without the grid, PROJ leaves heights as they are.
static double height_by_code(const char *vertical_code, Vec2 place) {
    char compound[32];
    (void)snprintf(compound, sizeof compound, "EPSG:4326+%s", vertical_code);
    OGRCoordinateTransformationH transformation = crs_transformation(compound, "EPSG:4979");
    double height = 0;
    const bool is_known =
        transformation && OCTTransform(transformation, 1, &place.x, &place.y, &height);
    OCTDestroyCoordinateTransformation(transformation);
    return is_known && height != 0 ? height : NAN;
}

static bool look_up(void *context) {
    Question *it = context;
    OGRSpatialReferenceH crs = it->crs ? crs_from(it->crs) : NULL;
    const char *code = crs && OSRIsVertical(crs) ? OSRGetAuthorityCode(crs, "VERT_CS") : NULL;
    it->height = code ? height_by_code(code, it->place) : NAN;
    crs_release(crs);
    it->height = isfinite(it->height) ? it->height : height_by_code(EGM96_HEIGHT, it->place);
    return true;
}

double geoid_height(const char *crs, Vec2 place, Diagnostics *diagnostics) {
    Question question = {crs, place, NAN};
    gdal_run(&(GdalLog){0}, look_up, NULL, &question, diagnostics);
    return question.height;
}
