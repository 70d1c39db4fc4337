#include "osm/scan.h"

#include "base/encoding.h"

#include <errno.h>
#include <string.h>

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
        return report_error(
            scan->diagnostics, place,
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
