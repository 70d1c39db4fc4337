#include "render/framing.h"

Camera framing_start(Vec3 eye, Vec3 backward) {
    const Vec3 right = fabs(backward.y) < 1 ? vec3_cross(vec3_axis(1), backward) : vec3_axis(0);
    return (Camera){.frame = frame_from(eye, right, backward, 2),
                    .low = {INFINITY, INFINITY},
                    .high = {-INFINITY, -INFINITY},
                    .clarity = 4000};
}

void framing_take_in(Camera *camera, Vec3 point) {
    const Vec3 local = frame_point_in(&camera->frame, point);
    const Vec2 seen =
        vec2_scale((Vec2){local.x, local.y}, camera->parallel ? 1 : 1 / greater(-local.z, 0.5));
    camera->low = (Vec2){lesser(camera->low.x, seen.x), lesser(camera->low.y, seen.y)};
    camera->high = (Vec2){greater(camera->high.x, seen.x), greater(camera->high.y, seen.y)};
}

void framing_take_in_landmark(Camera *camera, const Landmark *landmark) {
    Box footprints = box_empty();
    for (size_t l = 0; l < landmark->site->lots.count; l++) {
        const Polygon *outline = &landmark->site->lots.items[l].outline;
        footprints = box_union(footprints, polygon_bounds(outline));
        for (size_t i = 0; i < 2 * outline->points.count; i++) {
            framing_take_in(
                camera, vec3_add(landmark->origin,
                                 vec3_from_map(outline->points.items[i / 2],
                                               i % 2 ? landmark->reach.max.y : landmark->base)));
        }
    }
    const Vec3 excess = vec3_sub(box_size(landmark->reach), box_size(footprints));
    for (int corner = 0; greater(excess.x, excess.z) > 4 && corner < 8; corner++) {
        framing_take_in(camera, box_corner(box_moved(landmark->reach, landmark->origin), corner));
    }
}

void framing_fit(Camera *camera, double aspect, double margin, double above) {
    const Vec2 size = vec2_sub(camera->high, camera->low);
    const double height = greater(greater(size.y, size.x / aspect), 1e-3) * margin;
    camera->low = (Vec2){camera->low.x - (height * aspect - size.x) / 2,
                         camera->low.y - (height - size.y) * (1 - above)};
    camera->high = vec2_add(camera->low, (Vec2){height * aspect, height});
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
