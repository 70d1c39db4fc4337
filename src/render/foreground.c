#include "render/foreground.h"

static const double REACH = 110; // metres
enum { MOST_ADDED_TRIANGLES = 6000000 };

// A landmark or a cell.
typedef struct {
    double distance; // first, for compare_numbers
    size_t index;
} Near;

typedef ARRAY(Near) Nears;

typedef struct {
    Sink sink;
    Scene *scene;
    const Near *next;
    size_t triangles;
    DoorFinder *doors; // may be NULL
    Diagnostics *diagnostics;
} Refinement;

static bool replace(Sink *sink, const Building *building) {
    Refinement *it = (Refinement *)sink;
    if (!building->failed) {
        scene_refine(it->scene, it->next->index, building, it->diagnostics);
        it->triangles += building->is_ground ? 0 : building->triangles;
    }
    if (!building->failed && !building->is_ground && it->doors) {
        it->doors->sink.add(&it->doors->sink, building);
    }
    it->next++;
    return it->triangles < MOST_ADDED_TRIANGLES;
}

static bool refine_buildings(Refinement refinement, Vec3 middle, Pipeline detail) {
    Arena *arena = refinement.diagnostics->arena;
    const Landmarks *landmarks = scene_landmarks(refinement.scene);
    Nears near = {0};
    for (size_t i = 0; i < landmarks->count; i++) {
        const Landmark *it = &landmarks->items[i];
        const double distance =
            vec3_distance(middle, box_nearest(box_moved(it->reach, it->origin), middle));
        if (distance < REACH && !it->geometries.is_refined) {
            PUSH(arena, near, (Near){distance, i});
        }
    }
    SORT(near, compare_numbers);
    detail.city.chosen = (Indices){0};
    for (size_t i = 0; i < near.count; i++) {
        PUSH(arena, detail.city.chosen,
             (uint32_t)(landmarks->items[near.items[i].index].site - detail.city.district.sites));
    }
    if (near.count) {
        refinement.next = near.items;
        pipeline_run(&detail, NULL, ONE_SINK(&refinement.sink));
    }
    return near.count;
}

static bool refine_cells(Refinement refinement, Vec3 middle, Pipeline detail, Ground ground) {
    Arena *arena = refinement.diagnostics->arena;
    const SceneCells *cells = scene_cells(refinement.scene);
    Nears near = {0};
    ground.supply.cells = (CellKeys){0};
    for (size_t i = 0; i < cells->count; i++) {
        const SceneCell *it = &cells->items[i];
        const Vec3 centre = scene_point(refinement.scene, vec3_to_map(cell_centre(it->key)), 0);
        const Box box = box_grown((Box){centre, centre}, CELL_METRES / 2.0);
        if (vec3_distance(middle, box_nearest(box, middle)) < REACH && !it->geometries.is_refined) {
            PUSH(arena, near, (Near){.index = i});
            PUSH(arena, ground.supply.cells, it->key);
        }
    }
    if (near.count) {
        refinement.next = near.items;
        detail = pipeline_with_instances(detail);
        pipeline_run_ground(&detail, &ground.supply, ground.supply.cells, NULL,
                            ONE_SINK(&refinement.sink));
    }
    return near.count;
}

bool foreground_refine(Scene *scene, Vec3 middle, Pipeline detail, Ground *ground,
                       Diagnostics *diagnostics) {
    // Buildings that get their first doors now also get their paths led there.
    const bool finds_doors = ground && !detail.wishes.keep_doors;
    const Refinement refinement = {{replace, .takes_failed = true},
                                   scene,
                                   .doors = finds_doors ? &ground->doors : NULL,
                                   .diagnostics = diagnostics};
    detail.wishes.lod = FINEST_LOD;
    detail.wishes.keep_doors = finds_doors;
    const bool has_changed = refine_buildings(refinement, middle, detail);
    return (ground && refine_cells(refinement, middle, detail, *ground)) || has_changed;
}
