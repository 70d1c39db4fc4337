// The JSON of Overpass and of OSM's API, streamed through yajl.
#include "base/number.h"
#include "osm/parsing.h"

#include <string.h>
#include <yajl/yajl_parse.h>

// What an object or an array is, by its place in the file.
typedef enum {
    IN_NOTHING,
    IN_OTHER,
    IN_ROOT,
    IN_ELEMENTS,
    IN_ELEMENT,
    IN_TAGS,
    IN_NODES,
    IN_MEMBERS,
    IN_MEMBER,
    IN_GEOMETRY,
    IN_POINT,
} Container;

static const struct {
    Container parent;
    const char *key; // NULL within an array
    char bracket;
    Container child;
} LAYOUT[] = {
    {IN_NOTHING, NULL, '{', IN_ROOT},           {IN_ROOT, "elements", '[', IN_ELEMENTS},
    {IN_ELEMENTS, NULL, '{', IN_ELEMENT},       {IN_ELEMENT, "tags", '{', IN_TAGS},
    {IN_ELEMENT, "nodes", '[', IN_NODES},       {IN_ELEMENT, "members", '[', IN_MEMBERS},
    {IN_ELEMENT, "geometry", '[', IN_GEOMETRY}, {IN_MEMBERS, NULL, '{', IN_MEMBER},
    {IN_MEMBER, "geometry", '[', IN_GEOMETRY},  {IN_GEOMETRY, NULL, '{', IN_POINT},
};

typedef struct {
    OsmScan *scan;
    yajl_handle parser;
    Container open[OSM_DEEPEST_NESTING + 1];
    int depth;
    const char *key;
    OsmElement element;
    bool has_id;
    size_t items;
    Vec2 at, point;      // of the node, and of the point of a geometry; NAN until they are read
    Locations *geometry; // of the way or the member
    // Lines are counted only as far as a message needs them.
    const char *chunk;
    size_t counted;
    uint32_t line;
    size_t since_value; // bytes
    bool is_read;
} Parsing;

static uint32_t count_lines(Parsing *parsing, size_t end) {
    for (; parsing->counted < end; parsing->counted++) {
        parsing->line += parsing->chunk[parsing->counted] == '\n';
    }
    return parsing->line;
}

static uint32_t line_of(Parsing *parsing) {
    return parsing->chunk ? count_lines(parsing, yajl_get_bytes_consumed(parsing->parser))
                          : parsing->line;
}

static bool refuse(Parsing *parsing, const char *what) {
    return osm_scan_refuse_damage(parsing->scan, line_of(parsing), what);
}

static bool count_item(Parsing *parsing) {
    return osm_scan_check_count(parsing->scan, ++parsing->items, line_of(parsing));
}

static bool read_id(Parsing *parsing, const char *text, int64_t *id) {
    // Tables of data turn 12 into 12.0.
    if (text_ends_with_nocase(text, ".0")) {
        text = text_slice(&parsing->scan->scratch, text, strlen(text) - 2);
    }
    return osm_id_parse(text, id) ||
           refuse(parsing,
                  text_format(&parsing->scan->scratch, "the id '%.30s' is no whole number", text));
}

static void read_coordinate(const char *key, const char *text, Vec2 *point) {
    const bool is_longitude = text_equal(key, "lon");
    double number = 0;
    if (is_longitude || text_equal(key, "lat")) {
        *(is_longitude ? &point->x : &point->y) = number_parse(text, &number) ? number : INFINITY;
    }
}

static bool read_element_value(Parsing *parsing, const char *key, const char *text) {
    OsmElement *element = &parsing->element;
    if (text_equal(key, "id")) {
        parsing->has_id = true;
        return read_id(parsing, text, &element->id);
    }
    if (text_equal(key, "type")) {
        element->type = osm_type_named(text);
    } else if (text_equal(key, "version")) {
        (void)osm_id_parse(text, &element->version);
    } else if (text_equal(key, "visible")) {
        element->is_deleted = text_equal(text, "false");
    } else {
        read_coordinate(key, text, &parsing->at);
    }
    return true;
}

static bool read_member_value(Parsing *parsing, const char *key, const char *text) {
    OsmMember *member = &LAST(parsing->element.members);
    member->type = text_equal(key, "type") ? osm_type_named(text) : member->type;
    member->role = text_equal(key, "role") ? text : member->role;
    return !text_equal(key, "ref") || read_id(parsing, text, &member->id);
}

// NULL, with an error, if it is too long.
static const char *take_text(Parsing *parsing, const void *bytes, size_t size) {
    parsing->since_value = 0;
    return osm_scan_check_text(parsing->scan, size, line_of(parsing))
               ? osm_text(&parsing->scan->scratch, bytes, size)
               : NULL;
}

// Strings, numbers and truth values all come here as text.
static int on_value(void *context, const char *bytes, size_t size) {
    Parsing *parsing = context;
    Arena *arena = &parsing->scan->scratch;
    const char *text = take_text(parsing, bytes, size);
    if (!text) {
        return false;
    }
    switch (parsing->open[parsing->depth]) {
    case IN_ROOT:
        if (text_equal(parsing->key, "remark")) {
            parsing->scan->remark = text_copy(parsing->scan->arena, text);
        }
        return true;
    case IN_ELEMENT:
        return read_element_value(parsing, parsing->key, text);
    case IN_MEMBER:
        return read_member_value(parsing, parsing->key, text);
    case IN_TAGS:
        osm_add_tag(arena, &parsing->element, parsing->key, text);
        return count_item(parsing);
    case IN_NODES:
        PUSH(arena, parsing->element.nodes, 0);
        return read_id(parsing, text, &LAST(parsing->element.nodes)) && count_item(parsing);
    case IN_POINT:
        read_coordinate(parsing->key, text, &parsing->point);
        return true;
    default:
        return true;
    }
}

static int on_string(void *context, const unsigned char *bytes, size_t size) {
    return on_value(context, (const char *)bytes, size);
}

static int on_boolean(void *context, int value) {
    const char *text = value ? "true" : "false";
    return on_value(context, text, strlen(text));
}

static bool add_location(Parsing *parsing, Location at) {
    PUSH(&parsing->scan->scratch, *parsing->geometry, at);
    return count_item(parsing);
}

// In a geometry, it stands for a node beyond the box of `out geom`.
static int on_null(void *context) {
    Parsing *parsing = context;
    return parsing->open[parsing->depth] != IN_GEOMETRY || add_location(parsing, NO_LOCATION);
}

static int on_key(void *context, const unsigned char *bytes, size_t size) {
    Parsing *parsing = context;
    parsing->key = take_text(parsing, bytes, size);
    return parsing->key != NULL;
}

static Container child_of(Container parent, const char *key, char bracket) {
    for (size_t i = 0; i < COUNT_OF(LAYOUT); i++) {
        if (LAYOUT[i].parent == parent && LAYOUT[i].bracket == bracket &&
            (!LAYOUT[i].key || text_equal(LAYOUT[i].key, key))) {
            return LAYOUT[i].child;
        }
    }
    return IN_OTHER;
}

static bool open_container(Parsing *parsing, char bracket) {
    if (parsing->depth == OSM_DEEPEST_NESTING) {
        return refuse(parsing, "its brackets are nested too deeply");
    }
    OsmElement *element = &parsing->element;
    const Container parent = parsing->open[parsing->depth];
    const Container child = child_of(parent, parsing->key, bracket);
    parsing->open[++parsing->depth] = child;
    parsing->key = "";
    if (child == IN_ELEMENT) {
        arena_reset(&parsing->scan->scratch);
        *element = (OsmElement){OSM_TYPES};
        parsing->at = (Vec2){NAN, NAN};
        parsing->has_id = false;
        parsing->items = 0;
    } else if (child == IN_MEMBER) {
        PUSH(&parsing->scan->scratch, element->members, (OsmMember){OSM_TYPES, .role = ""});
        return count_item(parsing);
    } else if (child == IN_GEOMETRY) {
        parsing->geometry =
            parent == IN_MEMBER ? &LAST(element->members).locations : &element->locations;
    } else if (child == IN_POINT) {
        parsing->point = (Vec2){NAN, NAN};
    }
    return true;
}

static int on_object(void *context) {
    return open_container(context, '{');
}

static int on_array(void *context) {
    return open_container(context, '[');
}

// Overpass has other types too, such as "area" and "count".
static bool end_element(Parsing *parsing) {
    OsmElement *element = &parsing->element;
    if (element->type != OSM_TYPES && !parsing->has_id) {
        return refuse(parsing, "an element has no id");
    }
    if (element->type == OSM_TYPES &&
        (element->nodes.count || element->members.count || !isnan(parsing->at.y))) {
        return refuse(parsing, "an element's type is not node, way or relation");
    }
    element->at = location_from_degrees(parsing->at.x, parsing->at.y);
    element->is_misplaced = !location_is_known(element->at) && !isnan(parsing->at.y);
    return osm_scan_deliver(parsing->scan, element, line_of(parsing));
}

static int on_close(void *context) {
    Parsing *parsing = context;
    switch (parsing->open[parsing->depth--]) {
    case IN_ELEMENT:
        return end_element(parsing);
    case IN_MEMBER:
        return LAST(parsing->element.members).type != OSM_TYPES ||
               refuse(parsing, "a member is no node, way or relation");
    case IN_POINT:
        return add_location(parsing, location_from_degrees(parsing->point.x, parsing->point.y));
    default:
        return true;
    }
}

static void refuse_syntax(Parsing *parsing) {
    char message[128] = "it is not JSON";
    unsigned char *text = yajl_get_error(parsing->parser, 0, NULL, 0);
    if (text) {
        (void)snprintf(message, sizeof message, "%s", (const char *)text);
        yajl_free_error(parsing->parser, text);
    }
    message[strcspn(message, "\n")] = '\0';
    refuse(parsing, message);
}

static void parse(void *context) {
    // yajl gathers a string whole before it hands it on, and an escape takes six bytes.
    enum { LONGEST_TOKEN = 8 * OSM_LONGEST_TEXT };
    Parsing *parsing = context;
    OsmScan *scan = parsing->scan;
    char chunk[1 << 14];
    yajl_status status = yajl_status_ok;
    for (size_t size = 1; size && status == yajl_status_ok;) {
        size = fread(chunk, 1, sizeof chunk, scan->stream);
        parsing->chunk = size ? chunk : NULL;
        parsing->counted = 0;
        parsing->since_value += size;
        status = size ? yajl_parse(parsing->parser, (const unsigned char *)chunk, size)
                      : yajl_complete_parse(parsing->parser);
        if (status == yajl_status_error) {
            refuse_syntax(parsing);
        }
        count_lines(parsing, size);
        if (status == yajl_status_ok &&
            (progress_is_cancelled(scan->progress) ||
             (parsing->since_value > LONGEST_TOKEN &&
              !osm_scan_check_text(scan, parsing->since_value, parsing->line)))) {
            status = yajl_status_client_canceled;
        }
    }
    parsing->chunk = NULL;
    parsing->is_read = status == yajl_status_ok;
}

bool osm_scan_json(OsmScan *scan) {
    static const yajl_callbacks CALLBACKS = {.yajl_null = on_null,
                                             .yajl_boolean = on_boolean,
                                             .yajl_number = on_value,
                                             .yajl_string = on_string,
                                             .yajl_start_map = on_object,
                                             .yajl_map_key = on_key,
                                             .yajl_end_map = on_close,
                                             .yajl_start_array = on_array,
                                             .yajl_end_array = on_close};
    Parsing parsing = {scan, .key = "", .line = 1};
    parsing.parser = yajl_alloc(&CALLBACKS, NULL, &parsing);
    const bool had_memory = parsing.parser && memory_guard(parse, &parsing);
    if (parsing.parser) {
        yajl_free(parsing.parser);
    }
    if (!had_memory) {
        memory_give_up();
    }
    return parsing.is_read;
}
