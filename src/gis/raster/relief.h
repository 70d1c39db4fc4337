// The heights that all the user's rasters give together, in the output's metres. Use these within
// gdal_run, and call relief_close in its `release`.
#pragma once

#include "feature/feature.h"
#include "gis/crs.h"
#include "gis/raster/pyramid.h"
#include "terrain/height_grid.h"

// How the footprints lie.
typedef struct {
    const char *plane;                  // the output's projection; NULL for plain metres
    double longitude;                   // of its origin
    const CoordinateSystem *footprints; // as chosen, for rasters that name no system
} ReliefFrame;

typedef struct {
    Pyramid pyramid;
    OGRCoordinateTransformationH from_plane; // NULL for plain metres
    double full_turn;                        // in its unit if that is an angle, and else 0
    double middle;                           // the x of the output's origin
} ReliefLayer;

// A zeroed one may be closed.
typedef struct {
    BlockCache cache;
    ARRAY(ReliefLayer) layers; // an earlier one beats a later one
    Arena scratch;
} Relief;

// Rasters that lack a system or a unit get theirs.
bool relief_open(Relief *relief, RasterReader *reader, const Rasters *rasters,
                 const ReliefFrame *frame);
void relief_close(Relief *relief);

// In metres; infinite if no raster can be placed near the footprints.
double relief_finest_cell(const Relief *relief);

// Where points of the output lie among a layer's cells; NAN if they cannot be placed.
void relief_layer_cells(const ReliefLayer *layer, Points *points);

// True if a raster has heights there, or only a small hole.
bool relief_covers(Relief *relief, Vec2 point);
