// What a shape can say of itself.
#include "derive/ops/operation.h"
#include "geom/roof.h"

static Value scope_size(const Call *call) {
    return value_of_number(call->shape->scope.size.at[call->builtin->variant]);
}

static Value scope_position(const Call *call) {
    return value_of_number(frame_point_in(call->shape->pivot, call->shape->scope.frame.origin)
                               .at[call->builtin->variant]);
}

static Value scope_angle(const Call *call) {
    const Frame relative = frame_in(call->shape->pivot, &call->shape->scope.frame);
    return value_of_number(frame_angles(&relative).at[call->builtin->variant]);
}

static Value elevation(const Call *call) {
    return value_of_number(call->shape->scope.frame.origin.y);
}

static Value cell_index(const Call *call) {
    return value_of_number(call->shape->cell.index[call->builtin->variant]);
}

static Value cell_total(const Call *call) {
    return value_of_number(call->shape->cell.total[call->builtin->variant]);
}

static Value piece_number(const Call *call) {
    const Shape *shape = call->shape;
    const uint32_t numbers[] = {shape->split_index, shape->split_total, shape->comp_index,
                                shape->comp_total};
    return value_of_number(numbers[call->builtin->variant]);
}

static Value selector(const Call *call) {
    return value_of_text(call->shape->comp_selector ? call->shape->comp_selector : "");
}

static Value lod(const Call *call) {
    return value_of_number(call->run->derivation->wishes->lod);
}

static Value area(const Call *call) {
    return value_of_number(mesh_area(shape_mesh(call->arena, call->shape)));
}

static Value volume(const Call *call) {
    return value_of_number(
        call->shape->mesh->closed ? fabs(mesh_volume(shape_mesh(call->arena, call->shape))) : 0);
}

static Value part_count(const Call *call) {
    const Mesh *mesh = call->shape->mesh;
    const uint32_t counts[] = {mesh->vertex_count, mesh->face_count,
                               mesh->ring_count - mesh->face_count};
    return value_of_number(counts[call->builtin->variant]);
}

static Value is_concave(const Call *call) {
    const FacePlans plans = face_plans(call);
    bool concave = false;
    for (size_t i = 0; i < plans.count; i++) {
        const Polygon *polygon = &plans.items[i].polygon;
        concave |= polygon->rings.count > 1 ||
                   !ring_is_convex(polygon->points.items, polygon->points.count);
    }
    return value_of_bool(concave);
}

static Value is_rectangular(const Call *call) {
    const FacePlans plans = face_plans(call);
    bool square = plans.count == 1 && plans.items[0].polygon.points.count == 4;
    for (uint32_t i = 0; square && i < 4; i++) {
        const Polygon *polygon = &plans.items[0].polygon;
        square = fabs(vec2_dot(vec2_unit(polygon_edge(polygon, i)),
                               vec2_unit(polygon_edge(polygon, (i + 1) % 4)))) <=
                 sin(radians(clamped(number_or(call, 0, 1), 0, 90))) + 1e-9;
    }
    return value_of_bool(square);
}

static Value fill(const Call *call) {
    const FacePlans plans = face_plans(call);
    if (!plans.count) {
        return value_of_number(0);
    }
    const Rectangle bounds = polygon_tightest_rectangle(&plans.items[0].polygon);
    return value_of_number(polygon_area(&plans.items[0].polygon) / (bounds.length * bounds.width));
}

static Value span(const Call *call) {
    const FacePlans plans = face_plans(call);
    const Polygon *polygon = plans.count ? &plans.items[0].polygon : NULL;
    return value_of_number(
        polygon ? 2 * roof_run(call->arena, polygon,
                               NEW_ARRAY(call->arena, RoofEdge, polygon->points.count))
                : 0);
}

static Value edge_facing(const Call *call) {
    const FacePlans plans = face_plans(call);
    const Vec3 bearing = vec3_from_map(
        (Vec2){sin(radians(number_at(call, 0))), cos(radians(number_at(call, 0)))}, 0);
    uint32_t best = 0;
    double best_merit = -INFINITY;
    for (uint32_t i = 0; plans.count && i < plans.items[0].polygon.rings.items[0].count; i++) {
        const Frame frame = frame_out(&call->shape->scope.frame, &plans.items[0].frame);
        const Vec2 outward = polygon_edge_outward(&plans.items[0].polygon, i);
        const double merit =
            vec3_dot(frame_direction_out(&frame, xyz(outward.x, outward.y, 0)), bearing);
        best = merit > best_merit + 1e-9 ? i : best;
        best_merit = greater(merit, best_merit);
    }
    return value_of_number(best);
}

static Value slope(const Call *call) {
    const Mesh *mesh = shape_mesh(call->arena, call->shape);
    const Vec3 normal = mesh->face_count ? face_normal(mesh, 0) : vec3_axis(2);
    return value_of_number(
        degrees(acos(clamped(frame_direction_out(&call->shape->scope.frame, normal).y, -1, 1))));
}

#define NUMBER(name, function, which, help)                                                        \
    { name, "", help, NULL, function, TYPE_NUMBER, .flags = BUILTIN_MATCHABLE, .variant = (which) }

static const Builtin ROWS[] = {
    NUMBER("scope.sx", scope_size, 0, "The scope's size along x."),
    NUMBER("scope.sy", scope_size, 1, "Along y."),
    NUMBER("scope.sz", scope_size, 2, "Along z."),
    NUMBER("scope.tx", scope_position, 0, "The scope's origin along the pivot's x."),
    NUMBER("scope.ty", scope_position, 1, "Along its y."),
    NUMBER("scope.tz", scope_position, 2, "Along its z."),
    NUMBER("scope.rx", scope_angle, 0, "The scope's turn about the pivot's x."),
    NUMBER("scope.ry", scope_angle, 1, "About its y."),
    NUMBER("scope.rz", scope_angle, 2, "About its z."),
    NUMBER("scope.elevation", elevation, 0,
           "The height of the scope's origin above the footprint."),
    NUMBER("grid.col", cell_index, 0, "The column in the last split that numbered columns."),
    NUMBER("grid.row", cell_index, 1, "The row, likewise."),
    NUMBER("grid.layer", cell_index, 2, "The layer, likewise."),
    NUMBER("grid.cols", cell_total, 0, "How many columns that split made."),
    NUMBER("grid.rows", cell_total, 1, "How many rows."),
    NUMBER("grid.layers", cell_total, 2, "How many layers."),
    NUMBER("split.index", piece_number, 0, "The piece's number in the last split or grid."),
    NUMBER("split.total", piece_number, 1, "How many pieces that made."),
    NUMBER("comp.index", piece_number, 2, "The component's number among those of its selector."),
    NUMBER("comp.total", piece_number, 3, "How many that selector took."),
    {"comp.sel", "", "That selector's name.", NULL, selector, TYPE_TEXT},
    NUMBER("lod", lod, 0, "The level of detail, from 0 to 3."),
    NUMBER("geometry.area", area, 0, "The area of all faces."),
    NUMBER("geometry.volume", volume, 0, "The volume, or 0 if the geometry is not closed."),
    NUMBER("geometry.nVertices", part_count, 0, "How many vertices it has."),
    NUMBER("geometry.nFaces", part_count, 1, "How many faces."),
    NUMBER("geometry.nHoles", part_count, 2, "How many holes."),
    NUMBER("geometry.fill", fill, 0,
           "The share of its tightest rectangle that the first face fills."),
    NUMBER("geometry.span", span, 0, "The width of the first face's widest wing."),
    NUMBER("geometry.slope", slope, 0,
           "The first face's angle to the ground: 0 for a flat roof, 90 for a wall."),
    {"geometry.edgeFacing", "bearing",
     "The index of the first face's edge that looks most nearly toward a compass bearing.", NULL,
     edge_facing, TYPE_NUMBER},
    {"geometry.isConcave", "", "Some face has a hole or an inner corner.", NULL, is_concave,
     TYPE_BOOL, .flags = BUILTIN_MATCHABLE},
    {"geometry.isRectangular", "tolerance?",
     "One face of four corners, square within so many degrees (1).", NULL, is_rectangular,
     TYPE_BOOL, .flags = BUILTIN_MATCHABLE},
};

FAMILY(SHAPE_FAMILY, "The shape", ROWS);
