// Roofs. Each kind is a function that makes one on a polygon, and a row that names it.
#include "geom/roof.h"
#include "geom/extrude.h"
#include "geom/gables.h"
#include "operations/operation.h"

// One face's roof in the making, in the frame of that face.
typedef struct {
    const Call *call;
    FacePlan plan;
    RoofEdge *edges;
    const double *numbers; // the arguments after byAngle or byHeight
    size_t count;
    bool by_height;
} Roofer;

typedef const Mesh *(*RoofMaker)(Roofer *roofer);

static void roof(const Call *call, RoofMaker make);

// Makes the operation NAME_roof of a maker.
#define ROOF(name)                                                                                 \
    static void name##_roof(const Call *call) {                                                    \
        roof(call, name);                                                                          \
    }

static double argument(const Roofer *roofer, size_t index, double otherwise) {
    return index < roofer->count ? roofer->numbers[index] : otherwise;
}

static double slope_of(double angle) {
    return tan(radians(clamped(angle, 0.01, 89.9)));
}

static Vec3 to_site(const Roofer *roofer, Vec2 vector, bool is_point) {
    const Frame frame = frame_out(&roofer->call->shape->scope.frame, &roofer->plan.frame);
    return (is_point ? frame_point_out : frame_direction_out)(&frame, xyz(vector.x, vector.y, 0));
}

static void mark_firewalls(Roofer *roofer) {
    const Polygon *polygon = &roofer->plan.polygon;
    const Shape *shape = roofer->call->shape;
    roofer->edges = NEW_ARRAY(roofer->call->arena, RoofEdge, polygon->points.count);
    for (uint32_t i = 0; shape->settings->roof_firewalls && i < polygon->points.count; i++) {
        if (lot_is_party_wall(shape->lot, to_site(roofer, polygon_edge_middle(polygon, i), true),
                              to_site(roofer, polygon_edge_outward(polygon, i), false))) {
            roofer->edges[i] = ROOF_FIREWALL;
        }
    }
    if (shape->settings->roof_firewalls) {
        gables_tidy(roofer->call->arena, polygon, roofer->edges);
    }
}

// The ridge runs along the edge `index`, else as roof.ridge says, else along each wing.
static void choose_gables(Roofer *roofer, double index) {
    const Polygon *polygon = &roofer->plan.polygon;
    const double angle = roofer->call->shape->settings->roof_ridge;
    if (!isnan(index)) {
        gables_across(roofer->call->arena, polygon,
                      vec2_unit(polygon_edge(polygon, wrapped_index(index, polygon->points.count))),
                      roofer->edges);
    } else if (!isnan(angle)) {
        const Vec3 x = frame_direction_in(&roofer->plan.frame, vec3_axis(0));
        const Vec2 along = vec2_unit((Vec2){x.x, x.y});
        gables_across(roofer->call->arena, polygon,
                      vec2_step(vec2_scale(along, cos(radians(angle))), vec2_left(along),
                                sin(radians(angle))),
                      roofer->edges);
    } else {
        gables_at_wing_ends(roofer->call->arena, polygon, roofer->edges);
    }
}

// The level distance from eave to ridge. Gables can wall in a part of the plan so that no slope
// reaches it; then the shortest of them become eaves, until one does.
static double sound_run(Roofer *roofer) {
    const Polygon *polygon = &roofer->plan.polygon;
    double run = roof_run(roofer->call->arena, polygon, roofer->edges);
    while (run <= 0 && gables_give_way(polygon, roofer->edges)) {
        run = roof_run(roofer->call->arena, polygon, roofer->edges);
    }
    return run;
}

static RoofShape shape_of(const Roofer *roofer, const Pitch *pitches, size_t count) {
    return (RoofShape){
        pitches,  count, roofer->edges, roofer->call->shape->settings->roof_max_height,
        INFINITY, false, false};
}

static const Mesh *sweep(const Roofer *roofer, RoofShape shape, double eave, double gable) {
    const Mesh *roof = roof_swept(roofer->call->arena, &roofer->plan.polygon, &shape);
    return roof ? roof_with_overhang(roofer->call->arena, roof, roofer->edges, eave, gable) : NULL;
}

static Pitch single_pitch(const Roofer *roofer, double run) {
    return (Pitch){INFINITY, roofer->by_height
                                 ? greater(argument(roofer, 0, 0), 1e-3) / greater(run, TINY)
                                 : slope_of(argument(roofer, 0, 0))};
}

static const Mesh *hipped(Roofer *roofer) {
    const bool measure = roofer->by_height || roofer->call->shape->settings->roof_firewalls;
    const Pitch pitch = single_pitch(roofer, measure ? sound_run(roofer) : 0);
    return sweep(roofer, shape_of(roofer, &pitch, 1), argument(roofer, 1, 0), 0);
}
ROOF(hipped)

static const Mesh *gabled(Roofer *roofer) {
    choose_gables(roofer, argument(roofer, 4, NAN));
    const Pitch pitch = single_pitch(roofer, sound_run(roofer));
    return sweep(roofer, shape_of(roofer, &pitch, 1), argument(roofer, 1, 0),
                 argument(roofer, 2, 0));
}
ROOF(gabled)

static const Mesh *cross_gabled(Roofer *roofer) {
    choose_gables(roofer, NAN);
    const Pitch pitch = single_pitch(roofer, sound_run(roofer));
    gables_add_crossing(roofer->call->arena, &roofer->plan.polygon, &roofer->edges);
    RoofShape shape = shape_of(roofer, &pitch, 1);
    shape.valleys = true;
    return sweep(roofer, shape, argument(roofer, 1, 0), argument(roofer, 2, 0));
}
ROOF(cross_gabled)

static const Mesh *half_hipped(Roofer *roofer) {
    choose_gables(roofer, NAN);
    const double run = sound_run(roofer);
    const Pitch pitch = single_pitch(roofer, run);
    RoofShape shape = shape_of(roofer, &pitch, 1);
    shape.hip_height =
        clamped(argument(roofer, 3, 0.6), 0, 1) * lesser(run * pitch.slope, shape.max_height);
    return sweep(roofer, shape, argument(roofer, 1, 0), argument(roofer, 2, 0));
}
ROOF(half_hipped)

static const Mesh *two_pitched(Roofer *roofer) {
    const double lower = slope_of(argument(roofer, 0, 0));
    const double run = sound_run(roofer);
    const Pitch pitches[] = {{clamped(argument(roofer, 1, 0) / lower, 0, 0.8 * run), lower},
                             {INFINITY, slope_of(argument(roofer, 2, 20))}};
    return sweep(roofer, shape_of(roofer, pitches, 2), argument(roofer, 3, 0),
                 argument(roofer, 4, 0));
}
ROOF(two_pitched)

static const Mesh *gambrel(Roofer *roofer) {
    choose_gables(roofer, NAN);
    return two_pitched(roofer);
}
ROOF(gambrel)

static const Mesh *domed(Roofer *roofer) {
    enum { STEPS = 8 };
    const double run = sound_run(roofer);
    const double height = greater(argument(roofer, 0, run), 1e-3);
    Pitch pitches[STEPS];
    for (int i = 0; i < STEPS; i++) {
        const double angles[] = {PI / 2 * i / STEPS, PI / 2 * (i + 1) / STEPS};
        const double level = greater(run, 1e-3) * (cos(angles[0]) - cos(angles[1]));
        pitches[i] = (Pitch){i + 1 < STEPS ? level : INFINITY,
                             height * (sin(angles[1]) - sin(angles[0])) / level};
    }
    RoofShape shape = shape_of(roofer, pitches, STEPS);
    shape.smooth = true;
    return sweep(roofer, shape, 0, 0);
}
ROOF(domed)

static const Mesh *barrel(Roofer *roofer) {
    choose_gables(roofer, NAN);
    return domed(roofer);
}
ROOF(barrel)

static const Mesh *pointed(const Roofer *roofer, bool smooth) {
    const Polygon *polygon = &roofer->plan.polygon;
    MeshBuilder flat = {.arena = roofer->call->arena};
    mesh_add_polygon(&flat, polygon, (Face){0}, false);
    const Mesh *base = mesh_finish(&flat, false);
    Vec3 apex = face_centre(base, 0);
    const double run = fabs(vec2_dot(polygon_edge_outward(polygon, 0),
                                     vec2_sub((Vec2){apex.x, apex.y}, polygon->points.items[0])));
    apex.z = clamped(single_pitch(roofer, run).slope * greater(run, TINY), 1e-3,
                     roofer->call->shape->settings->roof_max_height);
    MeshBuilder builder = {.arena = flat.arena};
    pyramid_on_face(&builder, base, 0, apex, (Face){.tag = FACE_SLOPE, .smooth = smooth});
    return roof_with_overhang(flat.arena, mesh_finish(&builder, true), roofer->edges,
                              argument(roofer, 1, 0), 0);
}

static const Mesh *pyramid(Roofer *roofer) {
    return pointed(roofer, false);
}
ROOF(pyramid)

static const Mesh *cone(Roofer *roofer) {
    return pointed(roofer, true);
}
ROOF(cone)

static const Mesh *shed(Roofer *roofer) {
    const Polygon *polygon = &roofer->plan.polygon;
    const uint32_t edge = wrapped_index(argument(roofer, 1, 0), polygon->points.count);
    const double depth = polygon_extent(polygon, vec2_unit(polygon_edge(polygon, edge))).width;
    const double value = argument(roofer, 0, 0);
    const double slope =
        lesser(greater(roofer->by_height ? fabs(value) / depth : slope_of(fabs(value)), 1e-4),
               roofer->call->shape->settings->roof_max_height / depth);
    const Mesh *roof = roof_shed(roofer->call->arena, polygon, edge, copysign(slope, value));
    return roof_with_overhang(roofer->call->arena, roof, roofer->edges, argument(roofer, 2, 0),
                              argument(roofer, 2, 0));
}
ROOF(shed)

static const Mesh *parapet(Roofer *roofer) {
    return roof_with_parapet(roofer->call->arena, &roofer->plan.polygon,
                             greater(argument(roofer, 0, 0), 0.01),
                             greater(argument(roofer, 1, 0.3), 0.01));
}
ROOF(parapet)

// As a row's variant: its first argument is byAngle or byHeight.
enum { WITH_MODE = 1 };

static void roof(const Call *call, RoofMaker make) {
    const size_t skipped = call->builtin->variant == WITH_MODE;
    double numbers[MOST_ARGUMENTS] = {0};
    for (size_t i = skipped; i < call->count; i++) {
        numbers[i - skipped] = number_at(call, i);
    }
    const FacePlans plans = face_plans(call);
    MeshBuilder builder = {.arena = call->arena};
    bool closed = true;
    for (size_t i = 0; i < plans.count; i++) {
        Roofer roofer = {call,    plans.items[i],        NULL,
                         numbers, call->count - skipped, skipped && keyword_at(call, 0)};
        mark_firewalls(&roofer);
        const Mesh *mesh = make(&roofer);
        if (!mesh) {
            report_fallback(call, "the roof is flat");
            mesh = roof_shed(call->arena, &plans.items[i].polygon, 0, 1e-4);
        }
        mesh_append(&builder, mesh, &plans.items[i].frame);
        closed &= mesh->closed;
    }
    if (plans.count) {
        shape_grow(call->arena, call->shape, mesh_finish(&builder, closed),
                   plans.items[0].frame.axes[2]);
    }
}

static Value run_of_roof(const Call *call) {
    const FacePlans plans = face_plans(call);
    double run = 0;
    for (size_t i = 0; i < plans.count; i++) {
        Roofer roofer = {.call = call, .plan = plans.items[i]};
        mark_firewalls(&roofer);
        if (keyword_at(call, 0)) {
            choose_gables(&roofer, NAN);
        }
        run = greater(run, sound_run(&roofer));
    }
    return value_of_number(run);
}

static void set_max_height(const Call *call) {
    shape_own_settings(call->arena, call->shape)->roof_max_height =
        number_at(call, 0) > 0 ? greater(number_at(call, 0), 1e-3) : INFINITY;
}

static void set_ridge(const Call *call) {
    shape_own_settings(call->arena, call->shape)->roof_ridge = number_at(call, 0);
}

static void set_firewalls(const Call *call) {
    shape_own_settings(call->arena, call->shape)->roof_firewalls = number_at(call, 0) != 0;
}

// A roof with one pitch has two rows: one for an angle, and one for byAngle or byHeight.
#define PITCHED(name, apply, more, help)                                                           \
    {name, "by:byAngle|byHeight, value" more, help, apply, .variant = WITH_MODE}, {                \
        name, "angle" more, help, apply                                                            \
    }

#define OVERHANGS ", eaveOverhang?, gableOverhang?"

static void ridged(const Call *call) {
    const ShapeSettings *settings = call->shape->settings;
    shape_own_settings(call->arena, call->shape)->roof_ridge = 0;
    roof(call, gabled);
    call->shape->settings = settings;
}

static const Builtin ROWS[] = {
    PITCHED("roofHip", hipped_roof, ", overhang?, even:bool?",
            "A slope on every edge. `even` has no effect."),
    PITCHED("roofGable", gabled_roof, OVERHANGS ", even:bool?, ridgeEdge?",
            "Gables at the ends of the wings, or across the ridge if that is given."),
    {"roofRidge", "by:byAngle|byHeight, value",
     "Gables across ridges that run along the scope's x.", ridged, .variant = WITH_MODE},
    PITCHED("roofCrossGable", cross_gabled_roof, OVERHANGS,
            "A gabled roof with a further gable in the middle of each long side."),
    PITCHED("roofHalfHip", half_hipped_roof, OVERHANGS ", gableShare?",
            "Gables that are hipped above a share of the height (0.6)."),
    {"roofMansard", "lowerAngle, lowerHeight, upperAngle?, overhang?",
     "Two pitches on every edge (20).", two_pitched_roof},
    {"roofGambrel", "lowerAngle, lowerHeight, upperAngle?" OVERHANGS,
     "Two pitches, between gables (20).", gambrel_roof},
    {"roofDome", "height?",
     "A quarter ellipse on every edge: a dome on a circle, a cloister vault on a rectangle.",
     domed_roof},
    {"roofBarrel", "height?", "The same curve, between gables.", barrel_roof},
    PITCHED("roofPyramid", pyramid_roof, ", overhang?",
            "An apex over the mean of the vertices. The angle holds on the first edge."),
    PITCHED("roofCone", cone_roof, ", overhang?", "A pyramid that is shaded as a curve."),
    PITCHED("roofShed", shed_roof, ", edge?, overhang?", "One plane that rises from an edge (0)."),
    {"roofParapet", "height, thickness?",
     "A `deck` behind a wall (`gable`) with a coping (`border`) (0.3).", parapet_roof},
    {"roof.run", "ends:hipped|gabled",
     "The level distance from eave to ridge that a roof on this shape would have.", NULL,
     run_of_roof, TYPE_NUMBER},
    {"roof.maxHeight", "metres", "Roofs are cut off flat at this height; 0 lifts the cap.",
     set_max_height, .flags = BUILTIN_PROPERTY},
    {"roof.ridge", "degrees",
     "Ridges between gables run at this angle, anticlockwise from the scope's x axis.", set_ridge,
     .flags = BUILTIN_PROPERTY},
    {"roof.firewalls", "on:bool", "Party walls get a gable without overhang, in place of a slope.",
     set_firewalls, .flags = BUILTIN_PROPERTY},
};

FAMILY(ROOF_FAMILY, "Roofs", ROWS, BUILTIN_PLACED);
