// The terrain that a caller gives with rings.
#pragma once

#include "base/diagnostics.h"
#include "base/progress.h"
#include "include/mullion.h"
#include "terrain/terrain.h"

// Copies it with its holes filled, and adds it to the fingerprint. NULL if it fails or is
// cancelled.
const Terrain *ring_terrain_read(const MullionTerrain *given, const Progress *progress,
                                 uint64_t *fingerprint, Diagnostics *diagnostics);
