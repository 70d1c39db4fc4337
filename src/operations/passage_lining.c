#include "operations/passage_lining.h"

#include "geom/cut.h"
#include "operations/block.h"
#include "site/passage.h"

// In metres. A point this far from a line is surely on one side of it.
static const double ASIDE = 1e-4;

double passage_height_within(const Call *call, double least, double most) {
    return greater(lesser(clamped(number_at(call, 0), least, most), number_at(call, 1)), 0);
}

static double passage_height(const Call *call, const Passage *passage) {
    return passage_height_within(call, passage->least_height, passage->most_height);
}

enum { WALL, CEILING, FLOOR, REST };

typedef ARRAY(const Mesh *) Meshes;

// The shape's faces in the site's coordinates.
static const Mesh *plan_in_site(const Call *call) {
    MeshBuilder builder = {.arena = call->arena};
    mesh_append(&builder, shape_mesh(call->arena, call->shape), &call->shape->scope.frame);
    return mesh_finish(&builder, false);
}

static Plane side_plane(const Passage *passage, int index) {
    const HalfPlane side = passage_side(passage, index);
    return (Plane){vec3_from_map(side.outward, 0), side.offset};
}

// A quick test that needs no memory. It misses some meshes that lie round a corner of the passage.
static bool is_clear_of(const Mesh *mesh, const Plane sides[PASSAGE_SIDES]) {
    for (int s = 0; s < PASSAGE_SIDES; s++) {
        uint32_t outside = 0;
        while (outside < mesh->vertex_count &&
               plane_distance(sides[s], mesh->vertices[outside]) >= 0) {
            outside++;
        }
        if (outside == mesh->vertex_count) {
            return true;
        }
    }
    return false;
}

// Takes what lies in the passage out of `rest`.
static const Mesh *take_out(Arena *arena, const Passage *passage, Meshes *rest) {
    const Frame same = frame_identity();
    MeshBuilder taken = {.arena = arena};
    Meshes left = {0};
    Plane sides[PASSAGE_SIDES];
    for (int s = 0; s < PASSAGE_SIDES; s++) {
        sides[s] = side_plane(passage, s);
    }
    for (size_t i = 0; i < rest->count; i++) {
        const Mesh *inside = is_clear_of(rest->items[i], sides) ? &EMPTY_MESH : rest->items[i];
        const size_t before = left.count;
        for (int s = 0; s < PASSAGE_SIDES && inside->face_count; s++) {
            PUSH(arena, left, mesh_cut(arena, inside, plane_flipped(sides[s])));
            left.count -= !LAST(left)->face_count;
            inside = mesh_cut(arena, inside, sides[s]);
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
void line_passages(const Call *call) {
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
