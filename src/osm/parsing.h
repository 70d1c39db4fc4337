// What the parsers of all encodings share: the state of a pass, and the checks of what they find.
#pragma once

#include "base/diagnostics.h"
#include "base/progress.h"
#include "osm/element.h"
#include "osm/format.h"

#include <stdio.h>

// Where a block of a PBF file starts, and one bit for each type of element in it.
typedef struct {
    uint64_t offset;
    unsigned types;
} PbfBlock;

typedef struct {
    Arena *arena;     // for what lasts from pass to pass
    const char *name; // in messages
    OsmFormat format;
    FILE *stream;
    const Progress *progress;
    Diagnostics *diagnostics;

    // The pass under way. An element lasts only as long as its visit.
    OsmType type;
    void (*visit)(void *context, const OsmElement *element);
    void *context;
    Arena scratch;
    int64_t last_id, last_version;

    const char *remark;     // of Overpass; may be NULL
    uint32_t lines_skipped; // before the stream starts
    bool is_decoded;        // the stream is UTF-8, whatever it declares
    ARRAY(PbfBlock) blocks; // as the first pass found them
} OsmScan;

// Each gives false once it has reported an error.
bool osm_scan_deliver(OsmScan *scan, const OsmElement *element, uint32_t line);
bool osm_scan_check_count(const OsmScan *scan, size_t count, uint32_t line);
bool osm_scan_check_text(const OsmScan *scan, size_t size, uint32_t line);
bool osm_scan_refuse_history(const OsmScan *scan, uint32_t line);
bool osm_scan_refuse_changes(const OsmScan *scan, uint32_t line);
// `line` is 0 in a PBF file.
bool osm_scan_refuse_damage(const OsmScan *scan, uint32_t line, const char *what);

// pbf.c, xml.c and json.c: one pass each, from the start of the stream.
bool osm_scan_pbf(OsmScan *scan);
bool osm_scan_xml(OsmScan *scan);
bool osm_scan_json(OsmScan *scan);
