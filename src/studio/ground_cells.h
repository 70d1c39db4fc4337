// The ground under the studio's buildings, which a page asks for a few cells at a time.
#pragma once

#include "pipeline/pipeline.h"
#include "studio/exchange.h"

// Adds the member `ground` to the outline. It has no cells if the studio shows no ground.
void ground_cells_list(Exchange *exchange, Buffer *json);

// Derives the cells that the request names as `cell=COLUMN_ROW`, or all if it names none.
bool ground_cells_run(Exchange *exchange, const Pipeline *pipeline, Sinks sinks);
