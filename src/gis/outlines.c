#include "gis/outlines.h"

// Heights beyond those of the Earth's land stand for "no data".
static const double LOWEST_LAND = -500;
static const double HIGHEST_LAND = 9000;

Points line_points(Arena *arena, OGRGeometryH line, double *elevation) {
    Points points = {0};
    const int count = OGR_G_GetPointCount(line);
    RESERVE(arena, points, (size_t)count);
    for (int i = 0; i < count; i++) {
        const double z = OGR_G_GetZ(line, i);
        PUSH(arena, points, (Vec2){OGR_G_GetX(line, i), OGR_G_GetY(line, i)});
        *elevation = OGR_G_Is3D(line) && z > LOWEST_LAND && z < HIGHEST_LAND ? fmin(*elevation, z)
                                                                             : *elevation;
    }
    return points;
}

static void add_polygons(Arena *arena, OGRGeometryH geometry, Feature *feature) {
    const OGRwkbGeometryType type = OGR_GT_Flatten(OGR_G_GetGeometryType(geometry));
    const bool is_polygon = type == wkbPolygon || type == wkbTriangle;
    const int count = type == wkbLineString ? 1 : OGR_G_GetGeometryCount(geometry);
    Polygon polygon = {0};
    for (int i = 0; i < count; i++) {
        if (!is_polygon && type != wkbLineString) {
            add_polygons(arena, OGR_G_GetGeometryRef(geometry, i), feature);
            continue;
        }
        const Points ring = line_points(
            arena, is_polygon ? OGR_G_GetGeometryRef(geometry, i) : geometry, &feature->elevation);
        if (ring.count && (is_polygon || vec2_distance(ring.items[0], LAST(ring)) == 0)) {
            polygon_add_ring(arena, &polygon, ring.items, ring.count);
        }
    }
    if (polygon.rings.count) {
        PUSH(arena, feature->polygons, polygon);
    }
}

void outline_read(Arena *arena, OGRGeometryH geometry, Feature *feature) {
    if (!geometry || OGR_G_IsEmpty(geometry)) {
        feature->problem =
            geometry ? "it has no geometry" : "it has no geometry, or one that cannot be read";
        return;
    }
    enum { DEGREES_PER_STEP = 6 };
    OGRGeometryH linear = OGR_G_HasCurveGeometry(geometry, FALSE)
                              ? OGR_G_GetLinearGeometry(geometry, DEGREES_PER_STEP, NULL)
                              : NULL;
    add_polygons(arena, linear ? linear : geometry, feature);
    OGR_G_DestroyGeometry(linear);
    feature_check_outline(arena, feature);
    if (!feature->problem && !feature->polygons.count) {
        feature->problem = text_format(arena, "it is a %s, not a polygon or a closed line",
                                       text_lower(arena, OGR_G_GetGeometryName(geometry)));
    }
}
