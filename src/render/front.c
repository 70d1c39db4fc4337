#include "render/front.h"

#include "render/sun.h"
#include "render/viewpoint.h"

enum { SAMPLES = 6 };

Front front_of(const Landmark *landmark) {
    const Lot *lot = &landmark->site->lots.items[0];
    const Vec2 edge = polygon_edge(&lot->outline, 0);
    return (Front){
        vec3_add(landmark->origin, vec3_from_map(polygon_edge_middle(&lot->outline, 0), 0)),
        vec3_from_map(vec2_unit(edge), 0),
        vec3_from_map(polygon_edge_outward(&lot->outline, 0), 0),
        vec2_length(edge),
        greater(landmark->reach.max.y, 1),
        landmark_entrance(landmark)};
}

Vec3 front_direction(const Front *front, double turn, double rise) {
    const Vec3 level =
        vec3_step(vec3_scale(front->outward, cos(radians(turn))), front->along, sin(radians(turn)));
    return vec3_step(vec3_scale(level, cos(radians(rise))), vec3_axis(1), sin(radians(rise)));
}

static bool is_clear(const Scene *scene, Vec3 from, Vec3 direction, double distance) {
    return !scene_is_blocked(scene, (Ray){narrowed(from), narrowed(direction)}, (float)distance);
}

// A point just clear of the front's balconies and cornices.
static Vec3 sample_point(const Front *front, int index) {
    const int row = index / SAMPLES;
    const Vec3 foot = vec3_step(front->foot, front->along,
                                front->width * ((index % SAMPLES + 0.5) / SAMPLES - 0.5));
    return vec3_step(vec3_step(foot, front->outward, 1.3), vec3_axis(1),
                     front->height * 0.85 * (row + 0.5) / SAMPLES);
}

double front_share_seen(const Scene *scene, const Front *front, Vec3 eye) {
    int seen = 0;
    for (int i = 0; i < SAMPLES * SAMPLES; i++) {
        const Vec3 line = vec3_sub(eye, sample_point(front, i));
        seen += is_clear(scene, sample_point(front, i), vec3_unit(line), vec3_length(line) + 1.5);
    }
    return is_clear(scene, eye, vec3_axis(1), INFINITY) ? seen / (double)(SAMPLES * SAMPLES) : 0;
}

// Raking light from the side away from the camera shows relief best; a narrow street forces the
// sun up or along it.
Vec3 front_place_sun(const Scene *scene, const Front *front, double camera_turn) {
    static const double TURNS[] = {-48, -62, -30, -74, 55, 70};
    Vec3 best = vec3_axis(1);
    double best_merit = -INFINITY;
    for (size_t t = 0; t < COUNT_OF(TURNS); t++) {
        for (int rise = 34; rise <= 64; rise += 10) {
            const Vec3 sun = front_direction(front, camera_turn < 0 ? -TURNS[t] : TURNS[t], rise);
            int lit = 0;
            for (int i = 0; i < SAMPLES * SAMPLES; i++) {
                lit += is_clear(scene, sample_point(front, i), sun, INFINITY);
            }
            const double merit =
                lit / (double)(SAMPLES * SAMPLES) * sqrt(vec3_dot(sun, front->outward) + 0.2) -
                0.04 * (double)t - 0.002 * rise;
            best = merit > best_merit ? sun : best;
            best_merit = greater(merit, best_merit);
        }
    }
    return best;
}

// From 0 to 1: a street or a pavement is the best place to stand, and a hedge the worst.
static double footing(const Scene *scene, Vec3 eye) {
    static const double ELBOW_ROOM = 1.5; // metres
    Hit under;
    if (!scene_trace(scene, (Ray){narrowed(eye), {{0, -1, 0}}}, -1, &under) || !under.is_ground ||
        under.role == ROLE_PLANT || under.role == ROLE_FURNITURE) {
        return 0.1;
    }
    double merit = under.role == ROLE_STREET || under.role == ROLE_PAVEMENT ? 1 : 0.85;
    for (int bearing = 0; bearing < 360; bearing += 30) {
        merit *= is_clear(scene, eye, direction_of_bearing(bearing, -10), ELBOW_ROOM) ? 1 : 0.9;
    }
    return under.role == ROLE_WATER ? merit / 2 : merit;
}

// From 0 to 1. A post or a trunk hides little of a front, but spoils its picture, so this looks
// along the front more closely than front_share_seen does, and past its ends to the side walls.
static double openness(const Scene *scene, const Front *front, Vec3 eye) {
    enum { STEPS = 128 };
    double merit = 1;
    for (int i = 0; i < STEPS && merit > 0.4; i++) {
        const double widths = 2.2 * ((i + 0.5) / STEPS - 0.5);
        Vec3 point = vec3_step(front->foot, front->along, widths * front->width);
        point.y += lesser(front->height, 4);
        const Vec3 line = vec3_sub(point, eye);
        Hit hit;
        if (scene_trace(scene, (Ray){narrowed(eye), narrowed(vec3_unit(line))}, -1, &hit) &&
            hit.is_ground && hit.distance < 0.7 * vec3_length(line)) {
            merit *= fabs(widths) < 0.5 ? 0.85 : 0.92;
        }
    }
    return merit;
}

Standpoint front_standpoint(const Scene *scene, const Front *front, double ideal_turn,
                            double ideal_distance) {
    static const double TURNS[] = {1, -1, 1.4, -1.4, 0.5, -0.5, 1.8, -1.8, 2.2, -2.2, 2.55, -2.55};
    static const double DISTANCES[] = {1, 0.85, 0.7, 0.55, 0.42, 0.3, 0.2, 0.1};
    const bool has_land = scene_has_land(scene);
    Standpoint best = {.merit = -INFINITY};
    for (size_t t = 0; t < COUNT_OF(TURNS); t++) {
        for (size_t d = 0; d < COUNT_OF(DISTANCES); d++) {
            const double turn = TURNS[t] * ideal_turn;
            Vec3 eye = vec3_step(front->foot, front_direction(front, turn, 0),
                                 greater(DISTANCES[d] * ideal_distance, 2.5));
            eye.y = has_land ? scene_ground_level(scene, eye) + EYE_HEIGHT
                             : eye.y + lesser(EYE_HEIGHT, 0.25 * front->height);
            const double seen = front_share_seen(scene, front, eye);
            const double merit =
                seen * seen * pow(DISTANCES[d], 0.6) * (1 - 0.22 * fabs(fabs(TURNS[t]) - 1)) *
                    (has_land ? footing(scene, eye) * openness(scene, front, eye) : 1) -
                1e-3 * (double)t;
            best = merit > best.merit ? (Standpoint){eye, turn, merit} : best;
        }
    }
    return best;
}

Standpoint front_street_standpoint(const Scene *scene, const Front *front) {
    return front_standpoint(scene, front, 30,
                            1.15 * greater(front->width, 1.3 * front->height) + 5);
}
