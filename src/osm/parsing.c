#include "osm/parsing.h"

#include <inttypes.h>

static Place place_at(const OsmScan *scan, uint32_t line) {
    return (Place){scan->name, line ? line + scan->lines_skipped : 0};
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
