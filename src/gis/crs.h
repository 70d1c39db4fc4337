// Coordinate systems, named as GDAL's users name them: "EPSG:n", WKT or a PROJ string. In all of
// them x is the longitude or easting. Call these within gdal_run.
#pragma once

#include "base/progress.h"
#include "base/text.h"
#include "geom/polygon.h"

#include <ogr_srs_api.h>

typedef struct {
    bool is_geographic;
    double metres_per_unit; // 1 for degrees, and if the system is unknown
    double metres_per_z;    // without a vertical system, Z is in the unit of x and y
    bool is_vertical;       // it has a vertical system
    double full_turn;       // 360 for degrees; 0 unless it is geographic
} CrsFacts;

// NULL if it is unknown. Addresses and paths are not opened.
OGRSpatialReferenceH crs_from(const char *text);
// It may be NULL.
void crs_release(OGRSpatialReferenceH crs);

CrsFacts crs_facts(const char *text);
// As WKT; NULL if it is NULL, or not tied to the Earth.
const char *crs_text(Arena *arena, OGRSpatialReferenceH crs);

// What a GML file's srsName stands for; NULL if it is unknown.
const char *crs_of_gml_name(Arena *arena, const char *name);
// True if coordinates under that srsName, which stands for `text`, start with the latitude or
// northing.
bool crs_is_northing_first(const char *name, const char *text);

// NULL if there is none. The caller destroys it.
OGRCoordinateTransformationH crs_transformation(const char *from, const char *to);
// Points that cannot be transformed become NAN.
void crs_transform_points(OGRCoordinateTransformationH transformation, Points *points);

typedef ARRAY(Points *) PointLists;

void scale_points(const PointLists *lists, double scale);

// Points that cannot be transformed become NAN. False if none can, or if it is cancelled.
bool crs_transform(const PointLists *lists, const char *from, const char *to,
                   const Progress *progress);
