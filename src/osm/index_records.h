// Features as the bytes of an index. Coordinates must be whole steps of 1e-7 degrees. Decoding is
// safe on any bytes, and marks the wire if they make no sense.
#pragma once

#include "feature/feature.h"
#include "osm/element.h"
#include "osm/wire.h"

typedef struct {
    Location low, high;
} Extent;

// NULL is kept apart from an empty text.
void record_add_text(Buffer *record, const char *text);
const char *record_text(Arena *arena, Wire *record);

void record_add_feature(Buffer *record, const Feature *feature);
Feature record_feature(Arena *arena, Wire *record);

// A point is a line of one.
void record_add_line(Buffer *record, const LineFeature *line);
LineFeature record_line(Arena *arena, Wire *record);

// The bounds of the points, which must not be none. `last` is the one before, or zeroed.
void record_add_extent(Buffer *record, const Points *points, Extent *last);
Extent record_extent(Wire *record, Extent *last);

// A stub is as much of a feature as it takes to name it, to find the origin, and to choose a
// region: its id, hash and bounds, and whose part it is. Each is coded against the one before.
typedef struct {
    const char *id;
    Extent extent;
} StubCoding;

// The feature must have polygons.
void record_add_stub(Buffer *record, const Feature *feature, StubCoding *last);
Feature record_stub(Arena *arena, Wire *record, StubCoding *last);
