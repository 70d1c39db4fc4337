#include "ground/bridges.h"

#include "ground/clip.h"
#include "ground/junctions.h"
#include "ground/start_shapes.h"

// A deck is made of lengths of at most so many metres.
static const double LONGEST_SPAN = 12;
// It rises toward the height that it needs over a way below at this slope, and never more steeply.
static const double RAMP = 0.1;
// Heights are passed along the network of bridges this often, which is enough for the ramps.
enum { ROUNDS = 400 };

// A point of the network of all bridges.
typedef struct {
    Vec2 at;
    double height;
    double pull, pulled; // while it is being averaged
    double to_abutment;  // in metres along the network
    double lift;
} DeckNode;

typedef struct {
    uint32_t ends[2];
    double length;
} DeckSpan;

typedef struct {
    Arena *arena;
    ARRAY(DeckNode) nodes;
    Map by_key;
    ARRAY(DeckSpan) spans;
} Network;

static uint32_t node_at(Network *network, Vec2 point, const Terrain *terrain) {
    const uint64_t key = node_key(point);
    if (map_get(&network->by_key, key) == NO_INDEX) {
        map_put(network->arena, &network->by_key, key, (uint32_t)network->nodes.count);
        PUSH(network->arena, network->nodes,
             (DeckNode){point, terrain_height(terrain, point), .to_abutment = INFINITY});
    }
    return map_get(&network->by_key, key);
}

static Points in_spans(Arena *arena, const Points *line) {
    Points points = {0};
    PUSH(arena, points, line->items[0]);
    for (size_t i = 1; i < line->count; i++) {
        const int count =
            (int)ceil(vec2_distance(line->items[i - 1], line->items[i]) / LONGEST_SPAN);
        for (int k = 1; k <= count; k++) {
            PUSH(arena, points, vec2_mix(line->items[i - 1], line->items[i], (double)k / count));
        }
    }
    return points;
}

// Marks the span's ends as abutments where a way on the ground shares them, and lifts them where
// one passes under it.
static void meet_ways(Network *network, const GroundMap *map, const DeckSpan *span, double headroom,
                      Indices *found) {
    DeckNode *ends[] = {&network->nodes.items[span->ends[0]], &network->nodes.items[span->ends[1]]};
    district_find(network->arena, &map->segment_tree, box_of_places(ends[0]->at, ends[1]->at), 0,
                  found);
    for (size_t i = 0; i < found->count; i++) {
        const Vec2 *way = segment_ends(map, &map->segments.items[found->items[i]]);
        bool joins = false;
        for (int k = 0; k < 4; k++) {
            const bool is_shared = node_key(ends[k / 2]->at) == node_key(way[k % 2]);
            ends[k / 2]->to_abutment = is_shared ? 0 : ends[k / 2]->to_abutment;
            joins |= is_shared;
        }
        if (!joins &&
            ray_to_segment(ends[0]->at, vec2_sub(ends[1]->at, ends[0]->at), way[0], way[1]) <= 1) {
            ends[0]->lift = greater(ends[0]->lift, headroom);
            ends[1]->lift = greater(ends[1]->lift, headroom);
        }
    }
}

// One round: each free node goes toward the line between its neighbours, but not below the ground,
// and lifts and distances spread by one span.
static void relax(Network *network, const double *ground) {
    DeckNode *nodes = network->nodes.items;
    for (const DeckSpan *span = network->spans.items;
         span < network->spans.items + network->spans.count; span++) {
        for (int k = 0; k < 2; k++) {
            DeckNode *own = &nodes[span->ends[k]];
            const DeckNode *other = &nodes[span->ends[1 - k]];
            own->pull += 1 / span->length;
            own->pulled += other->height / span->length;
            own->to_abutment = lesser(own->to_abutment, other->to_abutment + span->length);
            own->lift = greater(own->lift, other->lift - RAMP / 3 * span->length);
        }
    }
    for (size_t i = 0; i < network->nodes.count; i++) {
        if (nodes[i].to_abutment > 0 && nodes[i].pull > 0) {
            nodes[i].height =
                greater((nodes[i].height + 3 * nodes[i].pulled / nodes[i].pull) / 4, ground[i]);
        }
        nodes[i].pull = nodes[i].pulled = 0;
    }
}

void bridges_raise(Arena *arena, GroundMap *map, const Terrain *terrain) {
    Network network = {arena};
    Indices found = {0};
    for (GroundFeature *it = map->features.items;
         it && it < map->features.items + map->features.count; it++) {
        if (!feature_is_bridge(it)) {
            continue;
        }
        it->line = in_spans(arena, &it->line);
        for (size_t i = 1; i < it->line.count; i++) {
            const Vec2 *ends = &it->line.items[i - 1];
            const DeckSpan span = {
                {node_at(&network, ends[0], terrain), node_at(&network, ends[1], terrain)},
                vec2_distance(ends[0], ends[1])};
            PUSH(arena, network.spans, span);
            meet_ways(&network, map, &span, it->sizes[SIZE_HEIGHT], &found);
        }
    }
    double *ground = NEW_UNSET(arena, double, network.nodes.count);
    for (size_t i = 0; i < network.nodes.count; i++) {
        ground[i] = network.nodes.items[i].height;
    }
    for (int round = 0; round < ROUNDS && network.spans.count; round++) {
        relax(&network, ground);
    }
    for (GroundFeature *it = map->features.items;
         it && it < map->features.items + map->features.count; it++) {
        it->deck_heights = feature_is_bridge(it) ? NEW_UNSET(arena, double, it->line.count) : NULL;
        for (size_t i = 0; it->deck_heights && i < it->line.count; i++) {
            const uint32_t index = node_at(&network, it->line.items[i], terrain);
            const DeckNode *node = &network.nodes.items[index];
            it->deck_heights[i] = clamped(ground[index] + node->lift, node->height,
                                          node->height + RAMP * node->to_abutment);
        }
    }
}

// From the middle line to the left edge at a point, for a half width of 1, so that lengths meet in
// a mitre.
static Vec2 mitre_at(const Points *line, size_t i) {
    const Vec2 before = vec2_unit(vec2_sub(line->items[i ? i : 1], line->items[i ? i - 1 : 0]));
    const Vec2 after =
        i + 1 < line->count ? vec2_unit(vec2_sub(line->items[i + 1], line->items[i])) : before;
    return vec2_scale(vec2_left(vec2_add(before, after)),
                      1 / greater(1 + vec2_dot(before, after), 1));
}

static void add_span(Layout *layout, const GroundFeature *bridge, size_t i) {
    const Vec2 *ends = &bridge->line.items[i];
    const double half = bridge->sizes[SIZE_WIDTH] / 2 + bridge->sizes[SIZE_PAVEMENT];
    const Vec2 along = vec2_unit(vec2_sub(ends[1], ends[0]));
    const Vec2 mitres[] = {mitre_at(&bridge->line, i), mitre_at(&bridge->line, i + 1)};
    Vec2 corners[] = {vec2_step(ends[0], mitres[0], -half), vec2_step(ends[1], mitres[1], -half),
                      vec2_step(ends[1], mitres[1], half), vec2_step(ends[0], mitres[0], half)};
    Polygon deck = polygon_of_ring(layout->arena, (Points){corners, COUNT_OF(corners)});
    if (!polygon_is_sound(&deck)) {
        deck = strip_along(layout->arena, ends[0], ends[1], -half, half);
    }
    const Label label = {GROUND_BRIDGE,
                         bridge,
                         NULL,
                         bridge->key,
                         polygon_extent(&deck, along),
                         bridge->sizes[SIZE_WIDTH]};
    GroundShape *shape = start_surface(layout, &label, &deck);
    if (!shape) {
        return;
    }
    const Vec2 slope = vec2_scale(along, (bridge->deck_heights[i + 1] - bridge->deck_heights[i]) /
                                             vec2_distance(ends[0], ends[1]));
    const Incline incline = {
        bridge->deck_heights[i] - vec2_dot(slope, vec2_sub(ends[0], layout->corner)), slope};
    shape->deck = CLONE(layout->arena, Incline, &incline, 1);
    shape_give(layout, shape, GIVEN_NUMBER, (double)i);
    shape_give_surface(layout, shape, GIVEN_ON,
                       layout_label_at(layout, vec2_mix(ends[0], ends[1], 0.5))->symbol);
}

void add_bridges(Layout *layout) {
    const Indices features = layout_features(layout, 0);
    for (size_t f = 0; f < features.count; f++) {
        const GroundFeature *bridge = &layout->map->features.items[features.items[f]];
        for (size_t i = 0; bridge->deck_heights && i + 1 < bridge->line.count; i++) {
            if (layout_owns(layout,
                            vec2_mix(bridge->line.items[i], bridge->line.items[i + 1], 0.5))) {
                add_span(layout, bridge, i);
            }
        }
    }
}
