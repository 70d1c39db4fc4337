#include "osm/element.h"

#include "base/encoding.h"
#include "base/number.h"

#include <string.h>

static const char *const TYPE_NAMES[] = {"node", "way", "relation"};

// Halves go away from zero, as in osmium.
static int32_t rounded_steps(int64_t nanodegrees) {
    return (int32_t)((nanodegrees + (nanodegrees < 0 ? -50 : 50)) / 100);
}

Location location_from_nanodegrees(int64_t longitude, int64_t latitude) {
    const int64_t quarter = 90000000000;
    if (longitude < -2 * quarter || longitude > 2 * quarter || latitude < -quarter ||
        latitude > quarter) {
        return NO_LOCATION;
    }
    return (Location){rounded_steps(longitude), rounded_steps(latitude)};
}

// Further digits are cut off. The small term makes up for a double just below its decimal number.
static int64_t whole_nanodegrees(double degrees) {
    return (int64_t)(degrees * 1e9 + copysign(1e-4, degrees));
}

Location location_from_degrees(double longitude, double latitude) {
    return fabs(longitude) < 360 && fabs(latitude) < 360
               ? location_from_nanodegrees(whole_nanodegrees(longitude),
                                           whole_nanodegrees(latitude))
               : NO_LOCATION;
}

size_t count_known(const Location *locations, size_t count) {
    size_t known = 0;
    for (size_t i = 0; locations && i < count; i++) {
        known += location_is_known(locations[i]);
    }
    return known;
}

int compare_locations(const void *left, const void *right) {
    const Location *a = left;
    const Location *b = right;
    return a->x != b->x ? (a->x > b->x) - (a->x < b->x) : (a->y > b->y) - (a->y < b->y);
}

int compare_osm_ids(const void *left, const void *right) {
    const int64_t a = *(const int64_t *)left;
    const int64_t b = *(const int64_t *)right;
    return (a > b) - (a < b);
}

const char *osm_type_name(OsmType type) {
    return TYPE_NAMES[type];
}

OsmType osm_type_named(const char *name) {
    OsmType type = OSM_NODE;
    while (type < OSM_TYPES && !text_equal_nocase(name, TYPE_NAMES[type])) {
        type++;
    }
    return type;
}

bool osm_id_parse(const char *text, int64_t *id) {
    const bool is_negative = *text == '-';
    uint64_t size = 0;
    if (!whole_parse(text + is_negative, &size) || size > INT64_MAX) {
        return false;
    }
    *id = is_negative ? -(int64_t)size : (int64_t)size;
    return true;
}

const char *osm_text(Arena *arena, const void *bytes, size_t size) {
    const char *text = text_trimmed(arena, bytes, size);
    return text_is_utf8(text) ? text
                              : text_to_utf8(arena, (Contents){text, strlen(text)}, "WINDOWS-1252");
}

void osm_add_tag(Arena *arena, OsmElement *element, const char *key, const char *value) {
    if (*key && *value) {
        PUSH(arena, element->tags, (Field){key, value});
    }
}
