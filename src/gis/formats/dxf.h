// The unit of a DXF drawing, which GDAL does not apply.
#pragma once

// From $INSUNITS in the start of the file, in metres; 0 if it states none that buildings are drawn
// in.
double dxf_unit(const char *text);
