#include "cli/foreground.h"

static const double REACH = 110; // metres
enum { MOST_ADDED_TRIANGLES = 6000000 };

typedef struct {
    double distance; // first, for compare_numbers
    size_t landmark;
} Near;

typedef struct {
    Scene *scene;
    const Near *next;
    size_t triangles;
    Diagnostics *diagnostics;
} Refinement;

static bool receive(void *context, const Building *building, bool derived) {
    Refinement *it = context;
    if (derived) {
        scene_replace(it->scene, it->next->landmark, building, it->diagnostics);
        it->triangles += building->triangles;
    }
    it->next++;
    return it->triangles < MOST_ADDED_TRIANGLES;
}

void foreground_refine(Scene *scene, const Landmark *focus, Stream detail,
                       Diagnostics *diagnostics) {
    Arena *arena = diagnostics->arena;
    const Landmarks *landmarks = scene_landmarks(scene);
    const Vec3 entrance =
        vec3_add(focus->origin, vec3_from_map(focus->site->lots.items[0].entrance, 0));
    ARRAY(Near) near = {0};
    for (size_t i = 0; i < landmarks->count; i++) {
        const Landmark *it = &landmarks->items[i];
        const double distance =
            it == focus
                ? -1
                : vec3_distance(entrance, box_nearest(box_moved(it->reach, it->origin), entrance));
        if (distance < REACH) {
            PUSH(arena, near, (Near){distance, i});
        }
    }
    SORT(near, compare_numbers);
    detail.sites = (Indices){0};
    for (size_t i = 0; i < near.count; i++) {
        PUSH(arena, detail.sites,
             (uint32_t)(landmarks->items[near.items[i].landmark].site - detail.district->sites));
    }
    detail.receive = receive;
    detail.context = &(Refinement){scene, near.items, 0, diagnostics};
    stream_run(&detail);
}
