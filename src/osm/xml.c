// OSM XML, as the API, JOSM, osmium and Overpass write it, streamed through libxml2.
#include "base/number.h"
#include "osm/parsing.h"

#include <libxml/SAX2.h>
#include <libxml/parser.h>

// Elements are children of the root, and a member's nodes lie deepest.
enum { ROOT = 1, ELEMENT = 2, CHILD = 3, MEMBER_NODE = 4 };

typedef struct {
    OsmScan *scan;
    xmlParserCtxt *parser;
    int depth;
    bool in_element; // one of the pass's type
    bool in_member, in_remark;
    bool has_failed; // and has said so, unless it was cancelled
    OsmElement element;
    size_t items;
    Buffer remark;
    const xmlChar **attributes; // of the tag at hand
    int attribute_count;
} Parsing;

static uint32_t line_of(const Parsing *parsing) {
    return (uint32_t)xmlSAX2GetLineNumber(parsing->parser);
}

static void go_on_if(Parsing *parsing, bool is_sound) {
    parsing->has_failed |= !is_sound;
}

static void refuse(Parsing *parsing, const char *what) {
    go_on_if(parsing,
             !parsing->has_failed && osm_scan_refuse_damage(parsing->scan, line_of(parsing), what));
}

// Empty if it is absent.
static const char *attribute(Parsing *parsing, const char *name) {
    // libxml2 gives five pointers for each.
    enum { NAME = 0, VALUE = 3, VALUE_END = 4, STRIDE = 5 };
    for (int i = 0; i < parsing->attribute_count && !parsing->has_failed; i++) {
        const xmlChar **parts = parsing->attributes + (size_t)i * STRIDE;
        if (text_equal((const char *)parts[NAME], name)) {
            const size_t size = (size_t)(parts[VALUE_END] - parts[VALUE]);
            go_on_if(parsing, osm_scan_check_text(parsing->scan, size, line_of(parsing)));
            return osm_text(&parsing->scan->scratch, parts[VALUE], size);
        }
    }
    return "";
}

static int64_t id_attribute(Parsing *parsing, const char *name) {
    const char *text = attribute(parsing, name);
    int64_t id = 0;
    if (!osm_id_parse(text, &id)) {
        refuse(parsing,
               text_format(&parsing->scan->scratch, "%s=\"%.30s\" is no whole number", name, text));
    }
    return id;
}

static Location location_attributes(Parsing *parsing) {
    Vec2 at = {0, 0};
    return number_parse(attribute(parsing, "lon"), &at.x) &&
                   number_parse(attribute(parsing, "lat"), &at.y)
               ? location_from_degrees(at.x, at.y)
               : NO_LOCATION;
}

static void start_element(Parsing *parsing) {
    OsmElement *element = &parsing->element;
    arena_reset(&parsing->scan->scratch);
    *element = (OsmElement){parsing->scan->type, id_attribute(parsing, "id")};
    (void)osm_id_parse(attribute(parsing, "version"), &element->version);
    element->is_deleted = text_equal(attribute(parsing, "action"), "delete") ||
                          text_equal(attribute(parsing, "visible"), "false");
    element->at = location_attributes(parsing);
    element->is_misplaced = !location_is_known(element->at) && *attribute(parsing, "lat");
    parsing->items = 0;
}

// Overpass leaves out `ref` with `out tags geom`, and the position beyond the box of `out geom`.
static void add_way_node(Parsing *parsing) {
    Arena *arena = &parsing->scan->scratch;
    OsmElement *way = &parsing->element;
    if (*attribute(parsing, "ref")) {
        PUSH(arena, way->nodes, id_attribute(parsing, "ref"));
    }
    PUSH(arena, way->locations, location_attributes(parsing));
}

static void add_member(Parsing *parsing) {
    const OsmType type = osm_type_named(attribute(parsing, "type"));
    if (type == OSM_TYPES) {
        refuse(parsing, "a member is no node, way or relation");
        return;
    }
    PUSH(&parsing->scan->scratch, parsing->element.members,
         (OsmMember){type, id_attribute(parsing, "ref"), attribute(parsing, "role")});
    parsing->in_member = true;
}

static void start_child(Parsing *parsing, const char *name) {
    Arena *arena = &parsing->scan->scratch;
    OsmElement *element = &parsing->element;
    go_on_if(parsing, osm_scan_check_count(parsing->scan, ++parsing->items, line_of(parsing)));
    if (parsing->depth == MEMBER_NODE && parsing->in_member && text_equal(name, "nd")) {
        PUSH(arena, LAST(element->members).locations, location_attributes(parsing));
    } else if (parsing->depth == CHILD && text_equal(name, "tag")) {
        osm_add_tag(arena, element, attribute(parsing, "k"), attribute(parsing, "v"));
    } else if (parsing->depth == CHILD && text_equal(name, "nd")) {
        add_way_node(parsing);
    } else if (parsing->depth == CHILD && text_equal(name, "member")) {
        add_member(parsing);
    }
}

static void on_start(void *context, const xmlChar *local_name, const xmlChar *prefix,
                     const xmlChar *uri, int namespace_count, const xmlChar **namespaces,
                     int attribute_count, int default_count, const xmlChar **attributes) {
    (void)prefix, (void)uri, (void)namespace_count, (void)namespaces, (void)default_count;
    Parsing *parsing = context;
    const char *name = (const char *)local_name;
    parsing->attributes = attributes;
    parsing->attribute_count = attribute_count;
    parsing->depth++;
    if (parsing->has_failed) {
        return;
    }
    if (parsing->depth > OSM_DEEPEST_NESTING) {
        refuse(parsing, "its tags are nested too deeply");
    } else if (text_equal(name, parsing->depth == ROOT ? "osmChange" : "action") &&
               parsing->depth <= ELEMENT) {
        go_on_if(parsing, osm_scan_refuse_changes(parsing->scan, line_of(parsing)));
    } else if (parsing->depth == ELEMENT) {
        parsing->in_remark = text_equal(name, "remark") || text_equal(name, "error");
        parsing->in_element = osm_type_named(name) == parsing->scan->type;
        if (parsing->in_element) {
            start_element(parsing);
        }
    } else if (parsing->in_element) {
        start_child(parsing, name);
    }
}

static void on_end(void *context, const xmlChar *name, const xmlChar *prefix, const xmlChar *uri) {
    (void)name, (void)prefix, (void)uri;
    Parsing *parsing = context;
    if (parsing->depth == ELEMENT && parsing->in_element && !parsing->has_failed) {
        go_on_if(parsing, osm_scan_deliver(parsing->scan, &parsing->element, line_of(parsing)));
    }
    parsing->depth--;
    parsing->in_member &= parsing->depth >= CHILD;
    parsing->in_element &= parsing->depth >= ELEMENT;
    parsing->in_remark &= parsing->depth >= ELEMENT;
}

static void on_text(void *context, const xmlChar *text, int size) {
    Parsing *parsing = context;
    if (parsing->in_remark && parsing->remark.bytes.count < OSM_LONGEST_TEXT) {
        buffer_add_bytes(&parsing->remark, text, (size_t)size);
    }
}

// Stopping here means that no entity can be declared, and so none is loaded or expanded.
static void on_doctype(void *context, const xmlChar *name, const xmlChar *public_id,
                       const xmlChar *system_id) {
    (void)name, (void)public_id, (void)system_id;
    Parsing *parsing = context;
    const OsmScan *scan = parsing->scan;
    go_on_if(parsing, report_error(scan->diagnostics,
                                   (Place){scan->name, line_of(parsing) + scan->lines_skipped},
                                   "has a DOCTYPE, which OSM files do not have; remove it"));
    xmlStopParser(parsing->parser);
}

static void refuse_syntax(Parsing *parsing) {
    const xmlError *error = xmlCtxtGetLastError(parsing->parser);
    if (error && error->code == XML_ERR_NO_MEMORY) {
        memory_give_up();
    }
    const char *message = error && error->message ? error->message : "it is not XML";
    const bool ends_early = error && error->code == XML_ERR_DOCUMENT_END && parsing->depth > 0;
    refuse(parsing, ends_early ? "it ends before </osm>"
                               : text_split(&parsing->scan->scratch, message, "\n").items[0]);
}

static void parse(void *context) {
    Parsing *parsing = context;
    OsmScan *scan = parsing->scan;
    char chunk[1 << 14];
    for (size_t size = 1; size && !parsing->has_failed;) {
        size = fread(chunk, 1, sizeof chunk, scan->stream);
        if (xmlParseChunk(parsing->parser, chunk, (int)size, !size) != 0 &&
            (!parsing->parser->wellFormed || parsing->parser->disableSAX)) {
            refuse_syntax(parsing);
        }
        go_on_if(parsing, !progress_is_cancelled(scan->progress));
    }
    if (parsing->remark.bytes.count) {
        scan->remark =
            osm_text(scan->arena, parsing->remark.bytes.items, parsing->remark.bytes.count);
    }
}

bool osm_scan_xml(OsmScan *scan) {
    xmlSAXHandler handler = {.initialized = XML_SAX2_MAGIC,
                             .startElementNs = on_start,
                             .endElementNs = on_end,
                             .characters = on_text,
                             .internalSubset = on_doctype};
    Parsing parsing = {scan, .remark.arena = scan->arena};
    xmlInitParser();
    parsing.parser = xmlCreatePushParserCtxt(&handler, &parsing, NULL, 0, NULL);
    if (!parsing.parser) {
        memory_give_up();
    }
    // Without NOENT, an ampersand in an attribute would stay escaped.
    (void)xmlCtxtUseOptions(parsing.parser, XML_PARSE_NONET | XML_PARSE_NOENT | XML_PARSE_NOERROR |
                                                XML_PARSE_NOWARNING |
                                                (scan->is_decoded ? XML_PARSE_IGNORE_ENC : 0));
    const bool had_memory = memory_guard(parse, &parsing);
    xmlFreeParserCtxt(parsing.parser);
    if (!had_memory) {
        memory_give_up();
    }
    return !parsing.has_failed;
}
