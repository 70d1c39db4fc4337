#include "osm/outline.h"

#include "base/number.h"
#include "osm/copies.h"
#include "osm/cut_areas.h"
#include "site/site.h"

#include <inttypes.h>

static const char CUT_OFF[] = "its outline is cut off: the file lacks some of its nodes";

void feature_cut_off(Feature *feature) {
    feature->problem = CUT_OFF;
    feature->is_expected = true;
}

bool feature_is_cut_off(const Feature *feature) {
    return feature->problem == CUT_OFF;
}

bool way_is_closed(const OsmWay *way) {
    if (way->count < 2) {
        return false;
    }
    return way->nodes ? way->nodes[0] == way->nodes[way->count - 1]
                      : location_equal(way->locations[0], way->locations[way->count - 1]);
}

void add_stretches(Arena *arena, RingWay way, RingWays *stretches) {
    for (size_t first = 0, i = 0; i <= way.locations.count; i++) {
        if (i < way.locations.count && location_is_known(way.locations.items[i])) {
            continue;
        }
        if (i - first >= 2) {
            PUSH(arena, *stretches,
                 (RingWay){{way.locations.items + first, i - first}, way.is_inner});
        }
        first = i + 1;
    }
}

Fields fields_of_element(Arena *arena, const char *id_name, int64_t id, const Fields *tags) {
    Fields fields = {0};
    // Projecting a footprint adds two more.
    RESERVE(arena, fields, tags->count + 3);
    PUSH(arena, fields, (Field){id_name, text_format(arena, "%" PRId64, id)});
    for (size_t i = 0; i < tags->count; i++) {
        PUSH(arena, fields, tags->items[i]);
    }
    return fields;
}

static bool is_whole(const Locations *at) {
    return at->count && count_known(at->items, at->count) == at->count;
}

static bool check_size(const Assembly *assembly, size_t nodes, bool is_ground, Feature *feature) {
    const int limit = is_ground ? MOST_AREA_NODES : MOST_FOOTPRINT_VERTICES;
    if (nodes > (size_t)limit) {
        feature->problem =
            text_format(assembly->arena, "it has %zu vertices; the limit is %d", nodes, limit);
    }
    return nodes <= (size_t)limit;
}

Polygons polygons_cloned(Arena *arena, const Polygons *polygons) {
    const Polygons copy = {CLONE(arena, Polygon, polygons->items, polygons->count),
                           polygons->count};
    for (Polygon *it = copy.items; it < copy.items + copy.count; it++) {
        *it = (Polygon){{CLONE(arena, Vec2, it->points.items, it->points.count), it->points.count},
                        {CLONE(arena, Ring, it->rings.items, it->rings.count), it->rings.count}};
    }
    return copy;
}

static void keep_polygons(Arena *arena, const Polygons *polygons, Feature *feature) {
    feature->polygons = polygons_cloned(arena, polygons);
    feature->problem = polygons->count ? NULL : "it has no area";
}

static void close_cut_area(const Assembly *assembly, const RingWays *ways, Feature *feature) {
    RingWays stretches = {0};
    for (size_t i = 0; i < ways->count; i++) {
        add_stretches(assembly->scratch, ways->items[i], &stretches);
    }
    const Polygons polygons = cut_area_closed(assembly->scratch, &stretches);
    if (polygons.count) {
        keep_polygons(assembly->arena, &polygons, feature);
        PUSH(assembly->arena, feature->fields, (Field){"@cut", "yes"});
    } else {
        feature_cut_off(feature);
    }
}

void outline_of_way(const Assembly *assembly, const OsmWay *way, bool may_be_cut,
                    Feature *feature) {
    arena_reset(assembly->scratch);
    if (!check_size(assembly, way->count, may_be_cut, feature)) {
        return;
    }
    const Locations at = way_locations(assembly->scratch, assembly->extract, way);
    if (!is_whole(&at) && may_be_cut) {
        close_cut_area(assembly, &(RingWays){&(RingWay){at}, 1}, feature);
    } else if (!is_whole(&at)) {
        feature_cut_off(feature);
    } else if (at.count < 2 || !location_equal(at.items[0], LAST(at))) {
        feature->problem = "its way is not closed: the last node must be the first again";
    } else {
        const Polygon polygon = polygon_of_locations(assembly->arena, at.items, at.count - 1);
        feature->polygons = (Polygons){CLONE(assembly->arena, Polygon, &polygon, 1), 1, 1};
    }
}

static int compare_member_ids(const void *left, const void *right) {
    return compare_osm_ids(&((const OsmMember *)left)->id, &((const OsmMember *)right)->id);
}

// Of a way that is a member twice, the copy that is no `inner` comes first.
static int compare_members(const void *left, const void *right) {
    const OsmMember *a = left;
    const OsmMember *b = right;
    const int order = compare_member_ids(a, b);
    return order ? order : text_equal(a->role, "inner") - text_equal(b->role, "inner");
}

static OsmMembers distinct_ways(Arena *arena, const OsmMembers *members) {
    OsmMembers ways = {0};
    for (size_t i = 0; i < members->count; i++) {
        if (members->items[i].type == OSM_WAY) {
            PUSH(arena, ways, members->items[i]);
        }
    }
    SORT_UNIQUE(ways, compare_members, compare_member_ids);
    return ways;
}

static size_t count_edges(const OsmExtract *extract, const OsmMembers *ways) {
    size_t edges = 0;
    for (size_t i = 0; i < ways->count; i++) {
        const OsmWay *way = extract_way(extract, ways->items[i].id);
        edges += way && way->count ? way->count - 1 : 0;
    }
    return edges;
}

static void join_whole_ways(const Assembly *assembly, const RingWays *ways, Feature *feature) {
    Polygons rings = {0};
    Location end;
    if (rings_from_ways(assembly->scratch, ways, &rings, &end)) {
        const Polygons polygons = rings_nested(assembly->scratch, &rings);
        keep_polygons(assembly->arena, &polygons, feature);
        return;
    }
    Buffer text = {.arena = assembly->arena};
    buffer_add(&text, "its ways do not join into closed rings: one ends at latitude ");
    buffer_add_fixed(&text, location_degrees(end).y, 7);
    buffer_add(&text, ", longitude ");
    buffer_add_fixed(&text, location_degrees(end).x, 7);
    feature->problem = buffer_text(&text);
}

void outline_of_members(const Assembly *assembly, const OsmMembers *members, bool may_be_cut,
                        Feature *feature) {
    Arena *scratch = assembly->scratch;
    arena_reset(scratch);
    const OsmMembers distinct = distinct_ways(scratch, members);
    if (!check_size(assembly, count_edges(assembly->extract, &distinct), may_be_cut, feature)) {
        return;
    }
    RingWays ways = {0};
    bool is_complete = true;
    for (size_t i = 0; i < distinct.count; i++) {
        const OsmWay *way = extract_way(assembly->extract, distinct.items[i].id);
        const Locations at = way ? way_locations(scratch, assembly->extract, way) : (Locations){0};
        PUSH(scratch, ways, (RingWay){at, text_equal(distinct.items[i].role, "inner")});
        is_complete &= is_whole(&at);
    }
    if (!ways.count) {
        feature->problem = "it is a relation without ways";
    } else if (is_complete) {
        join_whole_ways(assembly, &ways, feature);
    } else if (may_be_cut) {
        close_cut_area(assembly, &ways, feature);
    } else {
        feature_cut_off(feature);
    }
}
