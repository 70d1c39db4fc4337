#include "geom/crown.h"

#include "geom/draws.h"

// A clump's radius, as a share of that of a disc with its part of the crown's surface.
static const double CLUMP_SIZE = 0.72;
// The share of its radius by which a corner of a lump may lie inside the surface.
static const double DEEPEST_DENT = 0.2;

// A place on the profile, in the cube's units.
typedef struct {
    Vec2 point, outward;
} Station;

static Vec2 profile_point(const Points *profile, size_t index) {
    const Vec2 point = profile->items[index];
    return (Vec2){clamped(point.x, 0, 1) / 2, clamped(point.y, 0, 1)};
}

// Of the profile's edge that ends at `index`: its length, or the area that it sweeps.
static double edge_measure(const Points *profile, size_t index, bool by_area) {
    const Vec2 from = profile_point(profile, index - 1);
    const Vec2 to = profile_point(profile, index);
    return vec2_distance(from, to) * (by_area ? PI * (from.x + to.x) : 1);
}

static double profile_measure(const Points *profile, bool by_area) {
    double sum = 0;
    for (size_t i = 1; i < profile->count; i++) {
        sum += edge_measure(profile, i, by_area);
    }
    return sum;
}

// The place below which this share of the profile's length or area lies.
static Station station_at(const Points *profile, double share, bool by_area) {
    double left = share * profile_measure(profile, by_area);
    size_t index = 1;
    for (; index + 1 < profile->count && left > edge_measure(profile, index, by_area); index++) {
        left -= edge_measure(profile, index, by_area);
    }
    const Vec2 from = profile_point(profile, index - 1);
    const Vec2 to = profile_point(profile, index);
    const double along = lesser(left / greater(edge_measure(profile, index, by_area), TINY), 1);
    return (Station){vec2_mix(from, to, along), vec2_left(vec2_unit(vec2_sub(from, to)))};
}

static Vec3 turned(Vec2 point, double angle) {
    return vec3_step(xyz(0.5, point.y, 0.5), level_direction(angle), point.x);
}

Clump *crown_clumps(Arena *arena, const Crown *crown, unsigned count) {
    Draws draws = {crown->seed};
    const double usual = CLUMP_SIZE * sqrt(profile_measure(&crown->profile, true) / (PI * count));
    Clump *clumps = NEW_UNSET(arena, Clump, count);
    for (unsigned i = 0; i < count; i++) {
        const Station on =
            station_at(&crown->profile, (i + draw_between(&draws, 0.3, 0.9)) / count, true);
        const double angle = i * GOLDEN_ANGLE + draw_between(&draws, -0.4, 0.4);
        // Clumps shrink where the crown is narrow, so that a spire stays pointed.
        const double radius =
            lesser(usual * draw_between(&draws, 0.75, 1.25), on.point.x + usual / 3);
        Vec2 centre = vec2_step(on.point, on.outward, -radius * draw_between(&draws, 0.55, 1.25));
        centre = (Vec2){greater(centre.x, 0), clamped(centre.y, 0, 1)};
        const Vec3 outward =
            vec3_step(xyz(0, on.outward.y, 0), level_direction(angle), on.outward.x);
        clumps[i] = (Clump){turned(centre, angle), outward, radius};
    }
    return clumps;
}

static void add_triangle(MeshBuilder *builder, uint32_t a, uint32_t b, uint32_t c) {
    mesh_add_simple_face(builder, (Face){.smooth = true}, (uint32_t[]){a, b, c}, 3);
}

static void add_leaf(MeshBuilder *builder, Draws *draws, const Clump *clump, double size) {
    const Vec3 out = vec3_unit(vec3_step(draw_direction(draws), clump->outward, 0.45));
    const Vec3 normal =
        vec3_unit(vec3_step(vec3_step(out, vec3_axis(1), 0.55), draw_direction(draws), 0.6));
    const Vec3 along = vec3_unit(vec3_cross(normal, draw_direction(draws)));
    const Vec3 across = vec3_cross(normal, along);
    const double reach = lesser(size * draw_between(draws, 0.45, 0.8), 0.5);
    const Vec3 centre =
        box_nearest(box_grown((Box){xyz(0, 0, 0), xyz(1, 1, 1)}, -reach),
                    vec3_step(clump->centre, out, clump->radius * draw_between(draws, 0.6, 1.05)));
    const uint32_t first = (uint32_t)builder->vertices.count;
    for (int corner = 0; corner < 3; corner++) {
        const double angle = corner * 2 * PI / 3 + draw_between(draws, -0.35, 0.35);
        mesh_add_vertex(builder, vec3_step(vec3_step(centre, along, reach * cos(angle)), across,
                                           reach * sin(angle)));
    }
    add_triangle(builder, first, first + 1, first + 2);
}

Mesh *crown_foliage(Arena *arena, const Crown *crown, unsigned clumps, unsigned leaves,
                    double size) {
    const Clump *all = crown_clumps(arena, crown, clumps);
    Draws draws = {hash_pair(crown->seed, leaves)};
    MeshBuilder builder = {.arena = arena};
    for (unsigned i = 0; i < leaves; i++) {
        add_leaf(&builder, &draws, &all[i % clumps], size);
    }
    return mesh_finish(&builder, false);
}

// Each ring is turned half a step further than the one below, so that no edge runs straight up.
static void add_lump_rings(MeshBuilder *builder, const Crown *crown, unsigned sides,
                           unsigned rings) {
    Draws draws = {crown->seed};
    for (unsigned ring = 0; ring < rings; ring++) {
        for (unsigned side = 0; side < sides; side++) {
            const double share = (ring + 1 + draw_between(&draws, -0.15, 0.15)) / (rings + 1);
            Vec2 point = station_at(&crown->profile, share, false).point;
            point.x *= draw_between(&draws, 1 - DEEPEST_DENT, 1);
            const double steps = side + ring / 2.0 + draw_between(&draws, -0.12, 0.12);
            mesh_add_vertex(builder, turned(point, 2 * PI * steps / sides));
        }
    }
}

Mesh *crown_lump(Arena *arena, const Crown *crown, unsigned sides, unsigned rings) {
    const Points *profile = &crown->profile;
    MeshBuilder builder = {.arena = arena};
    add_lump_rings(&builder, crown, sides, rings);
    const uint32_t bottom = mesh_add_vertex(&builder, xyz(0.5, profile_point(profile, 0).y, 0.5));
    const uint32_t top =
        mesh_add_vertex(&builder, xyz(0.5, profile_point(profile, profile->count - 1).y, 0.5));
    for (uint32_t side = 0; side < sides; side++) {
        const uint32_t next = (side + 1) % sides;
        uint32_t low = 0;
        add_triangle(&builder, bottom, next, side);
        for (; low + sides < bottom; low += sides) {
            add_triangle(&builder, low + side, low + next, low + sides + side);
            add_triangle(&builder, low + next, low + sides + next, low + sides + side);
        }
        add_triangle(&builder, low + side, low + next, top);
    }
    return mesh_finish(&builder, true);
}
