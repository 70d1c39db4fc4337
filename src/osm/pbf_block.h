// The elements in one unpacked block of a PBF file.
#pragma once

#include "osm/parsing.h"
#include "osm/wire.h"

// Delivers those of the pass's type, and sets a bit in `types` for each type that is there. False
// after an error; damage is only marked in the wire.
bool pbf_read_block(OsmScan *scan, Wire block, unsigned *types);
