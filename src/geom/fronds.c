#include "geom/fronds.h"

#include "geom/draws.h"

// In degrees: the rise at which the first and the last frond set out, and how far each bends down.
static const double STEEPEST = 85, LOWEST = -15, BEND = 70;
// A leaflet's foot is so many steps long, which keeps a frond of few steps in one piece.
static const double OVERLAP = 1.6;
// In the cube's units.
static const double LENGTH = 0.52, LEAFLET = 0.085;

// A frond's midrib is an arc in an upright plane.
typedef struct {
    Vec3 heading;
    double rise, length;
} Midrib;

static Vec3 midrib_point(const Midrib *rib, double share) {
    const double radius = rib->length / radians(BEND);
    const double rise = rib->rise - share * radians(BEND);
    return vec3_step(xyz(0.5, 0.5 + radius * (cos(rise) - cos(rib->rise)), 0.5), rib->heading,
                     radius * (sin(rib->rise) - sin(rise)));
}

// Both stand on the midrib between two shares of its length. They point forward and hang a little.
static void add_leaflets(MeshBuilder *builder, const Midrib *rib, double from, double to) {
    const Box cube = {xyz(0, 0, 0), xyz(1, 1, 1)};
    const double middle = (from + to) / 2;
    const double reach = LEAFLET * sqrt(sin(PI * middle));
    const Vec3 left = vec3_cross(vec3_axis(1), rib->heading);
    const Vec3 ahead = vec3_step(midrib_point(rib, middle + 0.09), vec3_axis(1), -0.45 * reach);
    const Vec3 corners[] = {midrib_point(rib, from), midrib_point(rib, to),
                            vec3_step(ahead, left, reach), vec3_step(ahead, left, -reach)};
    const uint32_t first = (uint32_t)builder->vertices.count;
    for (size_t i = 0; i < COUNT_OF(corners); i++) {
        mesh_add_vertex(builder, box_nearest(cube, corners[i]));
    }
    mesh_add_simple_face(builder, (Face){0}, (uint32_t[]){first, first + 1, first + 2}, 3);
    mesh_add_simple_face(builder, (Face){0}, (uint32_t[]){first + 1, first, first + 3}, 3);
}

Mesh *fronds_make(Arena *arena, unsigned count, unsigned steps, uint64_t seed) {
    Draws draws = {seed};
    MeshBuilder builder = {.arena = arena};
    for (unsigned i = 0; i < count; i++) {
        const double age = (i + draw_between(&draws, 0, 1)) / count;
        const Vec3 heading = level_direction(i * GOLDEN_ANGLE + draw_between(&draws, -0.25, 0.25));
        const Midrib rib = {heading, radians(STEEPEST + (LOWEST - STEEPEST) * age),
                            LENGTH * draw_between(&draws, 0.85, 1)};
        for (unsigned step = 0; step < steps; step++) {
            add_leaflets(&builder, &rib, (double)step / steps, lesser((step + OVERLAP) / steps, 1));
        }
    }
    return mesh_finish(&builder, false);
}
