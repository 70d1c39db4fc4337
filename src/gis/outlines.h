// GDAL's geometries, without arcs, as plain rings, lines and points.
#pragma once

#include "feature/feature.h"

#include <ogr_api.h>

typedef struct {
    bool has_polygon, has_line, has_closed_line;
} GeometryKinds;

// The geometry may be NULL.
GeometryKinds geometry_kinds(OGRGeometryH geometry);

// Of several geometry fields, the first with a polygon, or else the first. It may be NULL.
OGRGeometryH outline_geometry_of(OGRFeatureH feature);

// Gives the feature its polygons, elevation and hash, or a problem. 3D surfaces give their
// footprint and their height.
void outline_read(Arena *arena, OGRGeometryH geometry, Feature *feature);
// For a polygon that floats at the height of the roof; 0 if it has no Z.
double outline_highest_z(OGRGeometryH geometry);

// Each line or point of the geometry, at any depth, gets the fields.
void lines_add(Arena *arena, OGRGeometryH geometry, Fields fields, LineFeatures *lines);
void points_add(Arena *arena, OGRGeometryH geometry, Fields fields, PointFeatures *points);
