#include "feature/feature.h"

#include "base/hash.h"
#include "site/site.h"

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

void feature_check_outline(Arena *arena, Feature *feature) {
    feature->outline_hash = outline_hash(feature);
    size_t vertices = 0;
    for (size_t i = 0; i < feature->polygons.count; i++) {
        vertices += feature->polygons.items[i].points.count;
    }
    if (vertices > MOST_FOOTPRINT_VERTICES) {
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
