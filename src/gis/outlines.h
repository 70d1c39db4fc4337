// GDAL's geometries as plain rings.
#pragma once

#include "gis/features.h"

#include <ogr_api.h>

// Lowers `elevation` to the lowest real Z.
Points line_points(Arena *arena, OGRGeometryH line, double *elevation);
// Gives the feature its polygons, elevation and hash, or a problem.
void outline_read(Arena *arena, OGRGeometryH geometry, Feature *feature);
