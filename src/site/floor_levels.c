#include "site/floor_levels.h"

void district_stand_on(District *district, Sites sites, const Terrain *terrain) {
    district->terrain = terrain;
    for (size_t i = 0; i < sites.count; i++) {
        Site *site = &sites.items[i];
        site->origin.y = terrain_height(
            terrain, vec2_add(vec3_to_map(site->origin), site->lots.items[0].entrance));
    }
}
