// Lines widened into areas, with GEOS. Each geometry is held by the layout's context, and may be
// NULL if GEOS has failed; every function takes that.
#pragma once

#include "ground/layout.h"

// The stretches of a line that come within `margin` of the cell's reach. Whole segments are kept.
Lines lines_near(const Layout *layout, const Points *line, double margin);
const GEOSGeometry *geometry_of_lines(Layout *layout, const Lines *lines);

// With round corners. A negative distance shrinks.
const GEOSGeometry *geometry_grown(Layout *layout, const GEOSGeometry *geometry, double distance);
// With sharp corners, and with a line's ends cut off square.
const GEOSGeometry *geometry_grown_square(Layout *layout, const GEOSGeometry *geometry,
                                          double distance);

// All polygons in it.
Polygons polygons_of_geometry(Layout *layout, const GEOSGeometry *geometry);
// The union of polygons that may overlap.
const GEOSGeometry *geometry_of_union(Layout *layout, const Polygons *polygons);
