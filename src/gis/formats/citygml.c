#include "gis/formats/citygml.h"

#include "gis/crs.h"
#include "gis/formats/citygml_building.h"
#include "gis/release.h"

#include <libxml/xmlreader.h>
#include <string.h>

typedef struct {
    Spool *spool;
    DataFile *city;
    Stream stream;
    xmlTextReaderPtr reader;
    char problem[200];
    int problem_line;
    CityAxes axes;
    size_t buildings;
} Conversion;

static int read_bytes(void *stream, char *bytes, int size) {
    return (int)stream_read(stream, bytes, (size_t)size);
}

static void on_problem(void *context, const char *message, xmlParserSeverities severity,
                       xmlTextReaderLocatorPtr locator) {
    Conversion *conversion = context;
    if (severity == XML_PARSER_SEVERITY_ERROR && !*conversion->problem) {
        (void)snprintf(conversion->problem, sizeof conversion->problem, "%.*s",
                       (int)strcspn(message, "\n"), message);
        conversion->problem_line = xmlTextReaderLocatorLineNumber(locator);
    }
}

// The first system that is named holds for the whole file.
static void look_for_crs(Conversion *conversion, const xmlNode *element, bool at_any_depth) {
    const char *name = conversion->city->crs ? NULL : gml_attribute(element, "srsName");
    const char *crs = name ? crs_of_gml_name(conversion->spool->arena, name) : NULL;
    if (crs) {
        conversion->city->crs = crs;
        conversion->axes =
            (CityAxes){crs_is_northing_first(name, crs), crs_facts(crs).metres_per_z};
    }
    for (const xmlNode *child = element->children; at_any_depth && child && !conversion->city->crs;
         child = child->next) {
        if (child->type == XML_ELEMENT_NODE) {
            look_for_crs(conversion, child, true);
        }
    }
}

// Gives the status of libxml2's reader, which has moved on.
static int convert_building(Conversion *conversion) {
    Spool *spool = conversion->spool;
    const xmlNode *building = xmlTextReaderExpand(conversion->reader);
    if (!building) {
        return -1;
    }
    look_for_crs(conversion, building, true);
    arena_reset(&spool->scratch);
    Buffer json = {.arena = &spool->scratch};
    buffer_add(&json, conversion->buildings++ ? ",\n" : "\n");
    citygml_add_building(&json, building, conversion->axes);
    spool_write(spool, json.bytes.items, json.bytes.count);
    return xmlTextReaderNext(conversion->reader);
}

static int convert_elements(Conversion *conversion) {
    xmlTextReaderPtr reader = conversion->reader;
    int status = xmlTextReaderRead(reader);
    while (status == 1) {
        const xmlNode *node = xmlTextReaderNodeType(reader) == XML_READER_TYPE_ELEMENT
                                  ? xmlTextReaderCurrentNode(reader)
                                  : NULL;
        if (node) {
            look_for_crs(conversion, node, false);
        }
        status = node && text_equal((const char *)node->name, "Building")
                     ? convert_building(conversion)
                     : xmlTextReaderRead(reader);
    }
    return status;
}

static bool convert(void *context) {
    static const char START[] =
        "{\"type\":\"FeatureCollection\",\"name\":\"Building\",\"features\":[";
    Conversion *conversion = context;
    Spool *spool = conversion->spool;
    DataFile *city = conversion->city;
    if (stream_open(&conversion->stream, &city->file, spool->progress)) {
        conversion->reader =
            xmlReaderForIO(read_bytes, NULL, &conversion->stream, NULL, NULL, XML_PARSE_NONET);
    }
    if (!conversion->reader) {
        return report_error(spool->diagnostics, place_of_file(city->name), "cannot be read");
    }
    xmlTextReaderSetErrorHandler(conversion->reader, on_problem, conversion);
    spool_begin(spool, city->name);
    spool_write(spool, START, strlen(START));
    const int status = convert_elements(conversion);
    spool_write(spool, "]}", 2);
    if (status != 0) {
        city->is_damaged = true;
        city->refusal =
            text_format(spool->arena, "is cut short or damaged in line %d (%s); download it again",
                        conversion->problem_line, conversion->problem);
    } else if (!conversion->buildings) {
        city->refusal = "is CityGML without buildings; download the theme Building";
    }
    return !progress_is_cancelled(spool->progress) && spool_finish(spool, &city->file);
}

static void release_reader(void *context) {
    Conversion *conversion = context;
    xmlFreeTextReader(conversion->reader);
    stream_close(&conversion->stream);
}

bool citygml_prepare(Spool *spool, DataFile *city) {
    return work_then_release(convert, release_reader,
                             &(Conversion){spool, city, .axes = {false, 1}});
}
