// What OpenStreetMap's tags say of a building's geometry, in any format that has such fields.
#include "source/footprint.h"

#include "geom/triangulate.h"

bool is_building_part(const Fields *fields) {
    return field_is_set(fields, "building:part") && !field_is_set(fields, "building");
}

double rough_height(const Fields *fields) {
    const double height = field_number(fields, "height");
    return height > 0 ? height : 3 * greater(field_number(fields, "building:levels"), 0);
}

// A negative layer alone only says that something else passes over it.
bool is_underground(const Fields *fields) {
    const bool only_cellars = field_number(fields, "building:levels:underground") > 0 &&
                              field_is(fields, "building:levels", "0");
    return field_is(fields, "location", "underground") ||
           field_is(fields, "parking", "underground") || only_cellars ||
           (field_number(fields, "layer") < 0 && rough_height(fields) == 0 &&
            field_is_set(fields, "tunnel"));
}

static bool holds(const Footprint *building, Vec2 point) {
    for (size_t i = 0; i < building->shape.polygons.count; i++) {
        const Polygon *polygon = &building->shape.polygons.items[i];
        if (polygon_contains(polygon, point)) {
            return true;
        }
    }
    return false;
}

static bool is_better_whole(const Footprint *building, const Footprint *best) {
    const double excess =
        best ? polygons_area(&building->shape.polygons) - polygons_area(&best->shape.polygons) : -1;
    return excess < 0 || (excess == 0 && compare_strings(&building->id, &best->id) < 0);
}

static int compare_by_id(const void *left, const void *right) {
    return compare_strings(&(*(const Footprint *const *)left)->id,
                           &(*(const Footprint *const *)right)->id);
}

void assign_parts(Arena *arena, Footprints *footprints) {
    ARRAY(Footprint *) buildings = {0};
    ARRAY(Box) boxes = {0};
    for (size_t i = 0; i < footprints->count; i++) {
        Footprint *footprint = &footprints->items[i];
        for (size_t p = 0;
             !is_building_part(&footprint->feature->fields) && p < footprint->shape.polygons.count;
             p++) {
            PUSH(arena, buildings, footprint);
            PUSH(arena, boxes, polygon_bounds(&footprint->shape.polygons.items[p]));
        }
    }
    const BoxTree tree = box_tree_build(arena, boxes.items, boxes.count);
    Indices found = {0};
    for (size_t i = 0; i < footprints->count; i++) {
        Footprint *part = &footprints->items[i];
        if (!is_building_part(&part->feature->fields) || !part->shape.polygons.count) {
            continue;
        }
        const Vec2 point = polygon_inner_point(arena, &part->shape.polygons.items[0]);
        box_tree_find(arena, &tree, &(Box){vec3_from_map(point, 0), vec3_from_map(point, 0)},
                      &found);
        Footprint *whole = NULL;
        for (size_t f = 0; f < found.count; f++) {
            Footprint *building = buildings.items[found.items[f]];
            whole = holds(building, point) && is_better_whole(building, whole) ? building : whole;
        }
        part->whole = whole;
        if (whole) {
            PUSH(arena, whole->parts, part);
        }
    }
    for (size_t i = 0; i < footprints->count; i++) {
        SORT(footprints->items[i].parts, compare_by_id);
    }
}

static double rough_base(const Fields *fields) {
    return greater(field_number(fields, "min_height"),
                   3 * field_number(fields, "building:min_level"));
}

Polygons part_beside_taller(Arena *arena, Geos *geos, const Footprint *part) {
    const Fields *own = &part->feature->fields;
    const double height = rough_height(own);
    if (height <= 0 || (field_value(own, "roof:shape") && !field_is(own, "roof:shape", "flat"))) {
        return part->shape.polygons;
    }
    Polygons taller = {0};
    bool earlier = true;
    for (size_t i = 0; i < part->whole->parts.count; i++) {
        const Footprint *other = part->whole->parts.items[i];
        const Fields *fields = &other->feature->fields;
        const double lead =
            rough_height(fields) - greater(field_number(fields, "roof:height"), 0) - height;
        earlier &= other != part;
        for (size_t p = 0; (lead > 0 || (lead == 0 && earlier)) &&
                           rough_base(fields) <= rough_base(own) && p < other->shape.polygons.count;
             p++) {
            PUSH(arena, taller, other->shape.polygons.items[p]);
        }
    }
    return taller.count ? polygons_subtract(arena, geos, &part->shape.polygons, &taller, 0.1)
                        : part->shape.polygons;
}

// By OSM's rule the parts replace the outline. But mappers often draw only the tower or the dome,
// and then the rest is still there.
Polygons outline_beside_parts(Arena *arena, Geos *geos, const Footprint *building) {
    const Polygons *outline = &building->shape.polygons;
    if (field_is_set(&building->feature->fields, "building:part")) {
        return *outline;
    }
    Polygons all = {0};
    Polygons grounded = {0};
    for (size_t i = 0; i < building->parts.count; i++) {
        const Footprint *part = building->parts.items[i];
        const bool raised = rough_base(&part->feature->fields) > 0;
        for (size_t p = 0; p < part->shape.polygons.count; p++) {
            PUSH(arena, all, part->shape.polygons.items[p]);
            if (!raised) {
                PUSH(arena, grounded, part->shape.polygons.items[p]);
            }
        }
    }
    const Polygons bare = polygons_subtract(arena, geos, outline, &all, 2);
    if (polygons_area(&bare) < 0.35 * polygons_area(outline)) {
        return (Polygons){0};
    }
    return grounded.count ? polygons_subtract(arena, geos, outline, &grounded, 2) : *outline;
}
