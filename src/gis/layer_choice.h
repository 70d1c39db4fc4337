// Which layers of an input hold its footprints, and which its streets.
#pragma once

#include "base/names.h"
#include "gis/layers.h"

// It serves all inputs of a source, one after another.
typedef struct {
    Arena *arena;
    Diagnostics *diagnostics;
    const char *wanted; // the user's names or patterns, with commas between; may be NULL
    bool has_condition; // which chooses among the features
    bool has_other_inputs;
    Names found;        // of the wanted
    Strings all_layers; // for a hint
} LayerChoice;

// The wanted layers, or else the obvious ones, and the streets. False, with an error that lists
// them, if none is obvious. A note names the others.
bool layers_choose(LayerChoice *choice, const Input *input, Layers *layers);
// After the last input. False, with an error, if none had one of the wanted.
bool layers_check_found(const LayerChoice *choice, Place place);

// For an input that is given for its streets alone.
void layers_choose_streets(Arena *arena, const Input *input, Layers *layers,
                           Diagnostics *diagnostics);

// For one that is given for its parcels.
void layers_choose_parcels(Arena *arena, const Input *input, Layers *layers,
                           Diagnostics *diagnostics);

// By its name, such as building_part or BuildingPart.
bool layer_holds_parts(Arena *arena, const Layer *layer);
