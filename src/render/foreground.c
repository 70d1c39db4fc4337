#include "render/foreground.h"

static const double REACH = 110; // metres
enum { MOST_ADDED_TRIANGLES = 6000000 };

typedef struct {
    double distance; // first, for compare_numbers
    size_t landmark;
} Near;

typedef struct {
    Sink sink;
    Scene *scene;
    const Near *next;
    size_t triangles;
    Diagnostics *diagnostics;
} Refinement;

static bool replace(Sink *sink, const Building *building) {
    Refinement *it = (Refinement *)sink;
    if (!building->failed) {
        scene_replace(it->scene, it->next->landmark, building, it->diagnostics);
        it->triangles += building->triangles;
    }
    it->next++;
    return it->triangles < MOST_ADDED_TRIANGLES;
}

void foreground_refine(Scene *scene, Vec3 middle, Pipeline detail, Diagnostics *diagnostics) {
    Arena *arena = diagnostics->arena;
    const Landmarks *landmarks = scene_landmarks(scene);
    ARRAY(Near) near = {0};
    for (size_t i = 0; i < landmarks->count; i++) {
        const Landmark *it = &landmarks->items[i];
        const double distance =
            vec3_distance(middle, box_nearest(box_moved(it->reach, it->origin), middle));
        if (distance < REACH && !it->is_refined) {
            PUSH(arena, near, (Near){distance, i});
        }
    }
    SORT(near, compare_numbers);
    detail.city.chosen = (Indices){0};
    for (size_t i = 0; i < near.count; i++) {
        PUSH(
            arena, detail.city.chosen,
            (uint32_t)(landmarks->items[near.items[i].landmark].site - detail.city.district.sites));
    }
    detail.wishes.lod = FINEST_LOD;
    Refinement refinement = {{replace, .takes_failed = true}, scene, near.items, 0, diagnostics};
    pipeline_run(&detail, NULL, ONE_SINK(&refinement.sink));
}
