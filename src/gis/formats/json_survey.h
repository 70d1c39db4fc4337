// What GDAL's JSON drivers overlook: Esri's dates, missing pages, and answers that are no data.
#pragma once

#include "gis/formats/data_file.h"

// The file is in UTF-8. This fills in what it finds, and may give the file a refusal.
bool json_survey(Spool *spool, DataFile *json);
