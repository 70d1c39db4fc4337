// Ways through the building: the holes that they make in walls, and what lines them.
#include "geom/cut.h"
#include "operations/block.h"
#include "operations/wall_openings.h"

// In metres. A point this far from a line is surely on one side of it.
static const double ASIDE = 1e-4;

// Every call gives the height that suits the building, and the most that it has room for.
static double height_for(const Call *call, double least, double most) {
    return greater(lesser(clamped(number_at(call, 0), least, most), number_at(call, 1)), 0);
}

static double passage_height(const Call *call, const Passage *passage) {
    return height_for(call, passage->least_height, passage->most_height);
}

static double opening_height(const Call *call, const WallPassage *passage) {
    return height_for(call, passage->least_height, passage->most_height);
}

static Value passage_count(const Call *call) {
    return value_of_number((double)wall_passages(call).count);
}

static Value passage_top(const Call *call) {
    const WallPassages passages = wall_passages(call);
    double top = 0;
    for (size_t i = 0; i < passages.count; i++) {
        top = greater(top, opening_height(call, &passages.items[i]));
    }
    return value_of_number(top);
}

static Value lot_passages(const Call *call) {
    return value_of_number((double)call->run->derivation->site->passages.count);
}

enum { BESIDE, ABOVE, GATE, GAP, FLANK };

static void add_part(const Call *call, BlockPieces *pieces, uint32_t selector, Stretch along,
                     Stretch up) {
    if (along.to - along.from < TINY || up.to - up.from < TINY) {
        return;
    }
    Shape *piece = block_add(call, pieces, selector);
    pieces->count -=
        piece && !(shape_slice(call->arena, piece, 0, (Piece){along.from, along.to, NULL}, false) &&
                   shape_slice(call->arena, piece, 1, (Piece){up.from, up.to, NULL}, false));
}

static void split_passages(const Call *call) {
    const Vec3 size = call->shape->scope.size;
    const WallPassages passages = wall_passages(call);
    BlockPieces pieces = {0};
    double reached = 0;
    for (size_t i = 0; i < passages.count; i++) {
        const WallPassage *passage = &passages.items[i];
        const Stretch along = passage->stretch;
        const double top =
            clamped(opening_height(call, passage) - call->shape->scope.frame.origin.y, 0, size.y);
        const uint32_t opening = along.from > TINY && along.to < size.x - TINY ? GATE : GAP;
        add_part(call, &pieces, BESIDE, (Stretch){reached, along.from}, (Stretch){0, size.y});
        add_part(call, &pieces, passage->is_flank ? FLANK : opening, along, (Stretch){0, top});
        add_part(call, &pieces, ABOVE, along, (Stretch){top, size.y});
        reached = along.to;
    }
    add_part(call, &pieces, BESIDE, (Stretch){reached, size.x}, (Stretch){0, size.y});
    block_run(call, &pieces);
}

enum { WALL, CEILING, FLOOR, REST };

typedef ARRAY(const Mesh *) Meshes;

// The shape's faces in the site's coordinates.
static const Mesh *plan_in_site(const Call *call) {
    MeshBuilder builder = {.arena = call->arena};
    mesh_append(&builder, shape_mesh(call->arena, call->shape), &call->shape->scope.frame);
    return mesh_finish(&builder, false);
}

// Takes what lies in the passage out of `rest`.
static const Mesh *take_out(Arena *arena, const Passage *passage, Meshes *rest) {
    const Frame same = frame_identity();
    MeshBuilder taken = {.arena = arena};
    Meshes left = {0};
    for (size_t i = 0; i < rest->count; i++) {
        const Mesh *inside = rest->items[i];
        const size_t before = left.count;
        for (int s = 0; s < PASSAGE_SIDES && inside->face_count; s++) {
            const HalfPlane side = passage_side(passage, s);
            const Plane plane = {vec3_from_map(side.outward, 0), side.offset};
            PUSH(arena, left, mesh_cut(arena, inside, plane_flipped(plane)));
            left.count -= !LAST(left)->face_count;
            inside = mesh_cut(arena, inside, plane);
        }
        if (inside->face_count) {
            mesh_append(&taken, inside, &same);
        } else {
            left.count = before;
            PUSH(arena, left, rest->items[i]);
        }
    }
    *rest = left;
    return mesh_finish(&taken, false);
}

// The mesh is level and in the site's coordinates. It is raised by `lift`, and faces up or down.
static void add_level(const Call *call, BlockPieces *pieces, uint32_t selector, const Mesh *mesh,
                      double lift, bool faces_up) {
    Shape *piece = mesh->face_count ? block_add(call, pieces, selector) : NULL;
    if (piece) {
        const bool turns = (face_area_vector(mesh, 0).y > 0) != faces_up;
        const Frame frame = frame_from(xyz(0, 0, 0), call->shape->scope.frame.axes[0],
                                       xyz(0, faces_up ? 1 : -1, 0), 2);
        piece->scope.frame = frame_identity();
        piece->scope.frame.origin.y = lift;
        piece->trims = NULL;
        shape_refit(call->arena, piece, turns ? mesh_reversed(call->arena, mesh) : mesh, &frame);
    }
}

// One side of a passage. It runs so that a wall along it faces into the passage.
typedef struct {
    Vec2 start, along, inward;
    size_t passage;
} Flank;

static void add_wall(const Call *call, BlockPieces *pieces, const Flank *flank, Stretch along,
                     Stretch up) {
    Shape *piece = along.to - along.from > 10 * ASIDE && up.to - up.from > 10 * ASIDE
                       ? block_add(call, pieces, WALL)
                       : NULL;
    if (piece) {
        const Frame frame =
            frame_from(vec3_from_map(vec2_step(flank->start, flank->along, along.from), up.from),
                       vec3_from_map(flank->along, 0), vec3_from_map(flank->inward, 0), 2);
        piece->scope = (Scope){frame, xyz(along.to - along.from, up.to - up.from, 0)};
        piece->pivot = CLONE(call->arena, Frame, &frame, 1);
        piece->mesh = &UNIT_RECTANGLE;
        piece->trims = NULL;
    }
}

// Where another passage opens into this one, the wall starts at that one's ceiling. Of two walls in
// one place, the earlier passage has it. `first` is the first passage that is still to be asked.
static void add_walls(const Call *call, BlockPieces *pieces, const Flank *flank, Stretch along,
                      Stretch up, size_t first) {
    const Site *site = call->run->derivation->site;
    for (size_t i = first; i < site->passages.count && up.from < up.to; i++) {
        const Passage *other = &site->passages.items[i];
        Stretch open = along;
        if (i != flank->passage && passage_clip(other, i < flank->passage ? ASIDE : -ASIDE,
                                                flank->start, flank->along, &open)) {
            add_walls(call, pieces, flank, (Stretch){along.from, open.from}, up, i + 1);
            add_walls(call, pieces, flank, open,
                      (Stretch){greater(up.from, passage_height(call, other)), up.to}, i + 1);
            along.from = open.to;
        }
    }
    add_wall(call, pieces, flank, along, up);
}

static void add_sides(const Call *call, BlockPieces *pieces, const Mesh *plan, size_t index) {
    const Passage *passage = &call->run->derivation->site->passages.items[index];
    const Frame from_above = frame_from(xyz(0, 0, 0), vec3_axis(0), vec3_axis(1), 2);
    const Stretch up = {call->shape->scope.frame.origin.y, passage_height(call, passage)};
    Vec2 corners[PASSAGE_SIDES];
    passage_corners(passage, corners);
    for (uint32_t face = 0; face < plan->face_count; face++) {
        const Polygon outline = face_polygon(call->arena, plan, face, &from_above);
        for (int s = 0; s < PASSAGE_SIDES; s++) {
            const Vec2 start = corners[(s + 1) % PASSAGE_SIDES];
            const Vec2 along = vec2_unit(vec2_sub(corners[s], start));
            const Flank flank = {start, along, vec2_scale(vec2_left(along), -1), index};
            Stretches inside = {0};
            polygon_clip_line(call->arena, &outline, start, along,
                              (Stretch){0, vec2_distance(start, corners[s])}, &inside);
            for (size_t i = 0; i < inside.count; i++) {
                add_walls(call, pieces, &flank, inside.items[i], up, 0);
            }
        }
    }
}

typedef struct {
    double depth; // the height negated, so that compare_numbers puts the highest first
    size_t index;
} RankedPassage;

// Where passages overlap, the highest has the ceiling.
static void line_passages(const Call *call) {
    const Site *site = call->run->derivation->site;
    const Mesh *plan = plan_in_site(call);
    if (plan->face_count && box_size(mesh_bounds(plan)).y > ASIDE) {
        run_fail(call->run, call->place, "linePassages needs a flat, level shape, such as a lot");
    }
    ARRAY(RankedPassage) ranked = {0};
    for (size_t i = 0; i < site->passages.count; i++) {
        PUSH(call->arena, ranked,
             (RankedPassage){1e-9 * (double)i - passage_height(call, &site->passages.items[i]), i});
    }
    SORT(ranked, compare_numbers);
    BlockPieces pieces = {0};
    Meshes rest = {0};
    PUSH(call->arena, rest, plan);
    for (size_t i = 0; i < ranked.count; i++) {
        run_check_cancelled(call->run);
        const Passage *passage = &site->passages.items[ranked.items[i].index];
        const double lift = passage_height(call, passage) - call->shape->scope.frame.origin.y;
        if (lift > 0) {
            const Mesh *ground = take_out(call->arena, passage, &rest);
            add_level(call, &pieces, CEILING, ground, lift, false);
            add_level(call, &pieces, FLOOR, ground, 0, true);
            add_sides(call, &pieces, plan, ranked.items[i].index);
        }
    }
    for (size_t i = 0; i < rest.count && plan->face_count; i++) {
        add_level(call, &pieces, REST, rest.items[i], 0, face_area_vector(plan, 0).y > 0);
    }
    block_run(call, &pieces);
}

static const Builtin ROWS[] = {
    {"splitPassages", "height, highest",
     "Cuts a wall round the passages. Each is as near to `height` as its way allows, up to "
     "`highest`. An opening is a `gate` within the wall, a `gap` at its end, or a `flank` along "
     "the way.",
     split_passages, .block = BLOCK_SELECTORS, .words = "beside|above|gate|gap|flank"},
    {"linePassages", "height, highest",
     "Gives the insides of the passages over a level plan, and the `rest` of that plan.",
     line_passages, .block = BLOCK_SELECTORS, .words = "wall|ceiling|floor|rest"},
    {"wall.passages", "", "How many openings passages make in the wall, or under it.", NULL,
     passage_count, TYPE_NUMBER, .flags = BUILTIN_MATCHABLE},
    {"wall.passageTop", "height, highest",
     "The height of the highest of them above the footprint; 0 if there is none.", NULL,
     passage_top, TYPE_NUMBER},
    {"lot.passages", "", "How many straight lengths of passage run through the building.", NULL,
     lot_passages, TYPE_NUMBER, .flags = BUILTIN_MATCHABLE},
};

FAMILY(PASSAGE_FAMILY, "Passages", ROWS, BUILTIN_PLACED);
