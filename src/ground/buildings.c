#include "ground/buildings.h"

static const double QUARTER_RADIUS = 55;

Vec2 site_centre(const Site *site) {
    return site_point(site, polygon_centroid(&site->lots.items[0].outline));
}

double site_area(const Site *site) {
    double area = 0;
    for (size_t i = 0; i < site->lots.count; i++) {
        area += polygon_area(&site->lots.items[i].outline);
    }
    return area;
}

static void find(SiteFinder *finder, Vec2 a, Vec2 b, double reach) {
    district_find(finder->arena, &finder->district->site_tree, box_of_places(a, b), reach,
                  &finder->found);
}

double distance_to_buildings(SiteFinder *finder, Vec2 point, double reach) {
    find(finder, point, point, reach);
    for (size_t i = 0; i < finder->found.count; i++) {
        const Site *site = &finder->district->sites[finder->found.items[i]];
        const Vec2 local = vec2_sub(point, vec3_to_map(site->origin));
        for (size_t l = 0; l < site->lots.count; l++) {
            const Polygon *outline = &site->lots.items[l].outline;
            reach = polygon_contains(outline, local)
                        ? 0
                        : lesser(reach, polygon_distance(outline, local));
        }
    }
    return reach;
}

double ray_to_segment(Vec2 from, Vec2 direction, Vec2 a, Vec2 b) {
    const Vec2 along = vec2_sub(b, a);
    const double slant = vec2_cross(direction, along);
    if (slant == 0) {
        return INFINITY;
    }
    const double distance = vec2_cross(vec2_sub(a, from), along) / slant;
    const double share = vec2_cross(vec2_sub(a, from), direction) / slant;
    return distance > 0 && share >= 0 && share <= 1 ? distance : INFINITY;
}

double free_run(SiteFinder *finder, Vec2 from, Vec2 direction, double reach) {
    find(finder, from, vec2_step(from, direction, reach), 0);
    for (size_t i = 0; i < finder->found.count; i++) {
        const Site *site = &finder->district->sites[finder->found.items[i]];
        const Vec2 local = vec2_sub(from, vec3_to_map(site->origin));
        for (size_t l = 0; l < site->lots.count; l++) {
            const Polygon *outline = &site->lots.items[l].outline;
            for (uint32_t e = 0; e < outline->points.count; e++) {
                reach = lesser(reach, ray_to_segment(local, direction, outline->points.items[e],
                                                     polygon_edge_end(outline, e)));
            }
        }
    }
    return reach;
}

// Each building counts by the share of its bounds that lies in the square round the point. Whole
// square metres are added, so that the order does not matter.
double built_share(SiteFinder *finder, Vec2 point) {
    const Box square = box_grown(box_of_places(point, point), QUARTER_RADIUS);
    find(finder, point, point, QUARTER_RADIUS);
    double built = 0;
    for (size_t i = 0; i < finder->found.count; i++) {
        const Site *site = &finder->district->sites[finder->found.items[i]];
        const Box bounds = site_map_bounds(site);
        const Vec3 whole = box_size(bounds);
        const Vec3 within =
            vec3_sub(box_nearest(square, bounds.max), box_nearest(square, bounds.min));
        built += round(lesser(site_area(site) / (whole.x * whole.z), 1) * within.x * within.z);
    }
    return lesser(built / (4 * QUARTER_RADIUS * QUARTER_RADIUS), 1);
}
