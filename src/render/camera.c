#include "render/camera.h"

#include "render/sun.h"

enum { SAMPLES = 6 };

// The main front of a building.
typedef struct {
    Vec3 foot; // in the middle
    Vec3 along, outward;
    double width, height;
    Vec3 entrance;
} Front;

static Front front_of(const Landmark *landmark) {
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

// Turned from the front's normal toward its right, then raised; in degrees.
static Vec3 direction_from(const Front *front, double turn, double rise) {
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

static double share_seen(const Scene *scene, const Front *front, Vec3 eye) {
    int seen = 0;
    for (int i = 0; i < SAMPLES * SAMPLES; i++) {
        const Vec3 line = vec3_sub(eye, sample_point(front, i));
        seen += is_clear(scene, sample_point(front, i), vec3_unit(line), vec3_length(line) + 1.5);
    }
    return is_clear(scene, eye, vec3_axis(1), INFINITY) ? seen / (double)(SAMPLES * SAMPLES) : 0;
}

// Raking light from the side away from the camera shows relief best; a narrow street forces the
// sun up or along it.
static Vec3 place_sun(const Scene *scene, const Front *front, double camera_turn) {
    static const double TURNS[] = {-48, -62, -30, -74, 55, 70};
    Vec3 best = vec3_axis(1);
    double best_merit = -INFINITY;
    for (size_t t = 0; t < COUNT_OF(TURNS); t++) {
        for (int rise = 34; rise <= 64; rise += 10) {
            const Vec3 sun = direction_from(front, camera_turn < 0 ? -TURNS[t] : TURNS[t], rise);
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

static Camera looking(Vec3 eye, Vec3 backward) {
    // Straight down, north is up.
    const Vec3 right = fabs(backward.y) < 1 ? vec3_cross(vec3_axis(1), backward) : vec3_axis(0);
    return (Camera){.frame = frame_from(eye, right, backward, 2),
                    .low = {INFINITY, INFINITY},
                    .high = {-INFINITY, -INFINITY},
                    .clarity = 4000};
}

static void take_in(Camera *camera, Vec3 point) {
    const Vec3 local = frame_point_in(&camera->frame, point);
    const Vec2 seen =
        vec2_scale((Vec2){local.x, local.y}, camera->parallel ? 1 : 1 / greater(-local.z, 0.5));
    camera->low = (Vec2){lesser(camera->low.x, seen.x), lesser(camera->low.y, seen.y)};
    camera->high = (Vec2){greater(camera->high.x, seen.x), greater(camera->high.y, seen.y)};
}

// Its footprints from the ground to its top, and its bounds where it reaches well beyond them.
static void take_in_landmark(Camera *camera, const Landmark *landmark) {
    Box footprints = box_empty();
    for (size_t l = 0; l < landmark->site->lots.count; l++) {
        const Polygon *outline = &landmark->site->lots.items[l].outline;
        footprints = box_union(footprints, polygon_bounds(outline));
        for (size_t i = 0; i < 2 * outline->points.count; i++) {
            take_in(camera,
                    vec3_add(landmark->origin, vec3_from_map(outline->points.items[i / 2],
                                                             i % 2 ? landmark->reach.max.y : 0)));
        }
    }
    const Vec3 excess = vec3_sub(box_size(landmark->reach), box_size(footprints));
    for (int corner = 0; greater(excess.x, excess.z) > 4 && corner < 8; corner++) {
        take_in(camera, box_corner(box_moved(landmark->reach, landmark->origin), corner));
    }
}

// Widens the window to the picture's shape. `above` is the share of spare height that goes on top.
static void fit_window(Camera *camera, double aspect, double margin, double above) {
    const Vec2 size = vec2_sub(camera->high, camera->low);
    const double height = greater(greater(size.y, size.x / aspect), 1e-3) * margin;
    camera->low = (Vec2){camera->low.x - (height * aspect - size.x) / 2,
                         camera->low.y - (height - size.y) * (1 - above)};
    camera->high = vec2_add(camera->low, (Vec2){height * aspect, height});
}

static Camera aerial_from(const Landmarks *subjects, const Front *front, double turn,
                          double aspect) {
    Box bounds = box_empty();
    for (size_t i = 0; i < subjects->count; i++) {
        const Landmark *landmark = &subjects->items[i];
        bounds = box_union(bounds, (Box){vec3_add(landmark->origin, landmark->reach.min),
                                         vec3_add(landmark->origin, landmark->reach.max)});
    }
    const double distance = 1.5 * greater(vec3_length(box_size(bounds)), 1);
    const Vec3 backward = direction_from(front, turn, subjects->count > 1 ? 34 : 24);
    Camera camera = looking(vec3_step(box_centre(bounds), backward, distance), backward);
    for (size_t i = 0; i < subjects->count; i++) {
        take_in_landmark(&camera, &subjects->items[i]);
    }
    fit_window(&camera, aspect, subjects->count > 1 ? 1.03 : 1.12, 0.5);
    camera.sun = direction_from(front, turn - 66, 36);
    camera.clarity = 50 * distance;
    return camera;
}

// A town is turned until it fills the picture best.
static Camera aerial(const Landmarks *subjects, const Front *front, double aspect) {
    Camera best = aerial_from(subjects, front, 32, aspect);
    for (int turn = 47; subjects->count > 20 && turn < 212; turn += 15) {
        const Camera tried = aerial_from(subjects, front, turn, aspect);
        best = tried.high.y - tried.low.y < 0.95 * (best.high.y - best.low.y) ? tried : best;
    }
    return best;
}

static Camera plan(const Landmarks *subjects, double aspect) {
    // It is above any hill or tower that may come into the picture.
    static const double ALTITUDE = 3000;
    Camera camera =
        looking(vec3_step(subjects->items[0].origin, vec3_axis(1), ALTITUDE), vec3_axis(1));
    camera.parallel = true;
    for (size_t i = 0; i < subjects->count; i++) {
        take_in_landmark(&camera, &subjects->items[i]);
    }
    fit_window(&camera, aspect, subjects->count > 1 ? 1.05 : 1.5, 0.5);
    camera.sun = direction_of_bearing(225, 50);
    camera.clarity = INFINITY;
    return camera;
}

typedef struct {
    Vec3 eye;
    double turn, merit;
} Standpoint;

// The place on the ground that sees most of the front, and is nearest to the ideal one.
static Standpoint find_standpoint(const Scene *scene, const Front *front, double ideal_turn,
                                  double ideal_distance) {
    static const double TURNS[] = {1, -1, 1.4, -1.4, 0.5, -0.5, 1.8, -1.8, 2.2, -2.2, 2.55, -2.55};
    static const double DISTANCES[] = {1, 0.85, 0.7, 0.55, 0.42, 0.3, 0.2, 0.1};
    Standpoint best = {.merit = -INFINITY};
    for (size_t t = 0; t < COUNT_OF(TURNS); t++) {
        for (size_t d = 0; d < COUNT_OF(DISTANCES); d++) {
            const double turn = TURNS[t] * ideal_turn;
            Vec3 eye = vec3_step(front->foot, direction_from(front, turn, 0),
                                 greater(DISTANCES[d] * ideal_distance, 2.5));
            eye.y += lesser(EYE_HEIGHT, 0.25 * front->height);
            const double seen = share_seen(scene, front, eye);
            const double merit =
                seen * seen * pow(DISTANCES[d], 0.6) * (1 - 0.22 * fabs(fabs(TURNS[t]) - 1)) -
                1e-3 * (double)t;
            best = merit > best.merit ? (Standpoint){eye, turn, merit} : best;
        }
    }
    return best;
}

static Standpoint street_standpoint(const Scene *scene, const Front *front) {
    return find_standpoint(scene, front, 30, 1.15 * greater(front->width, 1.3 * front->height) + 5);
}

static Camera from_the_ground(const Scene *scene, const Front *front, Standpoint standpoint) {
    Camera camera = looking(standpoint.eye, direction_from(front, standpoint.turn, 0));
    for (int corner = 0; corner < 4; corner++) {
        const Vec3 foot = vec3_step(front->foot, front->along, (corner % 2 - 0.5) * front->width);
        take_in(&camera, vec3_step(foot, vec3_axis(1), corner < 2 ? 0 : front->height));
    }
    camera.sun = place_sun(scene, front, standpoint.turn);
    return camera;
}

// No lens is wider than this, so what does not fit is cut off at the top and sides.
static void limit_window(Camera *camera, double aspect) {
    const double height = lesser(camera->high.y - camera->low.y, 2.3 / greater(aspect, 1.3));
    const double middle = clamped((camera->low.x + camera->high.x) / 2, -0.3, 0.3);
    camera->low = (Vec2){middle - height * aspect / 2, greater(camera->low.y, -0.3 * height)};
    camera->high = vec2_add(camera->low, (Vec2){height * aspect, height});
}

static Camera street(const Scene *scene, const Landmark *landmark, double aspect) {
    const Front front = front_of(landmark);
    Camera camera = from_the_ground(scene, &front, street_standpoint(scene, &front));
    if (scene_landmarks(scene)->count == 1) {
        take_in_landmark(&camera, landmark);
    }
    fit_window(&camera, aspect, 1.14, 0.55);
    limit_window(&camera, aspect);
    return camera;
}

static Camera close_up(const Scene *scene, Front front, double aspect) {
    front.foot = front.entrance;
    front.width = lesser(front.width, 11);
    front.height = lesser(front.height, 9);
    Camera camera = from_the_ground(
        scene, &front,
        find_standpoint(scene, &front, 27, 1.2 * greater(front.width, front.height) + 2));
    fit_window(&camera, aspect, 1.04, 0.6);
    limit_window(&camera, aspect);
    return camera;
}

// The rays start just before the building, so that nothing across the street hides it.
static Camera elevation(const Scene *scene, const Landmark *landmark, double aspect) {
    const Front front = front_of(landmark);
    const Polygon *outline = &landmark->site->lots.items[0].outline;
    double ahead = 0;
    for (size_t i = 0; i < outline->points.count; i++) {
        ahead =
            greater(ahead, vec3_dot(front.outward,
                                    vec3_sub(vec3_add(landmark->origin,
                                                      vec3_from_map(outline->points.items[i], 0)),
                                             front.foot)));
    }
    const double clearance =
        scene_landmarks(scene)->count == 1 ? vec3_length(box_size(landmark->reach)) : 3;
    Camera camera = looking(vec3_step(front.foot, front.outward, ahead + clearance), front.outward);
    camera.parallel = true;
    take_in_landmark(&camera, landmark);
    fit_window(&camera, aspect, 1.1, 0.65);
    camera.sun = place_sun(scene, &front, 1);
    return camera;
}

const Landmark *camera_choose_focus(const Scene *scene) {
    enum { AUDITIONS = 24 };
    typedef struct {
        double cost; // first, for compare_numbers
        const Landmark *landmark;
    } Entry;
    const Landmarks *landmarks = scene_landmarks(scene);
    Vec3 middle = xyz(0, 0, 0);
    for (size_t i = 0; i < landmarks->count; i++) {
        middle = vec3_step(middle, landmarks->items[i].origin, 1.0 / (double)landmarks->count);
    }
    Arena arena = {0};
    Entry *entries = NEW_UNSET(&arena, Entry, landmarks->count);
    for (size_t i = 0; i < landmarks->count; i++) {
        const Front front = front_of(&landmarks->items[i]);
        entries[i] = (Entry){fabs(log(front.width / 18)) + fabs(log(front.height / 19)) +
                                 vec3_distance(front.foot, middle) / 400,
                             &landmarks->items[i]};
    }
    array_sort(entries, landmarks->count, sizeof *entries, compare_numbers);
    Entry best = {INFINITY, &landmarks->items[0]};
    for (size_t i = 0; i < landmarks->count && i < AUDITIONS; i++) {
        const Front front = front_of(entries[i].landmark);
        entries[i].cost -= 2 * street_standpoint(scene, &front).merit;
        best = entries[i].cost < best.cost ? entries[i] : best;
    }
    arena_free(&arena);
    return best.landmark;
}

Camera camera_frame(const Scene *scene, View view, const Landmark *focus, double aspect) {
    Landmark chosen = focus ? *focus : *camera_choose_focus(scene);
    const Front front = front_of(&chosen);
    switch (view) {
    case VIEW_STREET:
        return street(scene, &chosen, aspect);
    case VIEW_CLOSE:
        return close_up(scene, front, aspect);
    case VIEW_ELEVATION:
        return elevation(scene, &chosen, aspect);
    default:
        break;
    }
    // In a town, the focus is shown with the block round it.
    Landmark around[] = {chosen, chosen};
    const Vec3 margin = xyz(25, 0, 25);
    around[1].reach = (Box){vec3_sub(chosen.reach.min, margin), vec3_add(chosen.reach.max, margin)};
    const Landmarks subjects = focus && scene_landmarks(scene)->count > 1
                                   ? (Landmarks){around, 2, 2}
                                   : *scene_landmarks(scene);
    return view == VIEW_PLAN ? plan(&subjects, aspect) : aerial(&subjects, &front, aspect);
}

Camera camera_at(const Scene *scene, const Viewpoint *viewpoint, double aspect) {
    const Vec3 eye = scene_point(scene, viewpoint->eye.at, viewpoint->eye.height);
    const Vec3 target = scene_point(scene, viewpoint->target.at, viewpoint->target.height);
    const Vec3 forward = viewpoint->has_target
                             ? vec3_unit(vec3_sub(target, eye))
                             : direction_of_bearing(viewpoint->bearing, viewpoint->tilt);
    // Straight down at a target, this gives 0, so north is up.
    const double bearing =
        viewpoint->has_target ? degrees(atan2(forward.x, 0 - forward.z)) : viewpoint->bearing;
    const double half_width = tan(radians(viewpoint->field_of_view / 2));
    return (Camera){
        frame_from(eye, direction_of_bearing(bearing + 90, 0), vec3_scale(forward, -1), 2),
        {-half_width, -half_width / aspect},
        {half_width, half_width / aspect},
        .sun = direction_of_bearing(bearing + 215, 42),
        .clarity = 9000 + 50 * viewpoint->eye.height};
}

Vec3 camera_foreground(const Scene *scene, const Camera *camera) {
    const Vec3 eye = camera->frame.origin;
    const double reach = 50 + 3 * (eye.y - scene_ground_level(scene, eye));
    Hit hit;
    const bool meets = scene_trace(scene, camera_ray(camera, 0.5, 0.5), -1, &hit);
    return vec3_step(eye, camera->frame.axes[2], meets ? -lesser(hit.distance, reach) : -reach);
}

Ray camera_ray(const Camera *camera, double x, double y) {
    const Vec3 at = xyz(camera->low.x + x * (camera->high.x - camera->low.x),
                        camera->high.y - y * (camera->high.y - camera->low.y), 0);
    if (camera->parallel) {
        return (Ray){narrowed(frame_point_out(&camera->frame, at)),
                     narrowed(vec3_scale(camera->frame.axes[2], -1))};
    }
    return (Ray){narrowed(camera->frame.origin),
                 narrowed(vec3_unit(frame_direction_out(&camera->frame, xyz(at.x, at.y, -1))))};
}
