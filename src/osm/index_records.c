#include "osm/index_records.h"

#include "osm/rings.h"

#include <string.h>

enum { IS_EXPECTED = 1, IS_PART = 2, IS_TAGGED_PART = 4, HAS_ID = 8 };

void record_add_text(Buffer *record, const char *text) {
    wire_add_varint(record, text ? strlen(text) + 1 : 0);
    buffer_add(record, text ? text : "");
}

// No more than could still follow, since each item takes a byte.
static size_t next_count(Wire *record) {
    const uint64_t count = wire_varint(record);
    *record->is_damaged |= count > wire_size(*record) + 1;
    return *record->is_damaged ? 0 : count;
}

const char *record_text(Arena *arena, Wire *record) {
    const size_t size = next_count(record);
    if (!size) {
        return NULL;
    }
    record->at += size - 1;
    return text_slice(arena, (const char *)record->at - (size - 1), size - 1);
}

static void add_location(Buffer *record, Location at, Location last) {
    wire_add_signed(record, (int64_t)at.x - last.x);
    wire_add_signed(record, (int64_t)at.y - last.y);
}

static Location next_location(Wire *record, Location last) {
    int64_t x = last.x;
    int64_t y = last.y;
    wire_delta(record, &x);
    wire_delta(record, &y);
    return (Location){(int32_t)x, (int32_t)y};
}

static void add_points(Buffer *record, const Vec2 *points, size_t count) {
    Location last = {0, 0};
    wire_add_varint(record, count);
    for (size_t i = 0; i < count; i++) {
        const Location at = location_from_degrees(points[i].x, points[i].y);
        add_location(record, at, last);
        last = at;
    }
}

static Points next_points(Arena *arena, Wire *record) {
    const size_t count = next_count(record);
    const Points points = {NEW_UNSET(arena, Vec2, count), count, count};
    Location last = {0, 0};
    *record->is_damaged |= !count;
    for (size_t i = 0; i < count; i++) {
        last = next_location(record, last);
        points.items[i] = location_degrees(last);
    }
    return points;
}

static void add_fields(Buffer *record, const Fields *fields) {
    wire_add_varint(record, fields->count);
    for (size_t i = 0; i < fields->count; i++) {
        record_add_text(record, fields->items[i].name);
        record_add_text(record, fields->items[i].value);
    }
}

static Fields next_fields(Arena *arena, Wire *record) {
    Fields fields = {0};
    for (size_t left = next_count(record); left && !*record->is_damaged; left--) {
        const char *name = record_text(arena, record);
        const char *value = record_text(arena, record);
        *record->is_damaged |= !name || !value;
        PUSH(arena, fields, (Field){name, value});
    }
    return fields;
}

void record_add_feature(Buffer *record, const Feature *feature) {
    record_add_text(record, feature->id);
    record_add_text(record, feature->problem);
    record_add_text(record, feature->building_id);
    wire_add_varint(record, IS_EXPECTED * feature->is_expected + IS_PART * feature->is_part);
    wire_add_varint(record, feature->outline_hash);
    add_fields(record, &feature->fields);
    wire_add_varint(record, feature->polygons.count);
    for (size_t p = 0; p < feature->polygons.count; p++) {
        const Polygon *polygon = &feature->polygons.items[p];
        wire_add_varint(record, polygon->rings.count);
        for (size_t r = 0; r < polygon->rings.count; r++) {
            const Ring ring = polygon->rings.items[r];
            add_points(record, polygon->points.items + ring.first, ring.count);
        }
    }
}

static Polygon next_polygon(Arena *arena, Wire *record) {
    Polygon polygon = {0};
    for (size_t left = next_count(record); left && !*record->is_damaged; left--) {
        const Points ring = next_points(arena, record);
        polygon_add_ring(arena, &polygon, ring.items, ring.count);
    }
    *record->is_damaged |= !polygon.rings.count;
    return polygon;
}

Feature record_feature(Arena *arena, Wire *record) {
    Feature feature = {record_text(arena, record), .elevation = NAN};
    feature.problem = record_text(arena, record);
    feature.building_id = record_text(arena, record);
    const uint64_t flags = wire_varint(record);
    feature.is_expected = flags & IS_EXPECTED;
    feature.is_part = flags & IS_PART;
    feature.outline_hash = wire_varint(record);
    feature.fields = next_fields(arena, record);
    for (size_t left = next_count(record); left && !*record->is_damaged; left--) {
        PUSH(arena, feature.polygons, next_polygon(arena, record));
    }
    return feature;
}

void record_add_line(Buffer *record, const LineFeature *line) {
    add_points(record, line->points.items, line->points.count);
    add_fields(record, &line->fields);
}

LineFeature record_line(Arena *arena, Wire *record) {
    const Points points = next_points(arena, record);
    return (LineFeature){points, next_fields(arena, record)};
}

void record_add_extent(Buffer *record, const Points *points, Extent *last) {
    Vec2 low = points->items[0];
    Vec2 high = low;
    for (size_t i = 1; i < points->count; i++) {
        low = (Vec2){lesser(low.x, points->items[i].x), lesser(low.y, points->items[i].y)};
        high = (Vec2){greater(high.x, points->items[i].x), greater(high.y, points->items[i].y)};
    }
    const Extent extent = {location_from_degrees(low.x, low.y),
                           location_from_degrees(high.x, high.y)};
    add_location(record, extent.low, last->low);
    add_location(record, extent.high, extent.low);
    *last = extent;
}

Extent record_extent(Wire *record, Extent *last) {
    last->low = next_location(record, last->low);
    last->high = next_location(record, last->low);
    return *last;
}

void record_add_stub(Buffer *record, const Feature *feature, StubCoding *last) {
    const bool is_tagged_part = field_is_set(&feature->fields, "building:part") &&
                                !field_is_set(&feature->fields, "building");
    wire_add_varint(record, IS_PART * feature->is_part + IS_TAGGED_PART * is_tagged_part +
                                HAS_ID * (feature->id != NULL));
    if (feature->id) {
        size_t shared = 0;
        while (last->id && last->id[shared] && last->id[shared] == feature->id[shared]) {
            shared++;
        }
        wire_add_varint(record, shared);
        wire_add_varint(record, strlen(feature->id + shared));
        buffer_add(record, feature->id + shared);
        last->id = feature->id;
    }
    record_add_text(record, feature->building_id);
    wire_add_varint(record, feature->outline_hash);
    const Points corners = feature_corners(record->arena, feature);
    record_add_extent(record, &corners, &last->extent);
}

static const char *next_id(Arena *arena, Wire *record, const char *last) {
    const uint64_t shared = wire_varint(record);
    const Wire rest = wire_bytes(record);
    if (shared > strlen(last)) {
        *record->is_damaged = true;
        return last;
    }
    char *id = NEW_ARRAY(arena, char, shared + wire_size(rest) + 1);
    memcpy(id, last, shared);
    memcpy(id + shared, rest.at, wire_size(rest));
    return id;
}

Feature record_stub(Arena *arena, Wire *record, StubCoding *last) {
    const uint64_t flags = wire_varint(record);
    Feature stub = {.elevation = NAN, .is_part = flags & IS_PART};
    if (flags & HAS_ID) {
        stub.id = last->id = next_id(arena, record, last->id ? last->id : "");
    }
    if (flags & IS_TAGGED_PART) {
        PUSH(arena, stub.fields, (Field){"building:part", "yes"});
    }
    stub.building_id = record_text(arena, record);
    stub.outline_hash = wire_varint(record);
    const Extent box = record_extent(record, &last->extent);
    const Location corners[] = {
        box.low, {box.high.x, box.low.y}, box.high, {box.low.x, box.high.y}};
    const Polygon polygon = polygon_of_locations(arena, corners, COUNT_OF(corners));
    stub.polygons = (Polygons){CLONE(arena, Polygon, &polygon, 1), 1, 1};
    return stub;
}
