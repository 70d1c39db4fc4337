// The production process (Mueller 2006, section 2): depth first within a stage, and stage by stage.
#pragma once

#include "derivation/derivation.h"

// Derives all shapes that wait, until `last_stage` has ended; NO_INDEX is for all stages.
void derivation_run(Derivation *derivation, uint32_t last_stage);
// Derives a shape, and all below it, which must not wait for a later stage.
void derivation_finish(Derivation *derivation, Pending *pending);
