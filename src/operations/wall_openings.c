#include "operations/wall_openings.h"

// In metres.
static const double SET_BACK = 2.6;      // how far rules may set a wall behind the outline
static const double CORNER_ROOM = 0.75;  // from the middle of a door to the end of its edge
static const double FARTHEST_MOVE = 10;  // of a wall whose corners a settings file has moved
static const double THINNEST_PIER = 0.2; // between two passages

static bool is_upright(const Shape *shape) {
    return shape->scope.frame.axes[1].y > 0.999 && shape->scope.size.x > 0;
}

bool wall_position(const Shape *wall, WallPlace place, double margin, double *at) {
    const Frame *frame = &wall->scope.frame;
    const double length = wall->scope.size.x;
    const Vec3 mapped = frame_point_in(frame, vec3_from_map(place.at, 0));
    if (!is_upright(wall) || vec2_dot(vec3_to_map(frame->axes[2]), place.outward) < 0.7 ||
        fabs(mapped.x - length / 2) > length / 2 + FARTHEST_MOVE ||
        fabs(mapped.z) > FARTHEST_MOVE) {
        return false;
    }
    const Vec3 local =
        frame_point_in(frame, vec3_from_map(lot_find_place(wall->lot, place, CORNER_ROOM), 0));
    *at = local.x;
    return local.x >= -margin - TINY && local.x < length + margin - TINY && local.z > -0.3 &&
           local.z < SET_BACK;
}

WallEntrances wall_entrances(const Call *call, double margin) {
    const Lot *lot = call->shape->lot;
    WallEntrances found = {0};
    for (size_t i = 0; i < lot->entrances.count; i++) {
        double at = 0;
        if (wall_position(call->shape, lot->entrances.items[i].place, margin, &at)) {
            PUSH(call->arena, found, (WallEntrance){at, &lot->entrances.items[i]});
        }
    }
    return found;
}

static void join_overlapping(WallPassages *passages) {
    SORT(*passages, compare_numbers);
    size_t kept = 0;
    for (size_t i = 0; i < passages->count; i++) {
        const WallPassage next = passages->items[i];
        if (!kept || next.stretch.from > passages->items[kept - 1].stretch.to + THINNEST_PIER) {
            passages->items[kept++] = next;
            continue;
        }
        WallPassage *last = &passages->items[kept - 1];
        last->stretch.to = greater(last->stretch.to, next.stretch.to);
        last->least_height = lesser(last->least_height, next.least_height);
        last->most_height = lesser(last->most_height, next.most_height);
        last->is_flank |= next.is_flank;
    }
    passages->count = kept;
}

WallPassages wall_passages(const Call *call) {
    const Site *site = call->run->derivation->site;
    const Scope *scope = &call->shape->scope;
    const Vec2 along = vec3_to_map(scope->frame.axes[0]);
    WallPassages found = {0};
    for (size_t i = 0; i < site->passages.count && is_upright(call->shape); i++) {
        const Passage *passage = &site->passages.items[i];
        Stretch stretch = {0, scope->size.x};
        if (passage_clip(passage, 0, vec3_to_map(scope->frame.origin), along, &stretch)) {
            PUSH(call->arena, found,
                 (WallPassage){stretch, passage->least_height, passage->most_height,
                               passage_runs_along(passage, along)});
        }
    }
    join_overlapping(&found);
    return found;
}
