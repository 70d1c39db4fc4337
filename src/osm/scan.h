// Passes over an OSM file, each of which streams the elements of one type.
#pragma once

#include "osm/parsing.h"

// The caller has set `arena`, `name`, `progress` and `diagnostics`, and closes it in any case.
bool osm_scan_open(OsmScan *scan, const char *file);
void osm_scan_close(OsmScan *scan);
// Deleted elements are passed over.
bool osm_scan(OsmScan *scan, OsmType type, void (*visit)(void *, const OsmElement *),
              void *context);
