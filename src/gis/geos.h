// A context of GEOS, for those who only hand it on.
#pragma once

typedef struct Geos Geos;

// Whoever starts one guards the work on it, and finishes it even if memory is spent.
Geos *geos_start(void);
void geos_finish(Geos *geos);
