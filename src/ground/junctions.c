#include "ground/junctions.h"

#include "base/hash.h"
#include "base/map.h"

// A junction reaches so many metres beyond the side of the street that is met.
static const double CORNER_ROOM = 2.5;

typedef struct {
    unsigned arms;
    double widths[2]; // of the two widest streets
} Node;

typedef struct {
    ARRAY(Node) list;
    Map by_key;
} Nodes;

uint64_t node_key(Vec2 point) {
    return hash_pair((uint64_t)llround(point.x * 100), (uint64_t)llround(point.y * 100));
}

static void count_arms(Arena *arena, const GroundFeature *street, Nodes *nodes) {
    const double width = street->sizes[SIZE_WIDTH];
    for (size_t i = 0; i < street->line.count; i++) {
        const uint64_t key = node_key(street->line.items[i]);
        if (map_get(&nodes->by_key, key) == NO_INDEX) {
            map_put(arena, &nodes->by_key, key, (uint32_t)nodes->list.count);
            PUSH(arena, nodes->list, (Node){0});
        }
        Node *node = &nodes->list.items[map_get(&nodes->by_key, key)];
        node->arms += i && i + 1 < street->line.count ? 2 : 1;
        node->widths[1] = greater(node->widths[1], lesser(node->widths[0], width));
        node->widths[0] = greater(node->widths[0], width);
    }
}

static void add_stretches(Arena *arena, const Nodes *nodes, GroundFeature *street) {
    double along = 0;
    for (size_t i = 0; i < street->line.count; i++) {
        along += i ? vec2_distance(street->line.items[i - 1], street->line.items[i]) : 0;
        const Node *node =
            &nodes->list.items[map_get(&nodes->by_key, node_key(street->line.items[i]))];
        if (node->arms < 3) {
            continue;
        }
        const double reach =
            node->widths[street->sizes[SIZE_WIDTH] == node->widths[0]] / 2 + CORNER_ROOM;
        Stretch stretch = {along - reach, along + reach};
        while (street->junctions.count && LAST(street->junctions).to >= stretch.from) {
            stretch = (Stretch){lesser(stretch.from, LAST(street->junctions).from),
                                greater(stretch.to, LAST(street->junctions).to)};
            street->junctions.count--;
        }
        PUSH(arena, street->junctions, stretch);
    }
}

void junctions_find(Arena *arena, GroundFeature *features, size_t count) {
    Nodes nodes = {0};
    for (size_t i = 0; i < count; i++) {
        if (feature_is_street(&features[i])) {
            count_arms(arena, &features[i], &nodes);
        }
    }
    for (size_t i = 0; i < count; i++) {
        if (feature_is_street(&features[i])) {
            add_stretches(arena, &nodes, &features[i]);
        }
    }
}

bool street_is_at_junction(const GroundFeature *street, double metres_along) {
    for (size_t i = 0; i < street->junctions.count; i++) {
        if (metres_along >= street->junctions.items[i].from &&
            metres_along <= street->junctions.items[i].to) {
            return true;
        }
    }
    return false;
}
