// From the files of one input to its data sets.
#pragma once

#include "gis/dataset.h"

// The files have been unpacked. Each that is no sidecar gives a data set, which may have a refusal;
// a workbook gives one for each sheet. `dataset` is used to open those.
bool data_files_prepare(Spool *spool, Dataset *dataset, const StoredFiles *files, DataFiles *data);
