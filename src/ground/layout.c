#include "ground/layout.h"

#include "base/hash.h"
#include "ground/clip.h"
#include "ground/junctions.h"

static Indices find_in(Layout *layout, const BoxTree *tree, double margin) {
    Indices found = {0};
    district_find(layout->arena, tree, layout->reach, margin, &found);
    return found;
}

Indices layout_features(Layout *layout, double margin) {
    return find_in(layout, &layout->map->feature_tree, margin);
}

Indices layout_segments(Layout *layout, double margin) {
    return find_in(layout, &layout->map->segment_tree, margin);
}

typedef struct {
    const char *id; // first, for compare_strings
    uint32_t site;
} NamedSite;

// By id, which unlike the index does not depend on the order of the file.
Indices layout_sites(Layout *layout, double margin) {
    const District *district = layout->sites.district;
    const Indices found = find_in(layout, &district->site_tree, margin);
    NamedSite *named = NEW_UNSET(layout->arena, NamedSite, found.count);
    for (size_t i = 0; i < found.count; i++) {
        named[i] = (NamedSite){district->sites[found.items[i]].id, found.items[i]};
    }
    array_sort(named, found.count, sizeof *named, compare_strings);
    for (size_t i = 0; i < found.count; i++) {
        found.items[i] = named[i].site;
    }
    return found;
}

const Label *label_new(Layout *layout, Label label) {
    return CLONE(layout->arena, Label, &label, 1);
}

void layout_paint(Layout *layout, Layer layer) {
    const Polygons whole = layer.polygons;
    layer.polygons = (Polygons){0};
    for (size_t i = 0; i < whole.count; i++) {
        const Polygon clipped = polygon_within_box(layout->arena, &whole.items[i], layout->reach);
        if (clipped.rings.count) {
            PUSH(layout->arena, layer.polygons, clipped);
        }
    }
    if (layer.polygons.count) {
        PUSH(layout->arena, layout->layers, layer);
    }
}

static int highest_first(const void *left, const void *right) {
    const Layer *a = left;
    const Layer *b = right;
    if (a->rank != b->rank) {
        return a->rank > b->rank ? -1 : 1;
    }
    const int order = compare_numbers(&b->precedence, &a->precedence);
    return order ? order : compare_keys(&a->label->key, &b->label->key);
}

void layout_index_layers(Layout *layout) {
    SORT(layout->layers, highest_first);
    Box *boxes = NEW_UNSET(layout->arena, Box, layout->layers.count);
    for (size_t i = 0; i < layout->layers.count; i++) {
        const Polygons *polygons = &layout->layers.items[i].polygons;
        boxes[i] = box_empty();
        for (size_t p = 0; p < polygons->count; p++) {
            boxes[i] = box_union(boxes[i], polygon_bounds(&polygons->items[p]));
        }
    }
    layout->layer_tree = box_tree_build(layout->arena, boxes, layout->layers.count);
}

NearestWay layout_nearest_way(Layout *layout, Vec2 point, double reach, bool streets_only) {
    const GroundMap *map = layout->map;
    NearestWay nearest = {.distance = reach};
    district_find(layout->arena, &map->segment_tree, box_of_places(point, point), reach,
                  &layout->found);
    for (size_t i = 0; i < layout->found.count; i++) {
        const WaySegment *segment = &map->segments.items[layout->found.items[i]];
        const GroundFeature *way = segment_way(map, segment);
        const Vec2 *ends = segment_ends(map, segment);
        const Vec2 on = segment_nearest(ends[0], ends[1], point);
        const double distance = vec2_distance(on, point) - way->sizes[SIZE_WIDTH] / 2;
        if (distance < nearest.distance && (!streets_only || way->use == USE_AS_STREET)) {
            nearest = (NearestWay){segment, on, distance};
        }
    }
    return nearest;
}

// One layer holds all carriageways. Each spot of it belongs to the street that it lies deepest in.
static const Label *street_label_at(Layout *layout, Vec2 point, const Label *otherwise) {
    const NearestWay nearest = layout_nearest_way(layout, point, 2 * LAYOUT_MARGIN, true);
    if (!nearest.segment) {
        return otherwise;
    }
    const GroundFeature *street = segment_way(layout->map, nearest.segment);
    const double along =
        nearest.segment->start +
        vec2_distance(segment_ends(layout->map, nearest.segment)[0], nearest.point);
    const GroundSymbol symbol =
        street_is_at_junction(street, along) ? GROUND_JUNCTION : GROUND_STREET;
    const uint64_t key = hash_pair(street->key, symbol);
    if (map_get(&layout->street_label_keys, key) == NO_INDEX) {
        map_put(layout->arena, &layout->street_label_keys, key,
                (uint32_t)layout->street_labels.count);
        PUSH(layout->arena, layout->street_labels,
             label_new(layout, (Label){symbol, street, NULL, key, street->frame,
                                       street->sizes[SIZE_WIDTH]}));
    }
    return layout->street_labels.items[map_get(&layout->street_label_keys, key)];
}

static bool layer_contains(const Layer *layer, Vec2 point) {
    for (size_t i = 0; i < layer->polygons.count; i++) {
        if (polygon_contains(&layer->polygons.items[i], point)) {
            return true;
        }
    }
    return false;
}

const Label *layout_label_at(Layout *layout, Vec2 point) {
    static const Label LAND = {GROUND_LAND};
    static const Label SEA = {GROUND_WATER};
    district_find(layout->arena, &layout->layer_tree, box_of_places(point, point), 0,
                  &layout->found);
    const Layer *over_street = NULL;
    const Layer *top = NULL;
    for (size_t i = 0; !top && i < layout->found.count; i++) {
        const Layer *layer = &layout->layers.items[layout->found.items[i]];
        if (layer->only_over_streets) {
            over_street = !over_street && layer_contains(layer, point) ? layer : over_street;
        } else if (layer_contains(layer, point)) {
            top = layer;
        }
    }
    if (top && top->rank == RANK_STREET) {
        return over_street ? over_street->label : street_label_at(layout, point, top->label);
    }
    if ((!top || top->rank < RANK_WATER) && coast_distance(&layout->map->coast, point) < 0) {
        return &SEA;
    }
    return top ? top->label : &LAND;
}

bool layout_is_before_a_door(Layout *layout, Vec2 point, double clearance) {
    const District *district = layout->sites.district;
    district_find(layout->arena, &district->site_tree, box_of_places(point, point), 2 * clearance,
                  &layout->found);
    for (size_t i = 0; i < layout->found.count; i++) {
        const Doors doors = doors_of_site(layout->doors, layout->found.items[i], layout->arena);
        for (const Door *door = doors.items; door && door < doors.items + doors.count; door++) {
            const Vec2 side = vec2_scale(vec2_left(door->outward), door->width / 2);
            if (segment_distance(vec2_sub(door->at, side), vec2_add(door->at, side), point) <
                clearance) {
                return true;
            }
        }
    }
    return false;
}
