#include "context/terrain_range.h"

#include "derivation/memo.h"
#include "derivation/run.h"
#include "terrain/cell_surface.h"

// Metres between the points of the ground's mesh; see terrain/cell_surface.c.
static const double LATTICE = LATTICE_METRES;
// Metres between samples, unless that takes more than the most.
static const double LINE_STEP = 0.5, AREA_STEP = 4;
enum { MOST_LINE_STEPS = 256, MOST_AREA_STEPS = 24 };

static const HeightRange NO_HEIGHTS = {INFINITY, -INFINITY};

static HeightRange joined(HeightRange a, HeightRange b) {
    return (HeightRange){lesser(a.lowest, b.lowest), greater(a.highest, b.highest)};
}

static double lattice_height(Derivation *derivation, double column, double row) {
    const uint64_t key = memo_key(MEMO_CALL, &LATTICE, hash_number(hash_number(0, column), row));
    const double *known = memo_get(derivation, key);
    if (known) {
        return *known;
    }
    const double height =
        terrain_height(derivation->district->terrain, vec2_scale((Vec2){column, row}, LATTICE));
    memo_put(derivation, key, CLONE(derivation->arena, double, &height, 1));
    return height;
}

// Walls must meet the ground that is seen, so this follows the finest triangles of its mesh. Their
// long sides join the points whose column and row are both even, or both odd.
double terrain_under_point(Derivation *derivation, Vec3 point) {
    if (!derivation->district->terrain) {
        return 0;
    }
    const Vec3 origin = derivation->site->origin;
    const Vec2 at = vec2_scale(vec3_to_map(vec3_add(point, origin)), 1 / LATTICE);
    const Vec2 even = {2 * round(at.x / 2), 2 * round(at.y / 2)};
    const Vec2 odd = {even.x + copysign(1, at.x - even.x), even.y + copysign(1, at.y - even.y)};
    const Vec2 share = {fabs(at.x - even.x), fabs(at.y - even.y)};
    const Vec2 apex = share.x > share.y ? (Vec2){odd.x, even.y} : (Vec2){even.x, odd.y};
    return (1 - greater(share.x, share.y)) * lattice_height(derivation, even.x, even.y) +
           fabs(share.x - share.y) * lattice_height(derivation, apex.x, apex.y) +
           lesser(share.x, share.y) * lattice_height(derivation, odd.x, odd.y) - origin.y;
}

static HeightRange with_sample(Derivation *derivation, HeightRange range, Vec3 point) {
    const double height = terrain_under_point(derivation, point);
    derivation_count_work(derivation, 1);
    return joined(range, (HeightRange){height, height});
}

static int steps_over(double length, double step, int most) {
    return length > step ? (int)lesser(ceil(length / step), most) : 1;
}

static Vec3 on_map(Vec3 point) {
    return vec3_snapped(xyz(point.x, 0, point.z));
}

// All the tiles of one column of a facade ask about the same line.
HeightRange terrain_under_line(Derivation *derivation, Vec3 from, Vec3 to) {
    if (!derivation->district->terrain) {
        return (HeightRange){0, 0};
    }
    const Vec3 ends[] = {on_map(from), on_map(to)};
    const uint64_t key = memo_key(MEMO_CALL, &NO_HEIGHTS, hash_bytes(ends, sizeof ends));
    const HeightRange *known = memo_get(derivation, key);
    if (known) {
        return *known;
    }
    const int steps = steps_over(vec3_distance(ends[0], ends[1]), LINE_STEP, MOST_LINE_STEPS);
    HeightRange range = NO_HEIGHTS;
    for (int i = 0; i <= steps; i++) {
        range = with_sample(derivation, range, vec3_mix(ends[0], ends[1], (double)i / steps));
    }
    memo_put(derivation, key, CLONE(derivation->arena, HeightRange, &range, 1));
    return range;
}

static HeightRange under_face(Derivation *derivation, const Polygon *plan) {
    HeightRange range = NO_HEIGHTS;
    for (uint32_t i = 0; i < plan->points.count; i++) {
        range =
            joined(range, terrain_under_line(derivation, vec3_from_map(plan->points.items[i], 0),
                                             vec3_from_map(polygon_edge_end(plan, i), 0)));
    }
    const Box bounds = polygon_bounds(plan);
    const Vec3 size = box_size(bounds);
    const int columns = steps_over(size.x, AREA_STEP, MOST_AREA_STEPS);
    const int rows = steps_over(size.z, AREA_STEP, MOST_AREA_STEPS);
    for (int column = 1; column < columns; column++) {
        for (int row = 1; row < rows; row++) {
            const Vec3 point =
                vec3_add(bounds.min, xyz(size.x * column / columns, 0, size.z * row / rows));
            if (polygon_contains(plan, vec3_to_map(point))) {
                range = with_sample(derivation, range, point);
            }
        }
    }
    return range;
}

HeightRange terrain_under_shape(Derivation *derivation, const Shape *shape) {
    const Scope *scope = &shape->scope;
    const bool is_wall = scope->size.z == 0 && scope->frame.axes[1].y > 0.999;
    if (is_wall || !shape->mesh->face_count || !derivation->district->terrain) {
        return terrain_under_line(derivation, scope->frame.origin,
                                  frame_point_out(&scope->frame, xyz(scope->size.x, 0, 0)));
    }
    MeshBuilder builder = {.arena = derivation->arena};
    mesh_append(&builder, shape_mesh(derivation->arena, shape), &scope->frame);
    const Mesh *mesh = mesh_finish(&builder, false);
    const Frame from_above = frame_from(xyz(0, 0, 0), vec3_axis(0), vec3_axis(1), 2);
    HeightRange range = NO_HEIGHTS;
    for (uint32_t face = 0; face < mesh->face_count; face++) {
        const Polygon plan = face_polygon(derivation->arena, mesh, face, &from_above);
        range = joined(range, under_face(derivation, &plan));
    }
    return range;
}
