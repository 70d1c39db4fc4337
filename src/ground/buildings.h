// Footprints as the ground meets them, in the output's metres.
#pragma once

#include "site/district.h"

static inline Vec2 site_point(const Site *site, Vec2 local) {
    return vec2_add(vec3_to_map(site->origin), local);
}

// The middle of its first lot.
Vec2 site_centre(const Site *site);
double site_area(const Site *site);

typedef struct {
    const District *district;
    Arena *arena;
    Indices found;
} SiteFinder;

// To the nearest wall, but at most `reach`; 0 inside a building.
double distance_to_buildings(SiteFinder *finder, Vec2 point, double reach);
// How far a ray goes before it meets a wall, but at most `reach`. `direction` has length 1.
double free_run(SiteFinder *finder, Vec2 from, Vec2 direction, double reach);
// The share of the ground round a point that is built on.
double built_share(SiteFinder *finder, Vec2 point);

// How far along `direction` a ray meets a segment; infinite if it does not.
double ray_to_segment(Vec2 from, Vec2 direction, Vec2 a, Vec2 b);
