// One CityGML building, and its parts, as GeoJSON features.
#pragma once

#include "base/text.h"

#include <libxml/tree.h>

typedef struct {
    bool is_northing_first;
    double metres_per_z;
} CityAxes;

// Each feature is an element of the array that `json` has open.
void citygml_add_building(Buffer *json, const xmlNode *building, CityAxes axes);

// By its name without a prefix; NULL if there is none.
const char *gml_attribute(const xmlNode *element, const char *name);
