#include "gis/outlines.h"

#include "derive/site.h"

#include "base/hash.h"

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

static uint64_t outline_hash(const Feature *feature) {
    uint64_t sum = 0;
    for (size_t p = 0; p < feature->polygons.count; p++) {
        const Polygon *polygon = &feature->polygons.items[p];
        for (uint32_t i = 0; i < polygon->points.count; i++) {
            const Vec2 point = polygon->points.items[i];
            if (vec2_distance(point, polygon_edge_end(polygon, i)) > 0) {
                sum += hash_number(hash_number(0, point.x), point.y);
            }
        }
    }
    return sum;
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
    feature->outline_hash = outline_hash(feature);
    size_t vertices = 0;
    for (size_t i = 0; i < feature->polygons.count; i++) {
        vertices += feature->polygons.items[i].points.count;
    }
    if (!vertices) {
        feature->problem = text_format(arena, "it is a %s, not a polygon or a closed line",
                                       text_lower(arena, OGR_G_GetGeometryName(geometry)));
    } else if (vertices > MOST_FOOTPRINT_VERTICES) {
        feature->problem = text_format(arena, "it has %zu vertices; the limit is %d", vertices,
                                       MOST_FOOTPRINT_VERTICES);
        feature->polygons.count = 0;
    }
}

Points feature_corners(Arena *arena, const Feature *feature) {
    Box box = box_empty();
    for (size_t i = 0; i < feature->polygons.count; i++) {
        box = box_union(box, polygon_bounds(&feature->polygons.items[i]));
    }
    const Vec2 corners[] = {{box.min.x, -box.max.z},
                            {box.max.x, -box.max.z},
                            {box.max.x, -box.min.z},
                            {box.min.x, -box.min.z}};
    const size_t count = feature->polygons.count ? 4 : 0;
    return (Points){CLONE(arena, Vec2, corners, count), count, count};
}
