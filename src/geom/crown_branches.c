// Limbs find their way to a crown's clumps by halving them again and again.
#include "geom/crown.h"

// The share of the way to its clumps' middle after which a limb forks.
static const double FORK_AFTER = 0.45;

// The end of a limb.
typedef struct {
    Vec3 at;
    double radius;
} Joint;

// A steep limb has level ends, so that it meets others and an upright trunk without a gap.
static void add_limb(MeshBuilder *builder, Joint from, Joint to, unsigned sides) {
    const Vec3 way = vec3_unit(vec3_sub(to.at, from.at));
    const Vec3 axis = way.y > 0.5 ? vec3_axis(1) : way;
    const Vec3 along = vec3_unit(vec3_cross(axis, vec3_axis(way.y > 0.5 ? 2 : 1)));
    const Vec3 across = vec3_cross(axis, along);
    const uint32_t first = (uint32_t)builder->vertices.count;
    const Box cube = {xyz(0, 0, 0), xyz(1, 1, 1)};
    for (uint32_t side = 0; side < sides; side++) {
        const double angle = 2 * PI * side / sides;
        const Vec3 out = vec3_step(vec3_scale(along, cos(angle)), across, sin(angle));
        mesh_add_vertex(builder, box_nearest(cube, vec3_step(from.at, out, from.radius)));
        mesh_add_vertex(builder, box_nearest(cube, vec3_step(to.at, out, to.radius)));
        const uint32_t own = first + 2 * side;
        const uint32_t next = first + 2 * ((side + 1) % sides);
        mesh_add_simple_face(builder, (Face){.smooth = true},
                             (uint32_t[]){own, next, next + 1, own + 1}, 4);
    }
}

static Vec3 middle_of(const Clump *clumps, size_t count) {
    Vec3 sum = xyz(0, 0, 0);
    for (size_t i = 0; i < count; i++) {
        sum = vec3_add(sum, clumps[i].centre);
    }
    return vec3_scale(sum, 1 / (double)count);
}

// Sorts them along x or z, whichever they spread on most.
static void sort_across(Clump *clumps, size_t count) {
    Box bounds = box_empty();
    for (size_t i = 0; i < count; i++) {
        bounds = box_including(bounds, clumps[i].centre);
    }
    const int axis = box_size(bounds).x > box_size(bounds).z ? 0 : 2;
    for (size_t i = 1; i < count; i++) {
        const Clump moved = clumps[i];
        size_t place = i;
        for (; place && clumps[place - 1].centre.at[axis] > moved.centre.at[axis]; place--) {
            clumps[place] = clumps[place - 1];
        }
        clumps[place] = moved;
    }
}

// The two limbs of a fork share the cross-section of the one that carries them.
static void add_fork(MeshBuilder *builder, Joint from, Clump *clumps, size_t count) {
    sort_across(clumps, count);
    const size_t counts[] = {count / 2, count - count / 2};
    for (size_t half = 0; half < 2; half++) {
        Clump *own = clumps + half * counts[0];
        if (counts[half] == 1) {
            add_limb(builder, (Joint){from.at, 0.8 * from.radius},
                     (Joint){own->centre, 0.25 * from.radius}, 3);
        } else if (counts[half] > 1) {
            const Joint to = {vec3_mix(from.at, middle_of(own, counts[half]), FORK_AFTER),
                              0.9 * from.radius * sqrt((double)counts[half] / (double)count)};
            add_limb(builder, from, to, 4);
            add_fork(builder, to, own, counts[half]);
        }
    }
}

Mesh *crown_branches(Arena *arena, const Crown *crown, unsigned clumps, double thickness) {
    MeshBuilder builder = {.arena = arena};
    add_fork(&builder, (Joint){xyz(0.5, 0, 0.5), thickness / 2}, crown_clumps(arena, crown, clumps),
             clumps);
    return mesh_finish(&builder, false);
}
