// What a page asks to have derived. The body is a settings file, just as `build` reads it, so the
// server keeps no design of its own.
#pragma once

#include "pipeline/pipeline.h"
#include "studio/exchange.h"

// The pipeline's chosen sites are those that the arguments name by `id`, if they name any. Further
// arguments: `lod`, and `facade` as for --facade.
bool design_request_read(Exchange *exchange, Pipeline *pipeline);
// Derives the first that is chosen, with its tree. `question` may be NULL.
bool design_request_derive_one(Exchange *exchange, Pipeline pipeline, const Question *question,
                               Building *building);
