// What all roofs on a face start from: which walls carry gables, and how the ridge runs.
#pragma once

#include "geom/roof.h"
#include "operations/operation.h"

// One face's roof in the making, in the frame of that face.
typedef struct {
    const Call *call;
    FacePlan plan;
    RoofEdge *edges;
    size_t first_argument; // the one after byAngle or byHeight
    bool by_height;
} Roofer;

// Party walls are firewalls, if roof.firewalls is on. All other edges are eaves.
Roofer roofer_on(const Call *call, const FacePlan *plan);

// Gables stand across the ridge that roof.ridge gives, or else at the ends of the wings.
void roofer_choose_gables(Roofer *roofer);

// The direction that roof.ridge gives, or else the plan's long axis with its front on the right.
Vec2 roofer_ridge(const Roofer *roofer);

// Hips the gables that lie at one end: where roof.ridge points, unless a neighbour stands there.
void roofer_hip_one_end(Roofer *roofer);

// The level distance from eave to ridge. Gables can wall in a part of the plan so that no slope
// reaches it; then the shortest of them become eaves, until one does.
double roofer_run(Roofer *roofer);

// The functions roof.run, roof.ridgeFacing, roof.wallBearing and roof.turnsCorner.
Value roof_query_run(const Call *call);
Value roof_query_ridge_facing(const Call *call);
Value roof_query_wall_bearing(const Call *call);
Value roof_query_turns_corner(const Call *call);
