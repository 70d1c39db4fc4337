#include "osm/building_finder.h"

#include "osm/tags.h"

static double outer_area(const Polygon *polygon) {
    return fabs(ring_area(polygon->points.items, polygon->rings.items[0].count));
}

static const Polygon *largest_of(const Polygons *polygons) {
    const Polygon *largest = polygons->items;
    double most = 0;
    for (size_t i = 0; i < polygons->count; i++) {
        const double area = outer_area(&polygons->items[i]);
        largest = area > most ? &polygons->items[i] : largest;
        most = greater(area, most);
    }
    return largest;
}

// The middle of the longest stretch that the polygon has of the parallel through its centre.
static Vec2 inner_point(Arena *arena, const Polygon *polygon) {
    const double y = -box_centre(polygon_bounds(polygon)).z;
    Numbers crossings = {0};
    for (size_t r = 0; r < polygon->rings.count; r++) {
        const Ring ring = polygon->rings.items[r];
        for (uint32_t i = 0; i < ring.count; i++) {
            const Vec2 a = polygon->points.items[ring.first + i];
            const Vec2 b = polygon->points.items[ring.first + (i + 1) % ring.count];
            if ((a.y > y) != (b.y > y)) {
                PUSH(arena, crossings, a.x + (y - a.y) * (b.x - a.x) / (b.y - a.y));
            }
        }
    }
    SORT(crossings, compare_numbers);
    Vec2 point = polygon->points.items[0];
    double longest = 0;
    for (size_t i = 1; i < crossings.count; i += 2) {
        const double length = crossings.items[i] - crossings.items[i - 1];
        point = length > longest ? (Vec2){crossings.items[i] - length / 2, y} : point;
        longest = greater(length, longest);
    }
    return point;
}

static void build_tree(BuildingFinder *finder) {
    Arena *arena = finder->drafts->assembly->work;
    Boxes boxes = {0};
    for (size_t i = 0; i < finder->drafts->list.count; i++) {
        Draft *draft = &finder->drafts->list.items[i];
        const Feature *feature = &draft->feature;
        if (feature->polygons.count && tag_is_set(&feature->fields, "building") &&
            !tag_is(&feature->fields, "location", "underground")) {
            Box box = box_empty();
            for (size_t p = 0; p < feature->polygons.count; p++) {
                box = box_union(box, polygon_bounds(&feature->polygons.items[p]));
            }
            PUSH(arena, finder->buildings, draft);
            PUSH(arena, boxes, box);
        }
    }
    finder->tree = box_tree_build(arena, boxes.items, boxes.count);
    finder->is_built = true;
}

Draft *find_building_at(BuildingFinder *finder, const Polygons *polygons) {
    Arena *arena = finder->drafts->assembly->work;
    if (!polygons->count) {
        return NULL;
    }
    if (!finder->is_built) {
        build_tree(finder);
    }
    const Polygon *largest = largest_of(polygons);
    const Vec2 point = inner_point(arena, largest);
    const double least = outer_area(largest) / 2;
    box_tree_find(arena, &finder->tree, &(Box){vec3_from_map(point, 0), vec3_from_map(point, 0)},
                  &finder->found);
    SORT(finder->found, compare_indices);
    Draft *best = NULL;
    double smallest = INFINITY;
    for (size_t i = 0; i < finder->found.count; i++) {
        Draft *draft = finder->buildings.items[finder->found.items[i]];
        for (size_t p = 0; !draft->is_gathered && p < draft->feature.polygons.count; p++) {
            const Polygon *polygon = &draft->feature.polygons.items[p];
            const double area = outer_area(polygon);
            if (area >= least && area < smallest && polygon_contains(polygon, point)) {
                best = draft;
                smallest = area;
            }
        }
    }
    return best;
}
