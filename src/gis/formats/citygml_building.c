#include "gis/formats/citygml_building.h"

#include "base/json.h"
#include "base/number.h"
#include "gis/solids.h"

#include <string.h>

// Where a polygon stands in a building. The footprint comes from the first of these that has any.
typedef enum { GROUND, LOD0_FOOTPRINT, SHELL, LOD0_ROOF, ROLES } Role;

static const struct {
    const char *element;
    Role role;
} ROLE_OF[] = {
    {"GroundSurface", GROUND}, {"lod0FootPrint", LOD0_FOOTPRINT}, {"lod0RoofEdge", LOD0_ROOF}};

// Chimneys, balconies, rooms and furniture are not the building's mass.
static const char *const LEFT_OUT[] = {"BuildingInstallation",
                                       "IntBuildingInstallation",
                                       "Room",
                                       "BuildingRoom",
                                       "ImplicitGeometry",
                                       "appearance",
                                       "address"};

typedef ARRAY(const xmlNode *) Nodes;

typedef struct {
    Arena *arena;
    CityAxes axes;
    const xmlNode *element;
    Polygons faces[ROLES];
    double lowest, highest; // without LOD 0, which is often drawn at 0
    Nodes *parts;
} Body;

static bool is_named(const xmlNode *node, const char *name) {
    return node->type == XML_ELEMENT_NODE && text_equal((const char *)node->name, name);
}

// NULL unless it holds text and nothing else. Entities are not expanded.
static const char *text_within(const xmlNode *child) {
    const bool is_text = child && !child->next &&
                         (child->type == XML_TEXT_NODE || child->type == XML_CDATA_SECTION_NODE);
    return is_text ? (const char *)child->content : NULL;
}

const char *gml_attribute(const xmlNode *element, const char *name) {
    for (const xmlAttr *it = element->properties; it; it = it->next) {
        if (text_equal((const char *)it->name, name)) {
            return text_within(it->children);
        }
    }
    return NULL;
}

static const char *child_text(const xmlNode *element, const char *name) {
    for (const xmlNode *child = element->children; child; child = child->next) {
        if (is_named(child, name)) {
            return text_within(child->children);
        }
    }
    return NULL;
}

static void add_positions(Body *body, const xmlNode *list, Role role, Points *points) {
    const char *dimension = gml_attribute(list, "srsDimension");
    const size_t size = dimension && text_equal(dimension, "2") ? 2 : 3;
    const char *at = text_within(list->children);
    double numbers[3] = {0};
    for (size_t i = 0; at; i++) {
        at += strspn(at, " \t\r\n,");
        if (!number_scan(&at, &numbers[i % size])) {
            return;
        }
        if (i % size == 1) {
            const int east = body->axes.is_northing_first;
            PUSH(body->arena, *points, (Vec2){numbers[east], numbers[1 - east]});
        } else if (i % size == 2 && (role == GROUND || role == SHELL)) {
            body->lowest = fmin(body->lowest, numbers[2]);
            body->highest = fmax(body->highest, numbers[2]);
        }
    }
}

static void add_rings(Body *body, const xmlNode *element, Role role, Polygon *face) {
    Points points = {0};
    for (const xmlNode *child = element->children; child; child = child->next) {
        if (is_named(child, "posList") || is_named(child, "pos") ||
            is_named(child, "coordinates")) {
            add_positions(body, child, role, &points);
        } else if (child->type == XML_ELEMENT_NODE) {
            add_rings(body, child, role, face);
        }
    }
    if (points.count >= 3) {
        polygon_add_ring(body->arena, face, points.items, points.count);
    }
}

static bool is_left_out(const xmlNode *node) {
    bool left_out = node->type != XML_ELEMENT_NODE;
    for (size_t i = 0; i < COUNT_OF(LEFT_OUT); i++) {
        left_out |= is_named(node, LEFT_OUT[i]);
    }
    return left_out;
}

// An xlink only repeats a polygon that stands elsewhere in the building, so none is followed.
static void collect_faces(Body *body, const xmlNode *element, Role role) {
    for (size_t i = 0; i < COUNT_OF(ROLE_OF); i++) {
        role = is_named(element, ROLE_OF[i].element) ? ROLE_OF[i].role : role;
    }
    for (const xmlNode *child = element->children; child; child = child->next) {
        if (is_named(child, "BuildingPart")) {
            PUSH(body->arena, *body->parts, child);
        } else if (is_named(child, "Polygon") || is_named(child, "Triangle") ||
                   is_named(child, "PolygonPatch")) {
            Polygon face = {0};
            add_rings(body, child, role, &face);
            if (face.rings.count) {
                PUSH(body->arena, body->faces[role], face);
            }
        } else if (!is_left_out(child)) {
            collect_faces(body, child, role);
        }
    }
}

static const Polygons *footprint_faces(const Body *body) {
    Role role = GROUND;
    while (role + 1 < ROLES && !body->faces[role].count) {
        role++;
    }
    return &body->faces[role];
}

static void add_height(Buffer *json, const Body *body, const xmlNode *measured) {
    double height = 0;
    const char *stated = measured ? text_within(measured->children) : NULL;
    // Some files write -9999 for none.
    if (stated && number_parse(stated, &height) && height > 0) {
        const char *unit = gml_attribute(measured, "uom");
        height *= unit && text_ends_with_nocase(unit, "ft") ? 0.3048 : 1;
    } else {
        height = (body->highest - body->lowest) * body->axes.metres_per_z;
    }
    if (height > 0) {
        json_fixed(json, "measuredHeight", height, 3);
    }
}

// A generic attribute has a name and a value; any other is an element that holds text.
static void add_attributes(Buffer *json, const Body *body) {
    const xmlNode *measured = NULL;
    for (const xmlNode *child = body->element->children; child; child = child->next) {
        if (is_named(child, "measuredHeight")) {
            measured = child;
        } else if (child->type == XML_ELEMENT_NODE) {
            const char *name = gml_attribute(child, "name");
            const char *value = name ? child_text(child, "value") : text_within(child->children);
            if (value) {
                json_string(json, name ? name : (const char *)child->name, value);
            }
        }
    }
    add_height(json, body, measured);
}

static void add_geometry(Buffer *json, const Polygons *polygons, double elevation) {
    enum { DECIMALS = 9 };
    json_open(json, "geometry", '{');
    json_string(json, "type", "MultiPolygon");
    json_open(json, "coordinates", '[');
    for (size_t p = 0; p < polygons->count; p++) {
        const Polygon *polygon = &polygons->items[p];
        json_open(json, NULL, '[');
        for (size_t r = 0; r < polygon->rings.count; r++) {
            const Ring ring = polygon->rings.items[r];
            json_open(json, NULL, '[');
            for (uint32_t i = 0; i < ring.count; i++) {
                const Vec2 point = polygon->points.items[ring.first + i];
                json_fixed_array(json, NULL, (const double[]){point.x, point.y, elevation},
                                 isfinite(elevation) ? 3 : 2, DECIMALS);
            }
            json_close(json, ']');
        }
        json_close(json, ']');
    }
    json_close(json, ']');
    json_close(json, '}');
}

static void add_feature(Buffer *json, const Body *body, const Polygons *faces, double elevation,
                        bool is_part) {
    const Polygons footprint = faces_footprint(body->arena, faces);
    json_open(json, NULL, '{');
    json_string(json, "type", "Feature");
    json_open(json, "properties", '{');
    json_string(json, "gml_id", gml_attribute(body->element, "id"));
    add_attributes(json, body);
    if (is_part) {
        json_string(json, "building:part", "yes");
    }
    json_close(json, '}');
    add_geometry(json, &footprint, elevation);
    json_close(json, '}');
}

void citygml_add_building(Buffer *json, const xmlNode *building, CityAxes axes) {
    Arena *arena = json->arena;
    Nodes elements = {0}; // the building, and then its parts as they are found
    ARRAY(Body) bodies = {0};
    Polygons all_faces = {0};
    double lowest = NAN;
    PUSH(arena, elements, building);
    for (size_t i = 0; i < elements.count; i++) {
        Body body = {arena, axes, elements.items[i], .lowest = NAN, .highest = NAN, &elements};
        collect_faces(&body, body.element, SHELL);
        PUSH(arena, bodies, body);
        lowest = fmin(lowest, body.lowest);
        const Polygons *faces = footprint_faces(&body);
        for (size_t f = 0; f < faces->count; f++) {
            PUSH(arena, all_faces, faces->items[f]);
        }
    }
    for (size_t i = 0; i < bodies.count; i++) {
        const Body *body = &bodies.items[i];
        if (i == 0) {
            add_feature(json, body, &all_faces, lowest, false);
        }
        // A building with parts may have a mass of its own besides.
        if (i > 0 || (bodies.count > 1 && body->highest > body->lowest)) {
            add_feature(json, body, footprint_faces(body), body->lowest, true);
        }
    }
}
