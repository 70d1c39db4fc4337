// Full detail near what a picture looks at, in a scene that is coarser elsewhere.
#pragma once

#include "pipeline/stream.h"
#include "render/scene.h"

// `detail` gives the rules, the district, the wishes and the threads. The scene must be committed
// again afterwards.
void foreground_refine(Scene *scene, const Landmark *focus, Stream detail,
                       Diagnostics *diagnostics);
