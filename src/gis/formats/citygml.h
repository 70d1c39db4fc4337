// CityGML's buildings as footprints with heights. GDAL's driver sees only one geometry of each, and
// none of its parts.
#pragma once

#include "gis/formats/data_file.h"

// Replaces the file, which is in UTF-8, by GeoJSON in its own coordinate system.
bool citygml_prepare(Spool *spool, DataFile *city);
