// The views from above.
#pragma once

#include "render/framing.h"
#include "render/front.h"

// At a slant. `front` is that of the one subject, or of any building of a town.
Camera overview_aerial(const Scene *scene, const Landmarks *subjects, const Front *front,
                       double aspect);
// Straight down, with north at the top.
Camera overview_plan(const Landmarks *subjects, double aspect);
