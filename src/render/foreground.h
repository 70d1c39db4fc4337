// Full detail near what a picture looks at, in a scene that is coarser elsewhere.
#pragma once

#include "ground/ground.h"
#include "render/scene.h"

// `detail` is the pipeline that filled the scene, and `ground` may be NULL. If it gives true,
// something has changed, and the scene must be committed again.
bool foreground_refine(Scene *scene, Vec3 middle, Pipeline detail, Ground *ground,
                       Diagnostics *diagnostics);

// For cells that only pictures take, which trace what repeats as instances.
static inline Pipeline pipeline_with_instances(Pipeline pipeline) {
    pipeline.wishes.with_batches = pipeline.wishes.without_submeshes = true;
    return pipeline;
}
