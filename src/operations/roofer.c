#include "operations/roofer.h"

#include "geom/gables.h"

static Frame frame_on_site(const Roofer *roofer) {
    return frame_out(&roofer->call->shape->scope.frame, &roofer->plan.frame);
}

// The middle of a wall and the way it looks, in the site's frame.
typedef struct {
    Vec3 middle, outward;
} Wall;

static Wall wall_on_site(const Roofer *roofer, uint32_t edge) {
    const Frame frame = frame_on_site(roofer);
    const Vec2 middle = polygon_edge_middle(&roofer->plan.polygon, edge);
    const Vec2 outward = polygon_edge_outward(&roofer->plan.polygon, edge);
    return (Wall){frame_point_out(&frame, xyz(middle.x, middle.y, 0)),
                  frame_direction_out(&frame, xyz(outward.x, outward.y, 0))};
}

static bool is_party_wall(const Roofer *roofer, uint32_t edge) {
    const Wall wall = wall_on_site(roofer, edge);
    return lot_is_party_wall(roofer->call->shape->lot, wall.middle, wall.outward);
}

static double wall_length(const Roofer *roofer, uint32_t edge) {
    return vec2_length(polygon_edge(&roofer->plan.polygon, edge));
}

static void mark_firewalls(Roofer *roofer) {
    for (uint32_t i = 0; i < roofer->plan.polygon.points.count; i++) {
        roofer->edges[i] = is_party_wall(roofer, i) ? ROOF_FIREWALL : ROOF_EAVE;
    }
    gables_tidy(roofer->call->arena, &roofer->plan.polygon, roofer->edges);
}

Roofer roofer_on(const Call *call, const FacePlan *plan) {
    Roofer roofer = {.call = call,
                     .plan = *plan,
                     .edges = NEW_ARRAY(call->arena, RoofEdge, plan->polygon.points.count)};
    if (call->shape->settings->roof_firewalls) {
        mark_firewalls(&roofer);
    }
    return roofer;
}

static Vec2 scope_x(const Roofer *roofer) {
    const Vec3 x = frame_direction_in(&roofer->plan.frame, vec3_axis(0));
    return vec2_unit((Vec2){x.x, x.y});
}

static bool has_given_ridge(const Roofer *roofer) {
    return !isnan(roofer->call->shape->settings->roof_ridge);
}

// On a square, the ridge runs along the front.
static Vec2 long_axis(const Polygon *polygon) {
    const Rectangle tightest = polygon_tightest_rectangle(polygon);
    const Vec2 front = vec2_unit(polygon_edge(polygon, 0));
    const bool turn =
        tightest.length < tightest.width + 0.01 && fabs(vec2_dot(tightest.along, front)) < 0.7;
    const Vec2 axis = turn ? vec2_left(tightest.along) : tightest.along;
    const Vec2 rightward = vec2_step(front, vec2_left(front), 0.5);
    return vec2_scale(axis, vec2_dot(axis, rightward) < 0 ? -1 : 1);
}

Vec2 roofer_ridge(const Roofer *roofer) {
    if (!has_given_ridge(roofer)) {
        return long_axis(&roofer->plan.polygon);
    }
    const double angle = radians(roofer->call->shape->settings->roof_ridge);
    const Vec2 x = scope_x(roofer);
    return vec2_step(vec2_scale(x, cos(angle)), vec2_left(x), sin(angle));
}

void roofer_choose_gables(Roofer *roofer) {
    const Polygon *polygon = &roofer->plan.polygon;
    if (has_given_ridge(roofer)) {
        gables_across(roofer->call->arena, polygon, roofer_ridge(roofer), roofer->edges);
    } else {
        gables_at_wing_ends(roofer->call->arena, polygon, roofer->edges);
    }
}

static bool is_free_gable_toward(const Roofer *roofer, uint32_t edge, Vec2 end) {
    return roofer->edges[edge] == ROOF_GABLE && !is_party_wall(roofer, edge) &&
           vec2_dot(polygon_edge_outward(&roofer->plan.polygon, edge), end) > 0.5;
}

void roofer_hip_one_end(Roofer *roofer) {
    // Of the four ends, in the order of preference, the first with a free gable is taken.
    const Vec2 ridge = roofer_ridge(roofer);
    const Vec2 ends[] = {ridge, vec2_scale(ridge, -1), vec2_left(ridge),
                         vec2_scale(vec2_left(ridge), -1)};
    for (size_t e = 0; e < COUNT_OF(ends); e++) {
        for (uint32_t i = 0; i < roofer->plan.polygon.points.count; i++) {
            if (is_free_gable_toward(roofer, i, ends[e]) && wall_length(roofer, i) > 1) {
                gables_hip(roofer->call->arena, &roofer->plan.polygon, &ends[e], roofer->edges);
                return;
            }
        }
    }
}

double roofer_run(Roofer *roofer) {
    const Polygon *polygon = &roofer->plan.polygon;
    double run = roof_run(roofer->call->arena, polygon, roofer->edges);
    while (run <= 0 && gables_give_way(polygon, roofer->edges)) {
        run = roof_run(roofer->call->arena, polygon, roofer->edges);
    }
    return run;
}

Value roof_query_run(const Call *call) {
    enum { HIPPED, GABLED, PROFILE };
    const FacePlans plans = face_plans(call);
    double run = 0;
    for (size_t i = 0; i < plans.count; i++) {
        Roofer roofer = roofer_on(call, &plans.items[i]);
        if (keyword_at(call, 0) == GABLED) {
            roofer_choose_gables(&roofer);
        }
        run =
            greater(run, keyword_at(call, 0) == PROFILE
                             ? polygon_extent(&roofer.plan.polygon, roofer_ridge(&roofer)).width / 2
                             : roofer_run(&roofer));
    }
    return value_of_number(run);
}

// The first argument, which is a compass bearing, as a direction in the plan.
static Vec2 facing(const Roofer *roofer) {
    const double bearing = radians(number_at(roofer->call, 0));
    const Frame frame = frame_on_site(roofer);
    const Vec3 way =
        frame_direction_in(&frame, vec3_from_map((Vec2){sin(bearing), cos(bearing)}, 0));
    return (Vec2){way.x, way.y};
}

static double degrees_anticlockwise(Vec2 from, Vec2 to) {
    return degrees(atan2(vec2_cross(from, to), vec2_dot(from, to)));
}

Value roof_query_ridge_facing(const Call *call) {
    const FacePlans plans = face_plans(call);
    if (!plans.count) {
        return value_of_number(0);
    }
    const Roofer roofer = {.call = call, .plan = plans.items[0]};
    return value_of_number(degrees_anticlockwise(scope_x(&roofer), vec2_left(facing(&roofer))));
}

Value roof_query_wall_bearing(const Call *call) {
    const FacePlans plans = face_plans(call);
    if (!plans.count) {
        return value_of_number(number_at(call, 0));
    }
    const Roofer roofer = {.call = call, .plan = plans.items[0]};
    const uint32_t count = roofer.plan.polygon.rings.items[0].count;
    double longest = 0;
    for (uint32_t i = 0; i < count; i++) {
        longest = greater(longest, wall_length(&roofer, i));
    }
    // Walls that run with the bearing count for less, since an eave should be level.
    double turn = 0;
    double least = INFINITY;
    for (uint32_t i = 0; i < count; i++) {
        const double angle =
            degrees_anticlockwise(polygon_edge_outward(&roofer.plan.polygon, i), facing(&roofer));
        const double cost =
            fabs(remainder(angle, 90)) + (fabs(remainder(angle, 180)) > 45 ? 10 : 0);
        if (wall_length(&roofer, i) > 0.25 * longest && cost < least) {
            least = cost;
            turn = remainder(angle, 90);
        }
    }
    return value_of_number(number_at(call, 0) + turn);
}

Value roof_query_turns_corner(const Call *call) {
    // A shorter wall is a jog or a chamfer, and no front.
    static const double SHORTEST_FRONT = 3;
    const FacePlans plans = face_plans(call);
    if (!plans.count) {
        return value_of_bool(false);
    }
    Roofer roofer = roofer_on(call, &plans.items[0]);
    const Polygon *polygon = &roofer.plan.polygon;
    mark_firewalls(&roofer);
    gables_at_wing_ends(call->arena, polygon, roofer.edges);
    bool has_eaves[2] = {false, false}; // along the scope's x, and across it
    for (uint32_t i = 0; i < polygon->points.count; i++) {
        const Wall wall = wall_on_site(&roofer, i);
        if (roofer.edges[i] == ROOF_EAVE && wall_length(&roofer, i) > SHORTEST_FRONT &&
            lot_side_at(call->shape->lot, wall.middle, wall.outward) == SIDE_FRONT) {
            const double alignment =
                vec2_dot(vec2_unit(polygon_edge(polygon, i)), scope_x(&roofer));
            has_eaves[fabs(alignment) < sqrt(0.5)] = true;
        }
    }
    return value_of_bool(has_eaves[0] && has_eaves[1]);
}
