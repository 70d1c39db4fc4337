// Dates, vague ones above all, as intervals of years.
#pragma once

#include "match/range.h"

// Reads OSM's start_date forms and their kin: 1890s, C19, ~1905, before 1939, 1876-1880,
// 1938-10-02. Also reads 1,925, and milliseconds since 1970.
bool date_read(const char *text, Range *years);
