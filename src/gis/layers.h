// The layers of an input's files, and what each is read as.
#pragma once

#include "gis/dataset.h"
#include "gis/inputs.h"

typedef enum { ROLE_UNREAD, ROLE_FOOTPRINTS, ROLE_STREETS } LayerRole;

// How surely a layer holds a kind of geometry.
typedef enum { HOLDS_NONE, HOLDS_SOME, HOLDS_ONLY } Holding;

typedef struct {
    const DataFile *file;
    int index; // GDAL's; all layers of a DXF drawing are one to GDAL
    const char *name;
    Holding polygons, lines;
    bool has_closed_lines, has_highway_field;
    bool is_empty; // as far as that is known
    LayerRole role;
} Layer;

typedef ARRAY(Layer) Layers;

bool layers_survey(Dataset *dataset, const Input *input, Layers *layers, Diagnostics *diagnostics);

// Which layer of its drawing a feature of a DXF file is on.
const char *drawing_layer_of(OGRFeatureH feature);
