#include "context/snap.h"

#include "context/occluders.h"
#include "derivation/memo.h"
#include "derivation/run.h"

// A line is felt this far, in metres, in front of and behind a scope.
static const double LINE_REACH = 2;
static const double SQUARE = 1e-3;

struct Snaps {
    SnapList list;
    size_t masses_seen;
};

static Snaps *snaps_of(Derivation *derivation) {
    if (!derivation->snaps) {
        derivation->snaps = NEW(derivation->arena, Snaps);
    }
    return derivation->snaps;
}

SnapList snaps_made(const Derivation *derivation) {
    return derivation->snaps ? derivation->snaps->list : (SnapList){0};
}

void snap_add(Derivation *derivation, Vec3 point, Vec3 direction, bool is_line, const char *label) {
    // The point nearest the origin is the same for every copy of a plane or line.
    const Vec3 along = vec3_scale(direction, vec3_dot(point, direction));
    const Vec3 anchor = is_line ? vec3_sub(point, along) : along;
    uint64_t key = memo_key(MEMO_SNAP, NULL, hash_pair(hash_text(label), is_line));
    for (int axis = 0; axis < 3; axis++) {
        key = hash_number(hash_number(key, round(anchor.at[axis] * 1e4)),
                          round(direction.at[axis] * 1e4));
    }
    if (!memo_get(derivation, key)) {
        memo_put(derivation, key, label);
        Snaps *snaps = snaps_of(derivation);
        PUSH(derivation->arena, snaps->list, (Snap){point, direction, is_line, label});
    }
}

static void add_mass_planes(Derivation *derivation) {
    const Occluders masses = context_own(derivation);
    for (Snaps *snaps = snaps_of(derivation); snaps->masses_seen < masses.count;
         snaps->masses_seen++) {
        const Occluder *mass = masses.items[snaps->masses_seen];
        const Mesh *mesh = mesh_sized(derivation->arena, mass->mesh, mass->scope.size);
        for (uint32_t face = 0; mass->stage <= MASS_STAGE && face < mesh->face_count; face++) {
            snap_add(derivation, frame_point_out(&mass->scope.frame, face_centre(mesh, face)),
                     frame_direction_out(&mass->scope.frame, face_normal(mesh, face)), false, "");
        }
    }
}

// A split cuts square to its axis, so only what crosses the scope that way can hold it. NAN
// otherwise.
static double crossing(const Snap *snap, const Scope *scope, int axis) {
    const Vec3 point = frame_point_in(&scope->frame, snap->point);
    const Vec3 direction = frame_direction_in(&scope->frame, snap->direction);
    if (snap->is_line ? fabs(direction.at[axis]) > SQUARE : fabs(direction.at[axis]) < 0.1) {
        return NAN;
    }
    for (int other = 0; other < 3; other++) {
        const double size = scope->size.at[other];
        const bool runs_along = fabs(direction.at[other]) > SQUARE;
        const bool far = fabs(point.at[other] - size / 2) > fabs(size) / 2 + LINE_REACH;
        if (other != axis && (snap->is_line ? !runs_along && far : runs_along && size != 0)) {
            return NAN;
        }
    }
    return snap->is_line ? point.at[axis] : vec3_dot(point, direction) / direction.at[axis];
}

Numbers snap_positions(Derivation *derivation, const Shape *shape, int axis) {
    const char *label = shape->settings->snap_label;
    Numbers positions = {0};
    if (!label) {
        return positions;
    }
    add_mass_planes(derivation);
    const Snaps *snaps = derivation->snaps;
    derivation_count_work(derivation, snaps->list.count);
    const double size = shape->scope.size.at[axis];
    const double spacing = shape->settings->snap_spacing;
    for (size_t i = 0; i < snaps->list.count; i++) {
        if (text_equal(snaps->list.items[i].label, label)) {
            const double position =
                crossing(&snaps->list.items[i], &shape->scope, axis) * (size < 0 ? -1 : 1);
            if (position >= spacing && position <= fabs(size) - spacing) {
                PUSH(derivation->arena, positions, position);
            }
        }
    }
    SORT(positions, compare_numbers);
    size_t kept = 0;
    for (size_t i = 0; i < positions.count; i++) {
        if (!kept || positions.items[i] >= positions.items[kept - 1] + spacing) {
            positions.items[kept++] = positions.items[i];
        }
    }
    positions.count = kept;
    return positions;
}
