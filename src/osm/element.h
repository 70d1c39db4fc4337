// Nodes, ways and relations, as the parser of every encoding gives them.
#pragma once

#include "feature/fields.h"
#include "geom/vec.h"

// The numbers are those of the PBF format.
typedef enum { OSM_NODE, OSM_WAY, OSM_RELATION, OSM_TYPES } OsmType;

// OSM itself allows 2,000 nodes in a way, 32,000 members, and 255 characters in a text.
enum {
    OSM_MOST_ITEMS = 1000000,
    OSM_MOST_TAGS = 10000,
    OSM_LONGEST_TEXT = 65535,
    OSM_DEEPEST_NESTING = 32
};

// Longitude and latitude in OSM's own steps of 1e-7 degrees. Every encoding is rounded to these, so
// that all give the same doubles.
typedef struct {
    int32_t x, y;
} Location;

typedef ARRAY(Location) Locations;
typedef ARRAY(int64_t) OsmIds;

#define NO_LOCATION ((Location){INT32_MAX, INT32_MAX})

typedef struct {
    OsmType type;
    int64_t id;
    const char *role;
    Locations locations; // of a way, if the file has them here, as Overpass's `out geom` does
} OsmMember;

typedef ARRAY(OsmMember) OsmMembers;

typedef struct {
    OsmType type;
    int64_t id;
    int64_t version; // 0 if the file does not say
    bool is_deleted;
    Fields tags;
    Location at;         // of a node
    bool is_misplaced;   // a node has coordinates, but they are not on the Earth
    OsmIds nodes;        // of a way
    Locations locations; // of those nodes, if the file has them in the way
    OsmMembers members;  // of a relation
} OsmElement;

static inline bool location_is_known(Location at) {
    return at.x != INT32_MAX;
}

static inline bool location_equal(Location a, Location b) {
    return a.x == b.x && a.y == b.y;
}

static inline Vec2 location_degrees(Location at) {
    return (Vec2){at.x / 1e7, at.y / 1e7};
}

// Both give NO_LOCATION for what is not on the Earth, NAN included.
Location location_from_degrees(double longitude, double latitude);
Location location_from_nanodegrees(int64_t longitude, int64_t latitude);
// `locations` may be NULL.
size_t count_known(const Location *locations, size_t count);
// From west to east, and then from south to north.
int compare_locations(const void *left, const void *right);
// For SORT: int64_t, or structs that start with one.
int compare_osm_ids(const void *left, const void *right);

// "node", "way" or "relation".
const char *osm_type_name(OsmType type);
// OSM_TYPES for any other name.
OsmType osm_type_named(const char *name);
// False unless the text is a whole number of 64 bits.
bool osm_id_parse(const char *text, int64_t *id);
// Trimmed. What is not UTF-8 is read as Windows-1252.
const char *osm_text(Arena *arena, const void *bytes, size_t size);
// A tag without a key or a value is left out.
void osm_add_tag(Arena *arena, OsmElement *element, const char *key, const char *value);
