#include "render/cell_borders.h"

#include "render/place_key.h"
#include "terrain/cell_surface.h"

// In metres. What lies farther from the terrain is a deck or the top of a wall.
static const double GREATEST_LIFT = 0.35, GREATEST_DROP = 3;
static const double ROUNDING = 1e-3;

// Where surfaces lie on one another, the upper one is seen.
static void keep_upper(Arena *arena, CellBorders *borders, BorderSample sample) {
    const uint32_t index = map_get(&borders->by_place, place_key(sample.place));
    if (index == NO_INDEX) {
        map_put(arena, &borders->by_place, place_key(sample.place),
                (uint32_t)borders->samples.count);
        PUSH(arena, borders->samples, sample);
    } else if (sample.lift > borders->samples.items[index].lift) {
        borders->samples.items[index] = sample;
    }
}

// The axis along which an edge runs on the cell's border, or -1.
static int border_axis(Vec3 from, Vec3 to) {
    for (int across = 0; across <= 2; across += 2) {
        if (fabs(from.at[across] - to.at[across]) < ROUNDING &&
            fabs(remainder(from.at[across], CELL_METRES)) < ROUNDING &&
            to.at[2 - across] != from.at[2 - across]) {
            return 2 - across;
        }
    }
    return -1;
}

void cell_borders_add(Arena *arena, CellBorders *borders, const Terrain *terrain, Vec2 corner,
                      const Submesh *submesh, vec3s color) {
    if (submesh->role == ROLE_PLANT || submesh->role == ROLE_FURNITURE) {
        return;
    }
    for (size_t i = 0; i < 3 * submesh->triangle_count; i++) {
        const size_t next = i % 3 == 2 ? i - 2 : i + 1;
        const Vec3 from = vec3_of_floats(&submesh->positions[3 * (size_t)submesh->indices[i]]);
        const Vec3 to = vec3_of_floats(&submesh->positions[3 * (size_t)submesh->indices[next]]);
        const int axis = border_axis(from, to);
        if (axis < 0) {
            continue;
        }
        const double low = clamped(lesser(from.at[axis], to.at[axis]), -CELL_METRES, CELL_METRES);
        const double high = clamped(greater(from.at[axis], to.at[axis]), -CELL_METRES, CELL_METRES);
        for (int step = (int)ceil(low / BORDER_STEP); step * BORDER_STEP <= high; step++) {
            const Vec3 point = vec3_mix(
                from, to, (step * BORDER_STEP - from.at[axis]) / (to.at[axis] - from.at[axis]));
            const Vec2 place = vec2_add(corner, (Vec2){round(point.x), round(-point.z)});
            const double lift = point.y - terrain_height(terrain, place);
            if (lift < GREATEST_LIFT && lift > -GREATEST_DROP) {
                keep_upper(arena, borders,
                           (BorderSample){place, (float)lift, color, submesh->role});
            }
        }
    }
}

double cell_borders_lift(const CellBorders *borders, Vec2 place, double usual) {
    static const Vec2 STEPS[] = {{0, 0}, {1, 0}, {-1, 0}, {0, 1}, {0, -1}};
    double lift = -INFINITY;
    for (size_t i = 0; i < COUNT_OF(STEPS); i++) {
        const uint32_t index =
            map_get(&borders->by_place, place_key(vec2_step(place, STEPS[i], BORDER_STEP)));
        lift = index == NO_INDEX ? lift : greater(lift, borders->samples.items[index].lift);
    }
    return isfinite(lift) ? lift : usual;
}
