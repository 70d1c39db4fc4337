// Which of OpenStreetMap's encodings a file has.
#pragma once

typedef enum {
    OSM_UNKNOWN,
    OSM_PBF,
    OSM_XML,
    OSM_JSON,
    OSM_O5M,        // known only so as to be named
    OSM_ERROR_PAGE, // what Overpass sends instead of data; likewise
} OsmFormat;

// By the first bytes of a file.
OsmFormat osm_format_of(const char *file);
