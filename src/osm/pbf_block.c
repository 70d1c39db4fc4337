// The names and numbers of the fields are those of osmformat.proto.
#include "osm/pbf_block.h"

enum { BLOCK_STRINGS = 1, BLOCK_GROUP = 2, GRANULARITY = 17, LAT_OFFSET = 19, LON_OFFSET = 20 };
enum { GROUP_NODE = 1, GROUP_DENSE = 2, GROUP_WAY = 3, GROUP_RELATION = 4 };
enum { ID = 1, KEYS = 2, VALUES = 3, INFO = 4, DENSE_INFO = 5, FIELD_COUNT = 11 };
enum { NODE_LAT = 8, NODE_LON = 9, DENSE_TAGS = 10 };
enum { WAY_NODES = 8, WAY_LAT = 9, WAY_LON = 10 };
enum { MEMBER_ROLES = 8, MEMBER_IDS = 9, MEMBER_TYPES = 10 };
enum { INFO_VERSION = 1, INFO_VISIBLE = 6 };

typedef struct {
    OsmScan *scan;
    Strings strings;
    int64_t granularity, lat_offset, lon_offset; // in nanodegrees
    OsmElement element;                          // its arrays are used again and again
} Block;

// A message's fields by their numbers. Those that are absent are empty.
typedef struct {
    Wire field[FIELD_COUNT];
} Message;

static Message message_of(Wire wire) {
    Message message;
    for (size_t i = 0; i < FIELD_COUNT; i++) {
        message.field[i] = wire_empty(wire);
    }
    for (WireField field; wire_field(&wire, &field);) {
        if (field.number < FIELD_COUNT) {
            // A list in several pieces, which no known writer makes, must not be half read.
            *wire.is_damaged |= wire_size(message.field[field.number]) > 0;
            message.field[field.number] = field.bytes;
        }
    }
    return message;
}

static const char *string_at(const Block *block, const Wire *wire, uint64_t index) {
    *wire->is_damaged |= index >= block->strings.count;
    return index < block->strings.count ? block->strings.items[index] : "";
}

static const char *next_string(const Block *block, Wire *wire) {
    return string_at(block, wire, wire_varint(wire));
}

static int64_t nanodegrees(const Block *block, int64_t offset, int64_t value) {
    int64_t result = 0;
    return __builtin_mul_overflow(value, block->granularity, &result) ||
                   __builtin_add_overflow(result, offset, &result)
               ? INT64_MAX
               : result;
}

// `sums` are the running longitude and latitude.
static Location next_location(const Block *block, Wire *lons, Wire *lats, int64_t sums[2]) {
    return location_from_nanodegrees(
        nanodegrees(block, block->lon_offset, wire_delta(lons, &sums[0])),
        nanodegrees(block, block->lat_offset, wire_delta(lats, &sums[1])));
}

// `info` is an element's own, or the columns of dense nodes.
static OsmElement *start_element(Block *block, int64_t id, Message *info) {
    OsmElement *element = &block->element;
    Wire *versions = &info->field[INFO_VERSION];
    Wire *visible = &info->field[INFO_VISIBLE];
    const int64_t version = wire_has_more(versions) ? (int64_t)wire_varint(versions) : 0;
    element->id = id;
    element->version = version > 0 ? version : 0;
    element->is_deleted = wire_has_more(visible) && !wire_varint(visible);
    element->tags.count = element->nodes.count = 0;
    element->locations.count = element->members.count = 0;
    return element;
}

static size_t item_count(const OsmElement *element) {
    return element->tags.count + element->nodes.count + element->members.count;
}

static bool has_room(const OsmElement *element) {
    return item_count(element) <= OSM_MOST_ITEMS;
}

static bool deliver(Block *block, const Wire *wire) {
    OsmElement *element = &block->element;
    element->is_misplaced = element->type == OSM_NODE && !location_is_known(element->at);
    return *wire->is_damaged || (osm_scan_check_count(block->scan, item_count(element), 0) &&
                                 osm_scan_deliver(block->scan, element, 0));
}

static bool read_dense_nodes(Block *block, Wire wire) {
    Message dense = message_of(wire);
    Message info = message_of(dense.field[DENSE_INFO]);
    Wire *tags = &dense.field[DENSE_TAGS];
    int64_t id = 0;
    int64_t sums[2] = {0};
    while (wire_has_more(&dense.field[ID])) {
        OsmElement *node = start_element(block, wire_delta(&dense.field[ID], &id), &info);
        node->at = next_location(block, &dense.field[NODE_LON], &dense.field[NODE_LAT], sums);
        while (wire_has_more(tags) && has_room(node)) {
            const uint64_t key = wire_varint(tags);
            if (!key) {
                break;
            }
            osm_add_tag(&block->scan->scratch, node, string_at(block, tags, key),
                        next_string(block, tags));
        }
        if (!deliver(block, &wire)) {
            return false;
        }
    }
    return true;
}

static void read_way_nodes(Block *block, Message *message) {
    Arena *arena = &block->scan->scratch;
    OsmElement *way = &block->element;
    const bool has_locations = wire_has_more(&message->field[WAY_LAT]);
    int64_t id = 0;
    int64_t sums[2] = {0};
    while (wire_has_more(&message->field[WAY_NODES]) && has_room(way)) {
        PUSH(arena, way->nodes, wire_delta(&message->field[WAY_NODES], &id));
        if (has_locations) {
            PUSH(arena, way->locations,
                 next_location(block, &message->field[WAY_LON], &message->field[WAY_LAT], sums));
        }
    }
}

static void read_members(Block *block, Message *message) {
    Wire *ids = &message->field[MEMBER_IDS];
    int64_t id = 0;
    while (wire_has_more(ids) && has_room(&block->element)) {
        const uint64_t type = wire_varint(&message->field[MEMBER_TYPES]);
        const char *role = next_string(block, &message->field[MEMBER_ROLES]);
        *ids->is_damaged |= type >= OSM_TYPES;
        PUSH(&block->scan->scratch, block->element.members,
             (OsmMember){(OsmType)(type % OSM_TYPES), wire_delta(ids, &id), role});
    }
}

static bool read_element(Block *block, Wire wire) {
    Message message = message_of(wire);
    Message info = message_of(message.field[INFO]);
    const OsmType type = block->element.type;
    const int64_t id = type == OSM_NODE ? wire_signed(&message.field[ID])
                                        : (int64_t)wire_varint(&message.field[ID]);
    OsmElement *element = start_element(block, id, &info);
    while (wire_has_more(&message.field[KEYS]) && has_room(element)) {
        osm_add_tag(&block->scan->scratch, element, next_string(block, &message.field[KEYS]),
                    next_string(block, &message.field[VALUES]));
    }
    if (type == OSM_NODE) {
        element->at = next_location(block, &message.field[NODE_LON], &message.field[NODE_LAT],
                                    (int64_t[2]){0});
    } else if (type == OSM_WAY) {
        read_way_nodes(block, &message);
    } else {
        read_members(block, &message);
    }
    return deliver(block, &wire);
}

// OSM_TYPES for what is no element.
static OsmType type_in_group(uint64_t field) {
    switch (field) {
    case GROUP_NODE:
    case GROUP_DENSE:
        return OSM_NODE;
    case GROUP_WAY:
        return OSM_WAY;
    case GROUP_RELATION:
        return OSM_RELATION;
    default:
        return OSM_TYPES;
    }
}

static bool read_group(Block *block, Wire group) {
    for (WireField field; wire_field(&group, &field);) {
        if (type_in_group(field.number) == block->element.type &&
            !(field.number == GROUP_DENSE ? read_dense_nodes : read_element)(block, field.bytes)) {
            return false;
        }
    }
    return true;
}

static bool read_strings(Block *block, Wire table) {
    Arena *arena = &block->scan->scratch;
    for (WireField field; wire_field(&table, &field);) {
        if (!osm_scan_check_text(block->scan, wire_size(field.bytes), 0)) {
            return false;
        }
        PUSH(arena, block->strings, osm_text(arena, field.bytes.at, wire_size(field.bytes)));
    }
    return true;
}

static unsigned types_in(Wire group) {
    unsigned types = 0;
    for (WireField field; wire_field(&group, &field);) {
        types |= 1U << type_in_group(field.number);
    }
    return types;
}

bool pbf_read_block(OsmScan *scan, Wire block, unsigned *types) {
    Block reading = {scan, .granularity = 100, .element.type = scan->type};
    Wire strings = wire_empty(block);
    WireField field;
    // The scale comes after the groups that it applies to.
    for (Wire rest = block; wire_field(&rest, &field);) {
        if (field.number == BLOCK_STRINGS) {
            strings = field.bytes;
        } else if (field.number == BLOCK_GROUP) {
            *types |= types_in(field.bytes);
        } else if (field.number == GRANULARITY) {
            reading.granularity = (int64_t)field.value;
        } else if (field.number == LAT_OFFSET) {
            reading.lat_offset = (int64_t)field.value;
        } else if (field.number == LON_OFFSET) {
            reading.lon_offset = (int64_t)field.value;
        }
    }
    if (!(*types & 1U << scan->type)) {
        return true;
    }
    bool read = read_strings(&reading, strings);
    while (read && wire_field(&block, &field)) {
        read = field.number != BLOCK_GROUP || read_group(&reading, field.bytes);
    }
    return read;
}
