#include "osm/scan.h"

#include "base/encoding.h"

#include <errno.h>
#include <inttypes.h>
#include <string.h>

static Place place_at(const OsmScan *scan, uint32_t line) {
    return (Place){scan->name, line ? line + scan->lines_skipped : 0};
}

// The file may have been unpacked, so its messages get the name that the user knows.
static const char *decoded_text(OsmScan *scan, const char *file) {
    Diagnostics problems = {.arena = &scan->scratch};
    const char *text = NULL;
    const bool read = file_read_text(&scan->scratch, file, &text, &problems);
    for (size_t i = 0; i < problems.list.count; i++) {
        problems.list.items[i].place.file = scan->name;
    }
    diagnostics_append(scan->diagnostics, &problems);
    for (; read && char_is_space(*text); text++) {
        scan->lines_skipped += *text == '\n';
    }
    text = read ? text_copy(scan->arena, text) : NULL;
    arena_free(&scan->scratch);
    return text;
}

bool osm_scan_open(OsmScan *scan, const char *file) {
    const Place place = place_of_file(scan->name);
    scan->format = osm_format_of(file);
    if (scan->format == OSM_O5M) {
        return report_error(scan->diagnostics, place,
                            "is in the o5m format; convert it with: osmium cat FILE -o map.osm.pbf");
    }
    if (scan->format == OSM_ERROR_PAGE) {
        return report_error(scan->diagnostics, place,
                            "is an error page of Overpass, not data; open it in a browser to see "
                            "why, and download again");
    }
    // Larger text is streamed as it is.
    scan->is_decoded = scan->format != OSM_PBF && file_size(file) <= (size_t)LARGEST_FILE_MIB << 20;
    const char *text = scan->is_decoded ? decoded_text(scan, file) : NULL;
    if (scan->is_decoded && !text) {
        return false;
    }
    scan->stream = text ? fmemopen((char *)text, strlen(text), "rb") : fopen(file, "rb");
    return scan->stream || report_error(scan->diagnostics, place, "cannot be read: %s",
                                        system_error_text(scan->arena, errno));
}

void osm_scan_close(OsmScan *scan) {
    if (scan->stream) {
        (void)fclose(scan->stream);
    }
    scan->stream = NULL;
    arena_free(&scan->scratch);
}

bool osm_scan(OsmScan *scan, OsmType type, void (*visit)(void *, const OsmElement *),
              void *context) {
    scan->type = type;
    scan->visit = visit;
    scan->context = context;
    scan->last_version = 0;
    if (fseeko(scan->stream, 0, SEEK_SET) != 0) {
        return osm_scan_refuse_damage(scan, 0, "it cannot be read twice");
    }
    if (scan->format == OSM_PBF) {
        return osm_scan_pbf(scan);
    }
    return scan->format == OSM_JSON ? osm_scan_json(scan) : osm_scan_xml(scan);
}

bool osm_scan_deliver(OsmScan *scan, const OsmElement *element, uint32_t line) {
    if (element->type != scan->type) {
        return true;
    }
    if (element->id == scan->last_id && element->version && scan->last_version &&
        element->version != scan->last_version) {
        return osm_scan_refuse_history(scan, line);
    }
    if (element->tags.count > OSM_MOST_TAGS) {
        return report_error(scan->diagnostics, place_at(scan, line),
                            "%s %" PRId64 " has over %d tags; remove some",
                            osm_type_name(element->type), element->id, OSM_MOST_TAGS);
    }
    scan->last_id = element->id;
    scan->last_version = element->version;
    if (!element->is_deleted) {
        scan->visit(scan->context, element);
    }
    return true;
}

bool osm_scan_check_count(const OsmScan *scan, size_t count, uint32_t line) {
    return count <= OSM_MOST_ITEMS ||
           report_error(scan->diagnostics, place_at(scan, line),
                        "an element has over %d nodes, members and tags; split or remove it",
                        OSM_MOST_ITEMS);
}

bool osm_scan_check_text(const OsmScan *scan, size_t size, uint32_t line) {
    return size <= OSM_LONGEST_TEXT ||
           report_error(scan->diagnostics, place_at(scan, line),
                        "a text is longer than %d bytes; shorten or remove it", OSM_LONGEST_TEXT);
}

bool osm_scan_refuse_history(const OsmScan *scan, uint32_t line) {
    return report_error(scan->diagnostics, place_at(scan, line),
                        "holds several versions of its elements, as a history file does; keep the "
                        "latest with: osmium time-filter FILE -o map.osm.pbf");
}

bool osm_scan_refuse_changes(const OsmScan *scan, uint32_t line) {
    return report_error(scan->diagnostics, place_at(scan, line),
                        "holds changes to a map, not a map; apply an osmChange file with: osmium "
                        "apply-changes MAP FILE -o map.osm.pbf");
}

bool osm_scan_refuse_damage(const OsmScan *scan, uint32_t line, const char *what) {
    return report_error(scan->diagnostics, place_at(scan, line),
                        "is damaged or cut short (%s); download or export it again", what);
}
