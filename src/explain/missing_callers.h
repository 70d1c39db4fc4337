// Why a building's derivation never came to what a question asks about.
#pragma once

#include "explain/explainer.h"
#include "pipeline/pipeline.h"

// Goes up from caller to caller, deriving the pipeline's first site again each time, until the
// derivation has come to one.
void explain_missing_callers(Explainer explainer, Pipeline pipeline, Buffer *text);
