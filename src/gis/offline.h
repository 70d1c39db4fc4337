// GDAL follows links to coordinate systems, and PROJ fetches grids if the environment lets it. A
// file must not reach the network, and must give the same buildings without one.
#pragma once

#include "base/diagnostics.h"

// Until offline_end, whatever GDAL would fetch on this thread gives a warning instead.
void offline_begin(Diagnostics *diagnostics);
void offline_end(void);
