// One run of the pipeline into 3D Tiles.
#pragma once

#include "io/output.h"

// A whole tileset is published at its end; a shard only notes that it has finished.
bool tileset_write(MullionOutput *output, const MullionDistrict *district);
