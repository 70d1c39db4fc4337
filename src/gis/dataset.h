// Opening a file with GDAL, and finding the right layers in it.
#pragma once

#include "base/diagnostics.h"

#include <gdal.h>

typedef struct {
    Arena *arena;
    Diagnostics *diagnostics;
    const char *path;
    GDALDatasetH handle;
    bool is_osm;
    const char *failure; // GDAL's first error since it was last cleared
    const char *virtual_folder;
    const char *geometry_columns; // the names that it may have in a CSV file
} Dataset;

// Until it is closed, GDAL's messages on this thread go to `failure`, so it must not move. Close
// it even if this fails.
bool dataset_open(Dataset *dataset, Arena *arena, const char *path, Diagnostics *diagnostics);
void dataset_close(Dataset *dataset);

// The named layer, or else the obvious one. NULL, with an error that lists them, if there is none.
OGRLayerH dataset_footprint_layer(Dataset *dataset, const char *name);
// NULL if there is none. With `named_only`, a layer must say that it holds streets.
OGRLayerH dataset_street_layer(const Dataset *dataset, bool named_only);
