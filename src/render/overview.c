#include "render/overview.h"

#include "render/sun.h"

// In degrees.
enum { USUAL_TURN = 32, TURN_STEP = 15 };
// More buildings than this are a town.
enum { LARGEST_GROUP = 20 };

// `lift` is in degrees above the usual slant.
static Camera aerial_from(const Landmarks *subjects, const Front *front, double turn, double lift,
                          double aspect) {
    Box bounds = box_empty();
    for (size_t i = 0; i < subjects->count; i++) {
        const Landmark *landmark = &subjects->items[i];
        bounds = box_union(bounds, (Box){vec3_add(landmark->origin, landmark->reach.min),
                                         vec3_add(landmark->origin, landmark->reach.max)});
    }
    const double distance = 1.5 * greater(vec3_length(box_size(bounds)), 1);
    const Vec3 backward = front_direction(front, turn, (subjects->count > 1 ? 34 : 24) + lift);
    Camera camera = framing_start(vec3_step(box_centre(bounds), backward, distance), backward);
    for (size_t i = 0; i < subjects->count; i++) {
        framing_take_in_landmark(&camera, &subjects->items[i]);
    }
    framing_fit(&camera, aspect, subjects->count > 1 ? 1.03 : 1.12, 0.5);
    camera.sun = front_direction(front, turn - 66, 36);
    camera.clarity = 50 * distance;
    return camera;
}

// The way down the plane that fits the buildings' floors best. Its length is the gradient.
static Vec2 downhill(const Landmarks *subjects) {
    Vec3 mean = xyz(0, 0, 0);
    for (size_t i = 0; i < subjects->count; i++) {
        mean = vec3_step(mean, subjects->items[i].origin, 1.0 / (double)subjects->count);
    }
    // The normal equations, which the 1s keep solvable for buildings in a line.
    Vec2 by_east = {1, 0};
    Vec2 by_north = {0, 1};
    Vec2 by_drop = {0, 0};
    for (size_t i = 0; i < subjects->count; i++) {
        const Vec3 offset = vec3_sub(subjects->items[i].origin, mean);
        const Vec2 place = vec3_to_map(offset);
        by_east = vec2_step(by_east, place, place.x);
        by_north = vec2_step(by_north, place, place.y);
        by_drop = vec2_step(by_drop, place, -offset.y);
    }
    return vec2_scale((Vec2){vec2_cross(by_drop, by_north), vec2_cross(by_east, by_drop)},
                      1 / vec2_cross(by_east, by_north));
}

// A town is turned until it fills the picture best. One on a hillside is seen from below, and from
// lower down, so that it rises before the eye.
static Camera town_from_above(const Landmarks *subjects, const Front *front, double aspect) {
    static const double LEAST_GRADIENT = 0.03;
    const Vec2 down = downhill(subjects);
    const bool is_sloping = vec2_length(down) > LEAST_GRADIENT;
    Camera best = {.high.y = INFINITY};
    for (int turn = USUAL_TURN; turn < USUAL_TURN + (is_sloping ? 360 : 180); turn += TURN_STEP) {
        const Vec2 toward_eye = vec3_to_map(front_direction(front, turn, 0));
        if (!is_sloping || vec2_dot(toward_eye, vec2_unit(down)) > 0.6) {
            const Camera tried = aerial_from(subjects, front, turn, is_sloping ? -10 : 0, aspect);
            best = tried.high.y - tried.low.y < 0.95 * (best.high.y - best.low.y) ? tried : best;
        }
    }
    return best;
}

// The usual place is given up only where a hill or trees hide much of the front from it.
static Camera group_from_above(const Scene *scene, const Landmarks *subjects, const Front *front,
                               double aspect) {
    static const double ENOUGH_SEEN = 0.6;
    Camera best = aerial_from(subjects, front, USUAL_TURN, 0, aspect);
    double most_seen = 0;
    for (int i = 0; scene_has_land(scene) && most_seen < ENOUGH_SEEN && i < 6; i++) {
        const int lift = i / 2 * 12;
        const Camera tried =
            aerial_from(subjects, front, i % 2 ? -USUAL_TURN : USUAL_TURN, lift, aspect);
        const double seen = front_share_seen(scene, front, tried.frame.origin);
        if (seen > most_seen + 0.1) {
            best = tried;
            most_seen = seen;
        }
    }
    return best;
}

Camera overview_aerial(const Scene *scene, const Landmarks *subjects, const Front *front,
                       double aspect) {
    return subjects->count > LARGEST_GROUP ? town_from_above(subjects, front, aspect)
                                           : group_from_above(scene, subjects, front, aspect);
}

Camera overview_plan(const Landmarks *subjects, double aspect) {
    // It is above any hill or tower that may come into the picture.
    static const double ALTITUDE = 3000;
    Camera camera =
        framing_start(vec3_step(subjects->items[0].origin, vec3_axis(1), ALTITUDE), vec3_axis(1));
    camera.parallel = true;
    camera.altitude = ALTITUDE;
    for (size_t i = 0; i < subjects->count; i++) {
        framing_take_in_landmark(&camera, &subjects->items[i]);
    }
    framing_fit(&camera, aspect, subjects->count > 1 ? 1.05 : 1.5, 0.5);
    camera.sun = direction_of_bearing(225, 50);
    camera.clarity = INFINITY;
    return camera;
}
