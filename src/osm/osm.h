// OpenStreetMap's data as features, in longitude and latitude.
#pragma once

#include "base/diagnostics.h"
#include "feature/feature.h"
#include "feature/feature_source.h"

// By the first bytes of a plain file: OSM XML or PBF, or Overpass's XML or JSON.
bool osm_recognises(const char *file);

// Reads that file. `source->path` is its name in messages, since it may have been unpacked.
// It heeds `wanted` only if there is a `cache_folder`, and otherwise reads all in full.
bool osm_read(Arena *arena, const char *file, const FeatureSource *source, FeatureSet *set,
              Diagnostics *diagnostics);

// For a set from another format, in which every feature of the layer is still among `features`
// (with or without polygons), and every line and point among the ground's too. If their fields are
// OSM's tags, this sorts them as osm_read would have, and gives a note for the user on what it has
// set aside, which is empty if that is nothing. Otherwise it changes nothing, and gives NULL.
// It judges by all fields of all features, so none may have been cut down to a stub yet.
const char *osm_sort_tagged(Arena *arena, const FeatureSource *source, FeatureSet *set);
