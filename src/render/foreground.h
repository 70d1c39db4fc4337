// Full detail near what a picture looks at, in a scene that is coarser elsewhere.
#pragma once

#include "pipeline/pipeline.h"
#include "render/scene.h"

// `detail` is the pipeline that filled the scene. The scene must be committed again afterwards.
void foreground_refine(Scene *scene, Vec3 middle, Pipeline detail, Diagnostics *diagnostics);
