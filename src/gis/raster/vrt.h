// A VRT that only lays local tiles side by side, as gdalbuildvrt writes. GDAL never opens it, since
// it would follow it to any file or host: the tiles are read like any other raster.
#pragma once

#include "gis/raster/raster.h"

// What the VRT says of a tile beats what the tile says.
typedef struct {
    const char *path;
    CellLattice lattice;
    const char *crs, *unit;        // each may be NULL
    double no_data, scale, offset; // each may be NAN
} VrtTile;

typedef ARRAY(VrtTile) VrtTiles;

bool is_vrt(Arena *arena, const char *path);
// The one that wins comes first.
bool vrt_read(Arena *arena, const char *path, VrtTiles *tiles, Diagnostics *diagnostics);

// For a raster that has been surveyed.
void vrt_tile_apply(Arena *arena, const VrtTile *tile, Raster *raster);
