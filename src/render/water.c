#include "render/water.h"

#include "render/noise.h"

static const double LAKE_REACH = 40; // metres

double shore_distance(Arena *arena, const GroundMap *map, Vec2 place) {
    if (!map) {
        return INFINITY;
    }
    enum { USUAL_COUNT = 512 };
    uint32_t room[USUAL_COUNT];
    Indices near = {room, 0, USUAL_COUNT};
    const Box box = box_grown(box_of_places(place, place), LAKE_REACH);
    box_tree_find(arena, &map->feature_tree, &box, &near);
    double distance = coast_distance(&map->coast, place);
    for (size_t i = 0; i < near.count; i++) {
        const GroundFeature *it = &map->features.items[near.items[i]];
        if (it->use == USE_AS_WATER && it->outline.points.count) {
            distance = lesser(distance, polygon_distance(&it->outline, place) *
                                            (polygon_contains(&it->outline, place) ? -1 : 1));
        }
    }
    return distance;
}

void water_ripple(Hit *hit, float spot) {
    static const float WAVELENGTHS[] = {0.45F, 1.9F, 8, 45}; // metres
    hit->roughness = 0.1F;
    hit->metallic = 0;
    // The ground's water has no bed to be seen through it.
    hit->opacity = hit->is_ground ? 1 : hit->opacity;
    if (spot < 0 || hit->flat_normal.y < 0.7F) {
        return;
    }
    vec3s normal = {{0, 1, 0}};
    for (size_t i = 0; i < COUNT_OF(WAVELENGTHS); i++) {
        const float length = WAVELENGTHS[i];
        const float steepness = 0.075F / (1 + length / 8) * fmaxf(1 - spot / length, 0);
        const float x = (0.8F * hit->position.x + 0.6F * hit->position.z) / length;
        const float z = (0.8F * hit->position.z - 0.6F * hit->position.x) / length / 2;
        normal.x += steepness * (value_noise(x, z) - 0.5F);
        normal.z += steepness * (value_noise(x + 31.4F, z + 17.7F) - 0.5F);
    }
    hit->normal = glms_vec3_normalize(normal);
}
