// A data file that GDAL has open. Use it within gdal_run, and close it in that run's `release`.
#pragma once

#include "gis/files/virtual_folder.h"
#include "gis/formats/data_file.h"
#include "gis/gdal_run.h"

#include <gdal.h>

// Give it the first two members.
typedef struct {
    Arena *arena;
    const Progress *progress;
    GdalLog log;
    const DataFile *file; // NULL while none is open
    VirtualFolder folder;
    GDALDatasetH handle;
    OGRFeatureH feature; // the latest from dataset_next
} Dataset;

// Before the first use of any driver. Any thread may call it at any time.
void dataset_register_drivers(void);

// Closes the file that was open, unless it is the same.
bool dataset_open(Dataset *dataset, const DataFile *file, Diagnostics *diagnostics);
void dataset_close(Dataset *dataset);

// It is valid until the next call, and its arcs have become straight pieces. NULL at the end of the
// layer, and when the work is cancelled.
OGRFeatureH dataset_next(Dataset *dataset, OGRLayerH layer);

// GDAL's failure, without the paths that only GDAL has seen.
const char *dataset_failure(const Dataset *dataset);
