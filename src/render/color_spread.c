#include "render/color_spread.h"

#include "render/place_key.h"

// The colours are summed on lattices of these steps, in metres.
static const double STEPS[] = {160, 48, 16};
// How many places in each metre of a lattice's step count as much as the coarser lattices do.
static const float INERTIA = 0.04F;

typedef struct {
    uint64_t key;
    float weight;
} Node;

// One of the four nodes round a place.
static Node node_near(Vec2 place, size_t lattice, int corner) {
    const Vec2 at = vec2_scale(place, 1 / STEPS[lattice]);
    const Vec2 node = {floor(at.x) + (corner & 1), floor(at.y) + (corner >> 1)};
    return (Node){hash_pair(place_key(node), lattice),
                  (float)((1 - fabs(at.x - node.x)) * (1 - fabs(at.y - node.y)))};
}

void color_spread_add(Arena *arena, ColorSpread *spread, Vec2 place, vec3s color) {
    for (size_t lattice = 0; lattice < COUNT_OF(STEPS); lattice++) {
        for (int corner = 0; corner < 4; corner++) {
            const Node node = node_near(place, lattice, corner);
            if (map_get(&spread->by_node, node.key) == NO_INDEX) {
                map_put(arena, &spread->by_node, node.key, (uint32_t)spread->sums.count);
                PUSH(arena, spread->sums, glms_vec4_zero());
            }
            vec4s *sum = &spread->sums.items[map_get(&spread->by_node, node.key)];
            *sum = glms_vec4_add(*sum, glms_vec4_scale(glms_vec4(color, 1), node.weight));
        }
    }
}

vec3s color_spread_at(const ColorSpread *spread, Vec2 place, vec3s far) {
    vec3s mixed = far;
    for (size_t lattice = 0; lattice < COUNT_OF(STEPS); lattice++) {
        vec4s sum = glms_vec4_zero();
        for (int corner = 0; corner < 4; corner++) {
            const Node node = node_near(place, lattice, corner);
            const uint32_t index = map_get(&spread->by_node, node.key);
            if (index != NO_INDEX) {
                sum = glms_vec4_add(sum, glms_vec4_scale(spread->sums.items[index], node.weight));
            }
        }
        mixed = glms_vec3_lerp(mixed, mean_color(sum, far),
                               sum.w / (sum.w + INERTIA * (float)STEPS[lattice]));
    }
    return mixed;
}
