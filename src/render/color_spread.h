// Colours that are known at some places, spread over the whole map. Near a place its own colour
// holds, and farther off the mean of ever more of them.
#pragma once

#include "base/map.h"
#include "render/ray.h"

// A zeroed one is empty.
typedef struct {
    ARRAY(vec4s) sums; // of weighted colours, and of the weights
    Map by_node;
} ColorSpread;

void color_spread_add(Arena *arena, ColorSpread *spread, Vec2 place, vec3s color);
// `far` is the colour far from all those places.
vec3s color_spread_at(const ColorSpread *spread, Vec2 place, vec3s far);

// A sum of weighted colours, with the sum of the weights as its fourth number.
static inline vec3s mean_color(vec4s sum, vec3s if_empty) {
    return sum.w > 0 ? glms_vec3_divs(glms_vec3(sum), sum.w) : if_empty;
}
